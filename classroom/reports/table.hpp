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

/// No cell becomes a formula. A byte order mark tells spreadsheets that it is UTF-8. With `for_decimal_comma`,
/// semicolons part the cells, as is expected in such countries.
std::string as_csv(const Table& rows, bool for_decimal_comma);

/// The first row is the heading.
std::string as_markdown(Table rows);
/// A whole page that prints well, with room to write in empty cells.
std::string as_html_page(const Table& rows, const std::string& title, const std::string& language);

std::string joined(const std::vector<std::string>& parts, std::string_view between = ", ");

} // namespace koine
