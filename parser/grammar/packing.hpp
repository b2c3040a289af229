// Finds the lists that are only data, and so long that they are worth packing.
#pragma once

#include "parser/grammar/parse_state.hpp"

namespace koine {

enum class LastComma : uint8_t { refused, allowed };

/// For the form of a list in square brackets.
LastComma last_comma_in(const Form& form);

/// Captures the list in square brackets at the cursor as one node, if it is such a list.
bool read_packed_list(Cursor& at, ParseState& state, LastComma last_comma);

} // namespace koine
