#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/terminal_host.hpp"
#include "parser/source/folder.hpp"
#include "runtime/limits/limited_run.hpp"
#include "runtime/limits/source_limits.hpp"

#include <unistd.h>

namespace koine {

void run_command(Context& context) {
    const std::string& file = context.options.files.front();
    const auto [reading, course] = context.open(file);
    if (context.report_all(reading.findings.errors)) return;
    if (context.report_all(check_source_limits(*reading.program, course.limits))) return;

    // A script that reads the messages would take a warning for a failure.
    const bool shows_warnings = isatty(STDERR_FILENO) != 0;
    if (shows_warnings) context.warn(all_warnings(reading));
    TerminalHost host(folder_of(file), context.options.program_arguments);
    Vm vm(host, context.style(*reading.language), context.guards());
    const Interrupts interrupts(vm, context.seconds_left());
    try {
        run_within(course.limits, vm, reading.program);
    } catch (const Failure&) {
        if (host.is_interactive()) host.finish_line();
        if (shows_warnings) context.warn(vm.take_warnings());
        throw;
    }
    if (shows_warnings) context.warn(vm.take_warnings());
}

} // namespace koine
