// Reads past syntax errors by leaving out the line that each is on, or supplying the closer that is missing, and trying
// again. The grammar needs to know nothing of this, so it works for every dialect.
#pragma once

#include "parser/grammar/grammar.hpp"

namespace koine {

/// The independent errors in their order. Those that only follow from a line left out are not among them.
std::vector<Diagnostic> find_syntax_errors(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar);

/// Returns the same, and gives `program` the tree of all that can be read.
std::vector<Diagnostic> parse_what_can_be(TokenList tokens, const Vocabulary& vocabulary, const Grammar& grammar,
                                          Program& program, std::vector<KeywordUse>& keywords);

} // namespace koine
