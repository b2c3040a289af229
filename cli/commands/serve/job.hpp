// One request of the playground, done in a process of its own.
#pragma once

#include "cli/shell/context.hpp"

namespace koine {

/// The first line of standard input is the request, as JSON; the rest is the program's input. Each line of standard
/// output is an event, and the last is the result.
void do_job(Context& context);

} // namespace koine
