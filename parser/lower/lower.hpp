// Says declared types, references, classes and built-ins by the constructs that every dialect has, so that the runtime
// and conversion need to know none of them. lowering.hpp lists the steps.
#pragma once

#include "parser/resolve/elaborate.hpp"
#include "parser/resolve/tree_builder.hpp"

namespace koine {

bool needs_lowering(const Dialect& dialect);

/// Expands the shorthands too. Returns the mistakes found.
std::vector<Diagnostic> lower(Program& program, const Vocabulary& vocabulary, const Elaboration& how,
                              TreeBuilder& build);

} // namespace koine
