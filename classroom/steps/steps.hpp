// Stepping through a long run. A first replay gives only the line and depth of each step, which is all that stepping
// over and breakpoints need. Further replays each draw a few steps in full.
#pragma once

#include "classroom/steps/replay.hpp"
#include "runtime/trace/tracer.hpp"

namespace koine {

/// Draws the steps from `first` on into `answer`. Without `first`, those from the start, and goes on to outline the
/// whole run. Throws what the run throws, with the answer complete.
void record_steps(Vm& vm, ReplayHost& host, const std::shared_ptr<const Program>& program,
                  const TraceSettings& settings, std::optional<size_t> first, Json& answer);

} // namespace koine
