// Reads past syntax errors by leaving out the line that each is on and trying again. The grammar needs to know nothing
// of this, so it works for every dialect.
#pragma once

#include "parser/grammar/grammar.hpp"

namespace koine {

/// The independent errors of a text, in their order. Those that only follow from a line left out are not among them.
std::vector<Diagnostic> find_syntax_errors(TokenList tokens, const Grammar& grammar);

} // namespace koine
