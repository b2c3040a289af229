#include "classroom/reports/trace_report.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

constexpr size_t deepest_indent = 12;

Json by_name(const std::vector<TracedValue>& values, const Trace& trace) {
    Json json = Json::object();
    for (const auto& [column, text] : values)
        json[trace.columns[column]] = text;
    return json;
}

} // namespace

Table trace_table(const Trace& trace, const Style& style, const Wording& wording) {
    Table rows{{wording("trace.line")}};
    rows.front().insert(rows.front().end(), trace.columns.begin(), trace.columns.end());
    rows.front().insert(rows.front().end(), {wording("trace.condition"), wording("trace.output")});
    for (const TraceStep& step : trace.steps) {
        auto& row = rows.emplace_back(trace.columns.size() + 1);
        row.front() = std::string(2 * std::min(step.depth, deepest_indent), ' ') + std::to_string(step.line);
        for (const auto& [column, text] : step.changes)
            row[column + 1] = text;
        row.push_back(step.outcome ? step.condition + " → " + (*step.outcome ? style.true_word : style.false_word)
                                   : "");
        row.push_back(step.output.substr(0, step.output.size() - (step.output.ends_with('\n') ? 1 : 0)));
    }
    return rows;
}

std::string trace_csv(Table rows, const Wording& wording) {
    const bool wants_comma = wording.locale().decimal_comma();
    // With its point, 1.5 would be the first of May there.
    for (auto& row : rows)
        for (std::string& cell : row)
            if (wants_comma && cell.find_first_not_of("0123456789.e+-") == std::string::npos &&
                std::ranges::count(cell, '.') == 1)
                std::ranges::replace(cell, '.', ',');
    return as_csv(rows, wants_comma);
}

Json as_json(const Trace& trace) {
    Json rows = Json::array();
    for (const TraceStep& step : trace.steps) {
        Json row = {{"line", step.line},
                    {"depth", step.depth},
                    {"calls", step.calls},
                    {"variables", by_name(step.variables, trace)},
                    {"changes", by_name(step.changes, trace)},
                    {"condition", nullptr},
                    {"output", step.output}};
        if (step.outcome) row["condition"] = {{"text", step.condition}, {"outcome", *step.outcome}};
        rows.push_back(std::move(row));
    }
    return {{"columns", trace.columns}, {"rows", std::move(rows)}, {"cut", trace.is_cut}};
}

} // namespace koine
