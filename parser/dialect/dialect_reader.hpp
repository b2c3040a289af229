// Lays one dialect file over the dialect that it extends.
#pragma once

#include "parser/dialect/dialect.hpp"

namespace koine {

constexpr int dialect_format = 1;

/// `base` is empty for the root of all dialects. `library` lists the ids of the core's functions and methods.
Dialect read_dialect(const Yaml& file, Dialect base, const Yaml& library);

std::string file_extension_of(const Yaml& file);

/// The sections `text`, `syntax`, `rules`, `display`, `manual` and `writing`.
void read_settings(const Yaml& file, Dialect& dialect, const Yaml& library);

/// The sections `operators`, `add.operators` and `remove.operators`.
void replace_operators(const Yaml& section, Dialect& dialect);
void add_operators(const Yaml& section, Dialect& dialect);
void remove_operators(const Yaml& section, Dialect& dialect);

} // namespace koine
