// From "the parser got this far and wanted one of these" to a message that a beginner can act on.
#pragma once

#include "parser/grammar/grammar.hpp"
#include "parser/grammar/parse_state.hpp"

namespace koine {

Diagnostic explain_syntax_error(const ParseState& state, const Vocabulary& vocabulary, const Grammar& grammar);

} // namespace koine
