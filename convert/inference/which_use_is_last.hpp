// A variable's last use gives its list away, so nothing can tell whether the list was copied.
// Assumes that no function but its own reads the variable. A use is not the last if it may run again, if an earlier
// read still waits in the same statement or in a loop around it, or if a caught error could leave the old value in
// place.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

namespace koine {

/// `knowledge` must say where errors are caught.
NodeSet find_last_uses(const Node& root, Knowledge& knowledge, bool is_module);

} // namespace koine
