#pragma once

#include <optional>
#include <string_view>

namespace koine {

/// The nearest double to `text`, if all of it is a number like `-1.5e3` that is neither too large nor too small.
std::optional<double> read_decimal(std::string_view text);

} // namespace koine
