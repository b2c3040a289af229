// One text read as one language: lexed, parsed, elaborated and resolved.
#pragma once

#include "parser/project/header.hpp"
#include "parser/resolve/resolver.hpp"

namespace koine {

struct Reading {
    const Language* language = nullptr;
    SourcePointer source;
    std::shared_ptr<Program> program; ///< Null after a syntax error.
    Findings findings;
    uint32_t understood = 0; ///< How far into the text the parser got.

    /// The text before line ends and accents were normalised, if that changed it. Only a Loader fills it in.
    std::optional<std::string> unnormalised = {};
    Conventions conventions = {}; ///< Those of its first line or its course.

    std::string_view typed() const { return unnormalised ? *unnormalised : source->text(); }
    bool runs() const { return program && findings.errors.empty(); }
};

struct ReadingOptions {
    std::vector<Comment>* comments = nullptr;        ///< To be filled in, and hung on the tree.
    const std::vector<std::string>* given = nullptr; ///< Top-level variables from earlier programs or from the host.
    bool gives_last_value = false;                   ///< Also where the dialect does not show it.
    bool calls_entry = true;
    bool is_trial = false; ///< Mistakes are not explained, which takes far longer than finding them.
};

Reading read_as(const SourcePointer& source, const Language& language, const Header& header = {},
                const ReadingOptions& options = {});

} // namespace koine
