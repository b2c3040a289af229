#include "classroom/exercises/exercise.hpp"
#include "classroom/exercises/filling.hpp"
#include "classroom/marking/test_run.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "runtime/limits/source_limits.hpp"

namespace koine {
namespace {

/// Its starter must be readable, and its solution must pass.
void check_assignment(const std::string& file, Context& context) {
    const Assignment assignment = open_assignment(file, context);
    if (const auto starter = program_in(assignment, "starter", context); starter && !starter->program)
        context.report_all(starter->findings.errors);
    const auto solution = program_in(assignment, "solution", context);
    if (!solution || !context.options.fill) assignment.require_filled_in();
    if (!solution) return;

    const TimedRun timed = run_as_batch_job;
    std::map<size_t, std::string> found;
    const Tester tester(*solution, assignment, context, timed);
    for (size_t index = 0; index < assignment.tests.size(); ++index) {
        const Test& test = assignment.tests[index];
        const TestRun run = tester.run(test);
        if (run.failure)
            context.report(
                {Message("grade.solution_fails").with("name", test.name).with("reason", run.failure->message),
                 test.span});
        else if (test.checks_scene())
            continue;
        else if (!test.expected && test.match == Match::pattern)
            context.report({Message("grade.cannot_fill").with("name", test.name), test.span});
        else if (!test.expected)
            found[index] = run.found;
    }
    if (found.empty()) return;
    save(file, with_expectations(assignment, found));
    print(context.wording()(Message("grade.filled").with("count", static_cast<int64_t>(found.size()))) + "\n");
}

} // namespace

void check_command(Context& context) {
    for (const auto& file : context.options.files) {
        context.attempt([&] {
            if (file.ends_with(".yaml") || file.ends_with(".yml")) return check_assignment(file, context);
            const auto [reading, course] = context.open(file);
            context.report_all(all_problems(reading));
            context.warn(all_warnings(reading));
            if (reading.program) context.report_all(check_source_limits(*reading.program, course.limits));
        });
    }
}

} // namespace koine
