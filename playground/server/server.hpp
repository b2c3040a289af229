#pragma once

#include "cli/shell/context.hpp"
#include "playground/server/page_files.hpp"

namespace koine {

/// Until the process is ended. `command` starts a worker with the same options.
void serve(std::vector<std::string> command, std::span<const PageFile> files, Context& context);

} // namespace koine
