// Values as the literals that would make them.
#pragma once

#include <string>
#include <string_view>

namespace koine {

/// The shortest that reads back the same, with a point or an exponent: `2.0`, `1e+16`.
std::string decimal_literal(double number);

/// In `quote`, or in the other kind of quotation mark if that saves an escape.
std::string quoted_with_escapes(std::string_view text, char quote);

} // namespace koine
