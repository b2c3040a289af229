// Finds the lists that are only data, and so long that they are worth packing.
#pragma once

#include "parser/grammar/parse_state.hpp"

namespace koine {

/// Captures the list in square brackets at the cursor as one node, if it is such a list.
bool read_packed_list(Cursor& at, ParseState& state);

} // namespace koine
