// How a run shows values and understands typed ones. The defaults are those of --plain.
#pragma once

#include "parser/source/diagnostic.hpp"

#include <functional>
#include <optional>
#include <utility>

namespace koine {

struct Style {
    std::string true_word = "true";
    std::string false_word = "false";
    std::string none_word = "none";
    std::string function_word = "function"; ///< Unless `describe` has a word for it.
    std::string quote = "\"";
    std::string separator = ", ";
    std::optional<int> most_decimals; ///< Decimals are shown rounded to so many places, and without an exponent.
    /// Values look like the literals that make them: `2.0`, `(1,)`, a text with its escapes. What has no literal, such
    /// as a function, cannot be shown.
    bool shows_literals = false;
    std::string empty_set;
    std::string deque_name;
    std::vector<std::pair<std::string, std::string>> error_texts; ///< By the id of a message, where literals are shown.
    bool names_error_kinds = false;    ///< Errors say what kind they are, where they are only caught by kind.
    bool suggests_conventions = false; ///< An index error names the setting that would explain it.
    std::string and_operator = "and";

    /// More spellings that input may use, case-folded.
    std::vector<std::string> true_inputs, false_inputs, none_inputs;
    bool decimal_comma = false;
    std::string code_page; ///< For input that is not Unicode.

    /// Words a caught error. Without it, the error shows as its kind.
    std::function<std::string(const Message&)> describe;
    /// Spells a library method, for suggestions.
    std::function<std::string(std::string_view id)> method_name;
    /// The English for a text that the library understands, such as a colour. Any other comes back as it is.
    std::function<std::string(const std::string& text)> library_text;
};

} // namespace koine
