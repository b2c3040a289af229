// Finds forms, operators and names that could never be read because something else gets there first.
// It takes a vocabulary, since two forms may differ in one language and not in another.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

std::vector<Diagnostic> find_collisions(const Vocabulary& vocabulary);

} // namespace koine
