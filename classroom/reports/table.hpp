// Rows of text, laid out for a terminal.
#pragma once

#include <string>
#include <vector>

namespace koine {

using Table = std::vector<std::vector<std::string>>;

/// Pads each column to its widest cell, by display width.
std::string aligned(const Table& rows, std::string_view gap = "  ");

/// With lines between the columns and under the first row, and any text made safe to show.
std::string ruled(Table rows);

/// No cell becomes a formula. With `for_decimal_comma`, as spreadsheets in such countries expect it: semicolons, and a
/// byte order mark.
std::string as_csv(const Table& rows, bool for_decimal_comma);

std::string joined(const std::vector<std::string>& parts, std::string_view between = ", ");

} // namespace koine
