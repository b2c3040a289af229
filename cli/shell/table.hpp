// Rows of text, laid out for a terminal.
#pragma once

#include <string>
#include <vector>

namespace koine {

using Table = std::vector<std::vector<std::string>>;

/// Pads each column to its widest cell, by display width.
std::string aligned(const Table& rows, std::string_view gap = "  ");

std::string joined(const std::vector<std::string>& parts, std::string_view between = ", ");

} // namespace koine
