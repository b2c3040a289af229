#pragma once

#include "cli/shell/options.hpp"
#include "parser/locale/wording.hpp"

namespace koine {

/// For one command, or for all if it is null.
std::string help(const Command* command, std::span<const Command> commands, const Wording& wording);

} // namespace koine
