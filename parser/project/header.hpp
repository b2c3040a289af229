// The first-line comment that names a file's language: `// koine: DIALECT LOCALE tolerance=N lists=copied|shared`.
#pragma once

#include "parser/project/catalog.hpp"

namespace koine {

struct Header {
    Span span; ///< From "koine:" to the last word. It has no file if there is no header.
    Reference dialect;
    Reference locale;
    std::optional<double> tolerance;
    std::optional<bool> lists_are_copied;

    void apply_to(Semantics& semantics) const;
    /// From "koine:" on.
    std::string text() const;
};

/// `locale_codes` tell a lone locale from a lone dialect.
Header read_header(const SourceFile& file, const std::vector<std::string>& locale_codes);

} // namespace koine
