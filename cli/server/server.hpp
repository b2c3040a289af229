#pragma once

#include "cli/server/page_files.hpp"
#include "cli/shell/context.hpp"

namespace koine {

/// Until the process is ended. `command` starts `koine serve` with the same options.
void serve(std::vector<std::string> command, std::span<const PageFile> files, Context& context);

} // namespace koine
