// One of several readings of a text, with how well it fits. That is worked out once, and only if it is compared.
#pragma once

#include "parser/project/reading.hpp"

namespace koine {

class Trial {
public:
    explicit Trial(Reading reading) : reading(std::move(reading)) {}

    Reading reading;

    /// It has no mistake, and borrows nothing from extensions or the library.
    bool is_flawless() const { return misfit() == Misfit(); }
    /// It runs, and all its names and attributes mean something.
    bool is_sound() const;
    /// It runs, each name that it uses gets a value somewhere, and no command is taken for a function's bare name.
    bool reads_well() const;
    bool is_better_than(const Trial& other) const;
    size_t known_words() const { return word_counts().known; }
    /// The keywords that are typed just as the dialect writes them, less the uses of its extensions.
    ptrdiff_t written_words() const;

private:
    struct Misfit {
        size_t unread = 0; ///< Words from the syntax error on, plus one.
        size_t unknown = 0;
        size_t borrowed = 0; ///< Uses of extension forms, and calls of what the dialect has no form for.

        auto operator<=>(const Misfit&) const = default;
    };
    struct WordCounts {
        size_t unread = 0, unknown = 0, known = 0;
    };

    const Misfit& misfit() const;
    const WordCounts& word_counts() const;

    mutable std::optional<Misfit> misfit_;
    mutable std::optional<WordCounts> word_counts_;
};

} // namespace koine
