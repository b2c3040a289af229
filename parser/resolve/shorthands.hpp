// Constructs that only abbreviate others, such as a swap or a loop of N passes, written out. The runtime and conversion
// then need to know none of them.
#pragma once

#include "parser/locale/vocabulary.hpp"
#include "parser/resolve/tree_builder.hpp"
#include "parser/tree/program.hpp"

namespace koine {

/// Returns the mistakes found. A shorthand with a mistake is left out.
std::vector<Diagnostic> expand_shorthands(Program& program, const Vocabulary& vocabulary, TreeBuilder& build);

} // namespace koine
