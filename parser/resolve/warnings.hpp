// Finds what is valid but cannot mean what it says. Where a right program could have it, there is no warning.
#pragma once

#include "parser/locale/vocabulary.hpp"
#include "parser/tree/program.hpp"

namespace koine {

/// For a resolved program, in the order of its text.
std::vector<Diagnostic> find_warnings(const Program& program, const Vocabulary& vocabulary);

} // namespace koine
