// Finds the lists and tables that begin empty and are then given their items in order, as by `for I from 0 to N` around
// `A[I] = …`. Each of those assignments adds one item at the end, so the sizes are known.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

namespace koine {

struct Filling {
    std::vector<Node*> appends; ///< Assignments.
    /// The loops whose first pass makes a new row, each with the table's name.
    std::multimap<const Node*, const Node*> new_rows;
    KnownSizes sizes;
};

/// For a program that nothing outside can reach, that has no instances, and whose statements give no values.
Filling find_filling(Node& root);

} // namespace koine
