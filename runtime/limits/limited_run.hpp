#pragma once

#include "parser/tree/limits.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

/// Runs a program under all the limits. The first that is exceeded is thrown as a Failure.
Value run_within(const Limits& limits, Vm& vm, const std::shared_ptr<const Program>& program);

} // namespace koine
