// A program in one language as the same program in another. docs/conversion.md states the guarantee.
#pragma once

#include "parser/project/reading.hpp"

#include <set>

namespace koine {

using NameSet = std::set<std::string, std::less<>>;

struct ConversionOptions {
    bool strict = false;
    bool is_module = false; ///< Another file imports this one.
    bool has_host = false;  ///< Unknown names are the host's, and may be anything.
    /// For files that import each other, and so must rename alike: the words of all of them.
    NameSet shared_words = {};
    bool natural = false; ///< Writes what a person would, by assumptions that the notes list.
};

struct Conversion {
    std::string text;
    std::vector<Diagnostic> notes;
    std::vector<Diagnostic> refusals; ///< If there are any, there is no text.
};

/// Rewrites and prints the whole program, then reads the result back to make sure that it means the same.
Conversion convert(const Reading& reading, const Language& target, const ConversionOptions& options = {});

NameSet words_of(const SourceFile& source, const Vocabulary& vocabulary);

} // namespace koine
