#include "classroom/reports/table.hpp"

#include "classroom/intake/markup.hpp"
#include "parser/source/unicode.hpp"
#include <utility>

namespace koine {

namespace {

constexpr std::string_view cell_breaks = ",;\t\r\n";

bool starts_formula(std::string_view rest) {
    auto piece = trim(rest.substr(0, rest.find_first_of(cell_breaks)));
    piece.remove_prefix(std::min(piece.find_first_not_of("\" "), piece.size()));
    const bool is_number = piece.size() > 1 && piece.front() == '-' &&
                           piece.find_first_not_of("0123456789.]})", 1) == std::string_view::npos;
    return !piece.empty() && std::string_view("=+-@").find(piece.front()) != std::string_view::npos && !is_number;
}

/// A spreadsheet that expects the other separator ignores the quotes, and begins a cell after each of its own.
std::string without_formulas(std::string_view text) {
    std::string safe = text.starts_with('\t') || text.starts_with('\r') ? "'" : "";
    for (size_t at = 0; at < text.size(); ++at) {
        if ((at == 0 || cell_breaks.find(text[at - 1]) != std::string_view::npos) && starts_formula(text.substr(at)))
            safe += '\'';
        safe += text[at];
    }
    return safe;
}

std::string csv_cell(std::string_view content, char separator) {
    std::string text = without_formulas(content);
    if (text.find_first_of(std::string("\"\r\n\t") + separator) == std::string::npos) return text;
    std::string quoted = "\"";
    for (const char byte : text)
        quoted.append(byte == '"' ? 2 : 1, byte);
    return quoted + '"';
}

std::vector<int> widths_of(const Table& rows) {
    std::vector<int> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], display_width(row[column]));
    }
    return widths;
}

} // namespace

std::string ruled(Table rows) {
    for (auto& row : rows)
        for (auto& cell : row)
            cell = printable(cell);
    auto widths = widths_of(rows);
    widths.back() = display_width(rows.front().back());
    std::vector<std::string> dashes;
    for (const int width : widths)
        dashes.emplace_back(width, '-');
    std::string text = aligned(rows, " | ");
    return text.insert(text.find('\n') + 1, joined(dashes, "-+-") + "\n");
}

std::string as_csv(const Table& rows, bool for_decimal_comma) {
    const char separator = for_decimal_comma ? ';' : ',';
    std::string text = "\xEF\xBB\xBF";
    for (auto row : rows) {
        for (auto& cell : row)
            cell = csv_cell(is_valid_utf8(cell) ? cell : printable(cell), separator);
        text += joined(row, {&separator, 1}) + "\r\n";
    }
    return text;
}

std::string as_markdown(Table rows) {
    for (auto& row : rows) {
        for (auto& cell : row) {
            for (const char byte : printable(std::exchange(cell, {})))
                cell.append(std::string_view("\\|*_`<&~[").find(byte) == std::string_view::npos ? "" : "\\") += byte;
        }
    }
    rows.emplace(rows.begin() + 1, rows.front().size(), "---");
    for (auto& row : rows) {
        row.front().insert(0, "| ");
        row.emplace_back();
    }
    return aligned(rows, " | ");
}

std::string as_html_page(const Table& rows, const std::string& title, const std::string& language) {
    std::string page =
        "<!doctype html>\n<html lang=\"" + escaped_for_markup(language) + "\">\n<meta charset=\"utf-8\">\n<title>" +
        escaped_for_markup(title) +
        "</title>\n<style>table { border-collapse: collapse; font-family: monospace } th, td { border: 1px "
        "solid; padding: 0.2em 0.7em; height: 1.6em; min-width: 2em; white-space: pre }</style>\n<table>\n";
    for (const auto& row : rows) {
        const char* tag = &row == rows.data() ? "th" : "td";
        page += "<tr>";
        for (const auto& cell : row)
            page += std::string("<") + tag + " dir=\"auto\">" + escaped_for_markup(cell) + "</" + tag + ">";
        page += "</tr>\n";
    }
    return page + "</table>\n</html>\n";
}

std::string aligned(const Table& rows, std::string_view gap) {
    const auto widths = widths_of(rows);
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
