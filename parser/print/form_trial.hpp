// Tries a dialect's forms out: each is written with something in its holes, and must be read back.
#pragma once

#include "parser/grammar/grammar.hpp"

namespace koine {

/// Among the forms that the dialect's own file adds.
std::vector<Diagnostic> find_unreadable_forms(const Vocabulary& vocabulary, const Grammar& grammar);

} // namespace koine
