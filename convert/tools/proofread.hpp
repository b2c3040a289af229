// The safety net of a conversion: the result is parsed and resolved as a run would, and compared with what was meant.
#pragma once

#include "convert/tools/draft.hpp"

namespace koine {

/// Null if `text` reads as the draft's tree with every name bound as there. Else a node that it misreads, and `caution`
/// is raised if that could help.
const Node* proofread(const Draft& draft, const std::string& text, Caution& caution);

} // namespace koine
