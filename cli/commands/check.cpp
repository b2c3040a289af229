#include "cli/commands/commands.hpp"
#include "runtime/limits/source_limits.hpp"

namespace koine {

void check_command(Context& context) {
    for (const auto& file : context.options.files) {
        context.attempt([&] {
            const auto [reading, course] = context.open(file);
            context.report_all(all_problems(reading));
            context.warn(all_warnings(reading));
            if (reading.program) context.report_all(check_source_limits(*reading.program, course.limits));
        });
    }
}

} // namespace koine
