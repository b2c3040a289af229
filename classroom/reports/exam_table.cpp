#include "classroom/reports/exam_table.hpp"

#include "parser/project/catalog.hpp"

#include <algorithm>
#include <charconv>

namespace koine {
namespace {

using FirstIndexes = std::map<std::string, std::vector<int64_t>>;

/// Lowering turns bounds into subtractions, so they are read from the tree as it was typed.
FirstIndexes declared_bounds(const Reading& reading) {
    Program typed;
    reading.language->grammar.parse(tokenize(*reading.source, reading.language->vocabulary), typed);
    FirstIndexes bounds;
    walk(*typed.root, [&](const Node& node) {
        const Node* type = node.find(Role::type);
        if (!type || !node.find(Role::target)) return true;
        std::vector<int64_t> firsts;
        walk(*type, [&](const Node& part) {
            if (part.kind != Kind::short_statement || part.text() != "bounds") return true;
            const auto text = part[Role::from].span().text();
            std::from_chars(text.data(), text.data() + text.size(), firsts.emplace_back(1));
            return false;
        });
        for (const Node* name : firsts.empty() ? std::vector<Node*>() : node.all(Role::target))
            bounds.try_emplace(name->text(), firsts);
        return true;
    });
    return bounds;
}

/// In order of appearance, but with the items of a list together.
std::vector<size_t> column_order(const std::vector<std::string>& names) {
    const auto stem = [&](size_t column) { return names[column].substr(0, names[column].find('[')); };
    std::map<std::string, size_t> first;
    std::vector<size_t> order;
    for (size_t column = 0; column < names.size(); ++column)
        first.try_emplace(stem(column), column);
    for (size_t column = 0; column < names.size(); ++column) {
        // A list that began empty has had a column of its own.
        const auto is_item = [&](const std::string& name) { return name.starts_with(names[column] + "["); };
        order.push_back(column);
        if (std::ranges::any_of(names, is_item) && first.at(stem(column)) == column) order.pop_back();
    }
    std::ranges::stable_sort(order, {}, [&](size_t column) { return first.at(stem(column)); });
    return order;
}

} // namespace

FirstIndex first_indexes_of(const Reading& reading) {
    const int64_t usual =
        reading.conventions.first_index.value_or(reading.language->dialect().rules.meaning.first_index);
    return [usual, bounds = declared_bounds(reading)](const std::string& variable, size_t depth) {
        const auto found = bounds.find(variable);
        return found != bounds.end() && depth < found->second.size() ? found->second[depth] : usual;
    };
}

void prepare_for_exam_table(TraceSettings& settings, const Reading& reading) {
    constexpr size_t steps_per_row = 5;
    settings.most_steps = std::min(settings.most_steps, SIZE_MAX / steps_per_row) * steps_per_row;
    settings.first_index = first_indexes_of(reading);
}

Table exam_table(const Trace& trace, const TraceSettings& settings, const Style& style, const Wording& wording) {
    const bool shows_all = settings.watched.empty() && !settings.watches_output;
    std::vector<std::string> heading;
    std::map<size_t, size_t> places;
    for (const size_t column : column_order(trace.columns)) {
        places[column] = heading.size();
        heading.push_back(trace.columns[column]);
    }
    std::map<std::string, size_t> conditions;
    for (const TraceStep& step : trace.steps)
        if (shows_all && step.outcome && conditions.try_emplace(step.condition, heading.size()).second)
            heading.push_back(step.condition);
    const bool has_output = shows_all || settings.watches_output || heading.empty();
    if (has_output) heading.push_back(wording("trace.output"));

    Table rows{heading};
    for (const TraceStep& step : trace.steps) {
        std::map<size_t, std::string> cells;
        for (const auto& [column, text] : step.changes)
            if (places.contains(column)) cells[places[column]] = text;
        if (shows_all && step.outcome)
            cells[conditions[step.condition]] = *step.outcome ? style.true_word : style.false_word;
        if (has_output && !step.output.empty())
            cells[heading.size() - 1] =
                step.output.substr(0, step.output.size() - (step.output.ends_with('\n') ? 1 : 0));
        if (std::ranges::any_of(cells, [&](const auto& cell) { return !rows.back()[cell.first].empty(); }))
            rows.emplace_back(heading.size());
        for (const auto& [place, text] : cells)
            rows.back()[place] = text;
    }
    return rows;
}

void make_blank(Table& table, bool has_line_numbers) {
    for (auto row = table.begin() + 1; row != table.end(); ++row)
        std::fill(row->begin() + (has_line_numbers ? 1 : 0), row->end(), "");
}

} // namespace koine
