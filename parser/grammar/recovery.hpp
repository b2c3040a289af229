// Reads past syntax errors by leaving out the line that each is on, or supplying the closer that is missing, and trying
// again. The grammar needs to know nothing of this, so it works for every dialect.
#pragma once

#include "parser/grammar/grammar.hpp"

namespace koine {

/// Gives `program` the tree of all that can be read, and returns the independent errors in their order. Those that only
/// follow from a line left out are not among them.
std::vector<Diagnostic> parse_what_can_be(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar,
                                          Program& program, std::vector<KeywordUse>& keywords);

} // namespace koine
