// The first-line comment that names a file's language: `// koine: DIALECT LOCALE tolerance=N lists=copied|shared`,
// with `first_index=0|1`, `division=exact|whole` and `rules=own|plain` too.
#pragma once

#include "parser/project/catalog.hpp"
#include "parser/resolve/elaborate.hpp"

namespace koine {

struct Header {
    Span span; ///< From "koine:" to the last word. It has no file if there is no header.
    Reference dialect;
    Reference locale;
    std::optional<double> tolerance;
    std::optional<bool> lists_are_copied;
    Conventions conventions;

    bool has_settings() const {
        return tolerance || lists_are_copied || conventions.first_index || conventions.divides_whole ||
               conventions.has_plain_rules;
    }
    void apply_to(Semantics& semantics) const;
    /// From "koine:" on.
    std::string text() const;
};

/// For a header and a course alike. Returns false if `key` names no convention.
bool read_convention(std::string_view key, const Yaml& value, Conventions& conventions);

/// `locale_codes` tell a lone locale from a lone dialect.
Header read_header(const SourceFile& file, const std::vector<std::string>& locale_codes);

} // namespace koine
