// Random programs for the property tests. They are built as trees and printed, so any dialect can be the source.
#pragma once

#include "parser/project/catalog.hpp"

namespace koine::test {

/// Most run to their end. Few names are used, so that scopes clash, and each name tends to keep one type.
std::string random_program(const Language& language, uint64_t seed);

} // namespace koine::test
