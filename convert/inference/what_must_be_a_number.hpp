// What a program shows by what it is about to do. In `if N = 0 … else N - 1`, N is a number, or the run is going to
// fail whichever way the test goes. So the test needs no helper, unless something could catch that failure.
//
// Assumes that the failing operation is surely reached: only straight code counts, with no operator that may skip a
// side.
#pragma once

#include "parser/tree/side_table.hpp"

namespace koine {

/// Names that hold a number in every run that raises no error.
NodeSet foresee_numbers(const Node& root);

} // namespace koine
