// Undoes what a word processor does to YAML.
#pragma once

#include <string>

namespace koine {

/// No-break spaces become spaces, and curly quotes around a key or value straight ones. What stands inside quotes, or
/// in a block after `|` or `>`, stays as typed.
std::string with_plain_typography(std::string_view text);

} // namespace koine
