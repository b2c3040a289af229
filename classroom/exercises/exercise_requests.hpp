// What the playground asks about an exercise.
#pragma once

#include "classroom/exercises/exercise.hpp"
#include "classroom/reports/json_report.hpp"

namespace koine {

/// Its task and its starter in that language, and its limits.
Json describe_exercise(const Assignment& assignment, const Language& language, Workspace& workspace);

/// For each test: its input, what was expected, and what came.
Json check_exercise(const Assignment& assignment, const Reading& reading, Workspace& workspace, const TimedRun& timed);

Json limits_as_json(const Limits& limits);

} // namespace koine
