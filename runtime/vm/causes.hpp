// Where a run fails for something that happened a step earlier, or for a habit of the writer, says so in the hint.
#pragma once

#include "parser/tree/node.hpp"
#include "parser/tree/style.hpp"
#include "runtime/values/error.hpp"

namespace koine {

/// `origin` is the node that failed. The error still has its values.
void add_cause(RunError& error, const Node& origin, const Style& style);

} // namespace koine
