// Follows the least value of each variable through assignments and conditions: inside `while n > 0`, the two
// remainders agree, and `list[n - 1]` does not count from the end. Assumes that a variable changes only by an
// assignment to its name, unless it is `written_elsewhere`.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

namespace koine {

/// Sets `is_never_negative` on the nodes.
void find_signs(const Node& root, Knowledge& knowledge);

} // namespace koine
