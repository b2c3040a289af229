// What an editor needs to indent a program that is not finished, and so cannot be parsed.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

struct Indentation {
    using Spellings = std::set<std::string>;

    /// A line after which the next goes in by a level. Where a set is empty, anything may stand.
    struct Head {
        Spellings first, last;
        auto operator<=>(const Head&) const = default;
    };

    std::set<Head> heads;
    /// A line that begins with one of these goes out by a level.
    Spellings closers;
};

Indentation indentation_of(const Vocabulary& vocabulary);

} // namespace koine
