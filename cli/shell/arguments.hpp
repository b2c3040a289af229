// Reads the command line with CLI11, and words its mistakes through the locale.
#pragma once

#include "cli/shell/context.hpp"

namespace koine {

/// Fills the context's options. Words that name no command are for the first of `commands`. Null if there are none.
const Command* read_arguments(std::vector<std::string> words, std::span<const Command> commands, Context& context);

} // namespace koine
