#include "runtime/trace/tracer.hpp"

#include "runtime/limits/limited_run.hpp"
#include "runtime/trace/snapshot.hpp"
#include "runtime/values/compare.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t most_calls = 30;
constexpr size_t most_columns = 200;
constexpr size_t most_items = 64;
constexpr size_t dropped_per_step = 200;

struct Cut : std::exception {};

class Tracer : public Observer {
public:
    Tracer(std::string& output, const TraceSettings& settings) : output_(output), settings_(settings) {}

    void observe(Vm& vm, const Node& node, std::optional<bool> outcome) override {
        if (trace_.steps.size() >= settings_.most_steps || dropped_ / dropped_per_step >= settings_.most_steps)
            throw Cut();
        const size_t depth = vm.depth();
        if (is_callable(node.kind) && !outcome) shown_.resize(std::min(shown_.size(), depth));
        shown_.resize(depth + 1);
        TraceStep& step = add_step(node.span().line());
        step.depth = depth;
        if (outcome) step.condition = condition_text(node);
        step.outcome = outcome;
        for (size_t call = depth - std::min(depth, most_calls) + 1; call <= depth; ++call)
            step.calls.push_back(vm.function_name(call));
        record(vm, 0, step);
        if (depth > 0) record(vm, depth, step);
        if (step.changes.empty() && !is_watched(step.output)) {
            trace_.steps.pop_back();
            ++dropped_;
        }
    }

    Trace finish(bool is_cut, std::optional<Diagnostic> error) {
        if (!output_.empty() && !is_cut && is_watched(output_))
            add_step(error && error->location.file ? error->location.line() : 0);
        for (const auto& [function, name] : columns_) {
            const bool is_shared = std::ranges::count(columns_, name, &Column::second) > 1;
            trace_.columns.push_back(is_shared && !function.empty() ? function + "." + name : name);
        }
        trace_.is_cut = is_cut;
        trace_.error = std::move(error);
        return std::move(trace_);
    }

private:
    using Column = std::pair<std::string, std::string>; // A function's name and a variable's.

    /// Of a step that changes no variable.
    bool is_watched(const std::string& output) const {
        return settings_.watches_output ? !output.empty() : settings_.watched.empty();
    }

    using Cells = std::vector<std::pair<std::string, Value>>;

    void split(const std::string& variable, const std::string& name, const Value& value, size_t depth,
               Cells& cells) const {
        const size_t count = value.is_array()         ? value.as<List>().items.size()
                             : value.is(Type::record) ? value.as<Record>().values().size()
                                                      : 0;
        const size_t first = first_attribute(value);
        if (!settings_.first_index || depth > 1 || count == first || count - first > most_items)
            return cells.push_back({name, value});
        for (size_t index = first; index < count; ++index) {
            const Value& item =
                value.is_array() ? value.as<List>().items[index] : through_cell(value.as<Record>().values()[index]);
            const std::string key =
                value.is_array()
                    ? "[" + std::to_string(settings_.first_index(variable, depth) + static_cast<int64_t>(index)) + "]"
                    : "." + *value.as<Record>().shape->fields[index];
            if (item.is_set() && !item.is_function()) split(variable, name + key, item, depth + 1, cells);
        }
    }

    TraceStep& add_step(int line) {
        TraceStep& step = trace_.steps.emplace_back();
        step.line = line;
        step.output = std::exchange(output_, {});
        return step;
    }

    std::optional<size_t> column_of(const Column& column, const std::string& variable) {
        const auto is_named = [&](const std::string& name) {
            return name == variable || name == column.first + "." + variable;
        };
        if ((settings_.watches_output || !settings_.watched.empty()) &&
            std::ranges::none_of(settings_.watched, is_named))
            return std::nullopt;
        const auto index = static_cast<size_t>(std::ranges::find(columns_, column) - columns_.begin());
        if (index >= most_columns) return std::nullopt;
        if (index == columns_.size()) columns_.push_back(column);
        return index;
    }

    void record(Vm& vm, size_t depth, TraceStep& step) {
        std::map<size_t, Snapshot> now;
        auto& before = shown_[depth];
        for (const auto& [variable, whole] : vm.variables(depth)) {
            Cells cells;
            if (!whole.is_function()) split(variable->name, variable->name, whole, 0, cells);
            for (const auto& [name, value] : cells)
                if (const auto column = column_of({vm.function_name(depth), name}, variable->name))
                    now[*column] = take_snapshot(vm, value, before.contains(*column) ? &before.at(*column) : nullptr);
        }
        for (const auto& [column, snapshot] : now) {
            step.variables.push_back({column, snapshot.shown});
            if (snapshot.is_new) step.changes.push_back({column, snapshot.shown});
        }
        before = std::move(now);
    }

    std::string& output_;
    const TraceSettings& settings_;
    Trace trace_;
    size_t dropped_ = 0;
    std::vector<Column> columns_;
    std::vector<std::map<size_t, Snapshot>> shown_; ///< For each call in progress, its variables as last recorded.
};

} // namespace

std::string condition_text(const Node& condition) {
    // A case with a range has become a comparison, whose two sides stand in different lines.
    std::optional<Span> matched;
    Span label = condition.span();
    walk(condition, [&](const Node& node) {
        if (node.span().file != label.file) return false;
        if (node.span().end < condition.span().begin && node.span().line() != label.line())
            matched = matched.value_or(node.span());
        if (node.span().begin >= condition.span().begin) label.end = std::max(label.end, node.span().end);
        return true;
    });
    return matched ? std::string(matched->text()) + " = " + std::string(label.text())
                   : std::string(condition.span().text());
}

Trace trace_run(Vm& vm, const std::shared_ptr<const Program>& program, std::string& output,
                const TraceSettings& settings) {
    Tracer tracer(output, settings);
    const Vm::Observation observation(vm, tracer);
    try {
        run_within(settings.limits, vm, program);
    } catch (const Cut&) {
        return tracer.finish(true, {});
    } catch (const Failure& failure) {
        return tracer.finish(false, failure.diagnostic);
    }
    return tracer.finish(false, {});
}

} // namespace koine
