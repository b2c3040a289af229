#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/terminal_host.hpp"
#include "parser/source/folder.hpp"
#include "runtime/limits/limited_run.hpp"
#include "runtime/limits/source_limits.hpp"

namespace koine {

void run_command(Context& context) {
    const std::string& file = context.options.files.front();
    const auto [reading, course] = context.open(file);
    if (context.report_all(reading.findings.errors)) return;
    if (context.report_all(check_source_limits(*reading.program, course.limits))) return;

    TerminalHost host(folder_of(file), context.options.program_arguments);
    Vm vm(host, context.style(*reading.language), context.guards());
    const Interrupts interrupts(vm, context.options.timeout);
    try {
        run_within(course.limits, vm, reading.program);
    } catch (const Failure&) {
        if (host.is_interactive()) host.finish_line();
        throw;
    }
}

} // namespace koine
