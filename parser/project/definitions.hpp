// The definitions of a dialect's built-ins, as trees in which the library is named by ids.
#pragma once

#include "parser/project/catalog.hpp"

namespace koine {

/// A block. Fails with the blame on the dialect's file.
std::unique_ptr<Program> read_definition(const Builtin& builtin, const Dialect& owner, const Language& written_in);

/// The same for a piece of a dialect's own code, which is only parsed.
std::unique_ptr<Program> read_as_typed(const Yaml& entry, const Language& written_in);

} // namespace koine
