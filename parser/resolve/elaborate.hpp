// Writes a dialect's rules into the tree, so that nothing after this needs the dialect: which `+` this is, whether a
// condition must be a Boolean, what a function returns when it does not say, which function starts the program.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

/// What the text of a program cannot tell, and its first line or its course can.
struct Conventions {
    std::optional<uint8_t> first_index;
    std::optional<bool> divides_whole; ///< Whether `/` is the division of whole numbers.
    bool has_plain_rules = false;      ///< Switches off the rules that a conversion could not write around.

    /// Takes from `other` what is not set here.
    Conventions over(const Conventions& other) const {
        return {first_index ? first_index : other.first_index, divides_whole ? divides_whole : other.divides_whole,
                has_plain_rules};
    }
};

struct Elaboration {
    Conventions conventions = {};
    const std::vector<std::string>* given = nullptr; ///< Top-level variables from earlier programs or from the host.
    bool gives_last_value = false;                   ///< Also where the dialect does not show it.
    bool calls_entry = true;
    bool is_only_run = false; ///< Or checked. Nothing will print the tree, so it may be one that takes less room.
};

/// Returns the mistakes that show on the way.
std::vector<Diagnostic> elaborate(Program& program, const Vocabulary& vocabulary, const Elaboration& how = {});

} // namespace koine
