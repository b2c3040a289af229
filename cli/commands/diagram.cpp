#include "classroom/diagrams/diagram.hpp"

#include "cli/commands/commands.hpp"
#include "cli/shell/saving.hpp"

namespace koine {

void diagram_command(Context& context) {
    const Options& options = context.options;
    refuse_to_save_over(options.output, options.files.front());
    const auto [reading, course] = context.open(options.files.front());
    // A program with unknown names can be drawn, as a part of one on a worksheet would be.
    if (!reading.program && context.report_all(reading.findings.errors)) return;
    save(options.output.empty() ? "-" : options.output, diagram_as_svg(reading, options.kind));
}

} // namespace koine
