#include "cli/shell/table.hpp"

#include "parser/source/unicode.hpp"

namespace koine {

std::string aligned(const Table& rows, std::string_view gap) {
    std::vector<int> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], display_width(row[column]));
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (size_t column = 0; column < row.size(); ++column) {
            if (column > 0) line.append(widths[column - 1] - display_width(row[column - 1]), ' ').append(gap);
            line += row[column];
        }
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

std::string joined(const std::vector<std::string>& parts, std::string_view between) {
    std::string text;
    for (const auto& part : parts)
        text.append(&part == parts.data() ? "" : between).append(part);
    return text;
}

} // namespace koine
