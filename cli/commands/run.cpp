#include "classroom/pictures/scene_picture.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/terminal_host.hpp"
#include "parser/source/folder.hpp"
#include "runtime/limits/limited_run.hpp"
#include "runtime/limits/source_limits.hpp"

#include <unistd.h>

namespace koine {

void run_command(Context& context) {
    const std::string& file = context.options.files.front();
    const std::string& picture = context.options.drawing;
    refuse_to_save_over(picture, file);
    const auto [reading, course] = context.open(file);
    if (context.report_all(reading.findings.errors)) return;
    if (context.report_all(check_source_limits(*reading.program, course.limits))) return;

    // A script that reads the messages would take a warning for a failure.
    const bool shows_warnings = isatty(STDERR_FILENO) != 0;
    if (shows_warnings) context.warn(all_warnings(reading));
    TerminalHost host(folder_of(file), context.options.program_arguments);
    host.find_world(file, context.options.world);
    Vm vm(host, context.style(*reading.language), context.guards());
    const Interrupts interrupts(vm, context.seconds_left());
    const auto finish = [&] {
        if (shows_warnings) context.warn(vm.take_warnings());
        const Scene& scene = host.scene();
        if (!picture.empty())
            save(picture, scene_as_svg(scene));
        else if (shows_warnings && scene.moment() > 0)
            context.note({Message("run.unsaved_drawing")});
    };
    try {
        run_within(course.limits, vm, reading.program);
    } catch (const Failure&) {
        if (host.is_interactive()) host.finish_line();
        finish();
        throw;
    }
    finish();
}

} // namespace koine
