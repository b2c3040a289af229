// The commands. Each has a file or a folder here.
#pragma once

#include "cli/shell/context.hpp"

namespace koine {

std::span<const Command> commands();

void run_command(Context& context);
void check_command(Context& context);
void convert_command(Context& context);
void fmt_command(Context& context);
void repl_command(Context& context);
void trace_command(Context& context);
void diagram_command(Context& context);
void grade_command(Context& context);
void serve_command(Context& context);
void site_command(Context& context);
void lsp_command(Context& context);
void dialects_command(Context& context);
void locales_command(Context& context);
void keywords_command(Context& context);

} // namespace koine
