// What a program shows by what it is about to do. In `if N = 0 … else N - 1`, N is a number, or the run is going to
// fail whichever way the test goes. So the test needs no helper, unless something could catch that failure.
#pragma once

#include "parser/tree/node.hpp"

#include <unordered_set>

namespace koine {

/// Names that hold a number in every run that raises no error.
std::unordered_set<const Node*> foresee_numbers(const Node& root);

} // namespace koine
