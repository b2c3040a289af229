#include "classroom/returning/worksheet.hpp"

#include "classroom/intake/markup.hpp"
#include "classroom/marking/reports.hpp"
#include "classroom/returning/feedback.hpp"
#include "parser/source/decimal.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cmath>

namespace koine {
namespace {

struct Field {
    size_t begin, end; ///< With its quotes.
    std::string text;
};
using Row = std::vector<Field>;

std::vector<Row> rows_of(const std::string& bytes) {
    const char separator = bytes[std::min(bytes.find_first_of(",;\t"), bytes.size())];
    std::vector<Row> rows{{{0, 0, {}}}};
    bool is_quoted = false;
    for (size_t at = 0; at < bytes.size(); ++at) {
        const char sign = bytes[at];
        if (!is_quoted && (sign == separator || sign == '\n' || sign == '\r')) {
            if (sign != separator) rows.emplace_back();
            rows.back().push_back({at + 1, at + 1, {}});
            continue;
        }
        Field& cell = rows.back().back();
        if (sign != '"' || (is_quoted && bytes[at + 1] == '"'))
            cell.text += bytes[sign == '"' ? ++at : at];
        else
            is_quoted = !is_quoted;
        cell.end = at + 1;
    }
    std::erase_if(rows, [](const Row& row) { return row.size() == 1; });
    return rows;
}

std::optional<double> number_in(std::string text) {
    std::ranges::replace(text, ',', '.');
    return read_decimal(text);
}

struct Columns {
    size_t grade, most;
    std::optional<size_t> feedback;
};

/// The order is: id, name and more, the grade, its maximum, whether it can be changed, two times, and feedback if the
/// activity has any.
std::optional<Columns> columns_of(const std::vector<Row>& rows) {
    if (rows.size() < 2 || std::ranges::any_of(rows, [&](const Row& row) { return row.size() != rows.front().size(); }))
        return std::nullopt;
    const Row& heads = rows.front();
    const auto pupils = std::span(rows).subspan(1);
    for (size_t most = heads.size() - 2; most >= 3; --most) {
        const auto fits = [&](const Row& row) {
            return number_in(row[most].text) > 0.0 && row[most].text == pupils.front()[most].text &&
                   !number_in(row[most + 1].text) && (row[most - 1].text.empty() || number_in(row[most - 1].text));
        };
        if (!std::ranges::all_of(pupils, fits)) continue;
        constexpr size_t telling = 8;
        const auto begins_like_last = [&](const Field& head) {
            return head.text.starts_with(heads.back().text.substr(0, telling));
        };
        const bool ends_with_time = heads.size() - most <= 3 ||
                                    std::ranges::count_if(std::span(heads).subspan(most), begins_like_last) > 1 ||
                                    std::ranges::all_of(pupils, [](const Row& row) { return row.back().text == "-"; });
        return Columns{most - 1, most, ends_with_time ? std::nullopt : std::optional(heads.size() - 1)};
    }
    return std::nullopt;
}

bool is_row_of(const Row& row, const Marked& marked) {
    const std::string& id = row.front().text;
    if (!marked.submission.moodle_id.empty())
        return id.substr(id.find_last_not_of("0123456789") + 1) == marked.submission.moodle_id;
    const auto folded = [](std::string_view name) { return fold_case(to_nfc(name)); };
    return folded(row[1].text) == folded(marked.name()) ||
           folded(row[1].text) == folded(marked.name().substr(0, marked.name().find('.')));
}

/// Moodle shows it as HTML. In ASCII, it is right whatever a spreadsheet has saved the file as.
std::string as_comment(const std::string& feedback) {
    std::string html;
    for (const char32_t character : to_utf32(escaped_for_markup(trim(feedback))))
        html += character == '\n' ? "<br>"
                : character > '~' ? "&#" + std::to_string(character) + ";"
                                  : std::string(1, static_cast<char>(character));
    return "\"<p>" + html + "</p>\"";
}

} // namespace

FilledWorksheet fill_worksheet(const std::string& name, const std::string& bytes, const std::vector<Marked>& results,
                               const Assignment& assignment, Workspace& workspace) {
    const auto rows = rows_of(bytes);
    const auto columns = columns_of(rows);
    if (!columns) fail_settings({}, Message("worksheet.unknown").with("file", name));
    const auto pupils = std::span(rows).subspan(1);
    const std::string& most = pupils.front()[columns->most].text;

    FilledWorksheet filled;
    std::map<const Row*, std::vector<const Marked*>> owners;
    for (const Marked& marked : results) {
        const auto is_theirs = [&](const Row& row) { return is_row_of(row, marked); };
        if (std::ranges::count_if(pupils, is_theirs) == 1)
            owners[&*std::ranges::find_if(pupils, is_theirs)].push_back(&marked);
        else
            filled.notes.push_back(Message("worksheet.no_row").with("name", marked.name()));
    }
    if (owners.empty()) fail_settings({}, Message("worksheet.nobody").with("file", name));

    size_t copied = 0;
    const auto replace = [&](const Field& cell, const std::string& text) {
        filled.text.append(bytes, copied, cell.begin - copied).append(text);
        copied = cell.end;
    };
    for (const auto& [row, marked] : owners) {
        if (marked.size() > 1 || marked.front()->is_held_back(assignment)) {
            filled.notes.push_back(Message("worksheet.left").with("name", marked.front()->name()));
            continue;
        }
        const double share = assignment.points() > 0 ? marked.front()->points(assignment) / assignment.points() : 0;
        const bool comma = most.find(',') != std::string::npos;
        const std::string grade = points_text(std::round(share * *number_in(most) * 100) / 100, comma);
        replace((*row)[columns->grade], grade.find(',') == std::string::npos ? grade : '"' + grade + '"');
        if (columns->feedback)
            replace((*row)[*columns->feedback], as_comment(feedback_for(*marked.front(), assignment, workspace)));
    }
    filled.text.append(bytes, copied);
    return filled;
}

} // namespace koine
