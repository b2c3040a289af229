// Stands in for the commands that need processes, sockets or a terminal.
#include "cli/commands/commands.hpp"

namespace koine {
namespace {

void refuse() {
    fail_settings({}, Message("report.internal"));
}

} // namespace

void repl_command(Context& /*context*/) {
    refuse();
}
void grade_command(Context& /*context*/) {
    refuse();
}
void serve_command(Context& /*context*/) {
    refuse();
}
void site_command(Context& /*context*/) {
    refuse();
}
void lsp_command(Context& /*context*/) {
    refuse();
}

} // namespace koine
