#include "runtime/trace/tracer.hpp"

#include "runtime/limits/limited_run.hpp"
#include "runtime/trace/snapshot.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t most_calls = 30;
constexpr size_t most_columns = 200;

struct Cut : std::exception {};

class Tracer : public Observer {
public:
    Tracer(std::string& output, const TraceSettings& settings) : output_(output), settings_(settings) {}

    void observe(Vm& vm, const Node& node, std::optional<bool> outcome) override {
        if (trace_.steps.size() >= settings_.most_steps) throw Cut();
        const size_t depth = vm.depth();
        if (is_callable(node.kind) && !outcome) shown_.resize(std::min(shown_.size(), depth));
        shown_.resize(depth + 1);
        TraceStep& step = add_step(node.span.line());
        step.depth = depth;
        if (outcome) step.condition = node.span.text();
        step.outcome = outcome;
        for (size_t call = depth - std::min(depth, most_calls) + 1; call <= depth; ++call)
            step.calls.push_back(vm.function_name(call));
        record(vm, 0, step);
        if (depth > 0) record(vm, depth, step);
    }

    Trace finish(bool is_cut, std::optional<Diagnostic> error) {
        if (!output_.empty() && !is_cut) add_step(error && error->location.file ? error->location.line() : 0);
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

    TraceStep& add_step(int line) {
        TraceStep& step = trace_.steps.emplace_back();
        step.line = line;
        step.output = std::exchange(output_, {});
        return step;
    }

    std::optional<size_t> column_of(const Column& column) {
        const auto& watched = settings_.watched;
        if (!watched.empty() && std::ranges::count(watched, column.second) +
                                        std::ranges::count(watched, column.first + "." + column.second) ==
                                    0)
            return std::nullopt;
        const auto index = static_cast<size_t>(std::ranges::find(columns_, column) - columns_.begin());
        if (index >= most_columns) return std::nullopt;
        if (index == columns_.size()) columns_.push_back(column);
        return index;
    }

    void record(Vm& vm, size_t depth, TraceStep& step) {
        std::map<size_t, Snapshot> now;
        auto& before = shown_[depth];
        for (const auto& [variable, value] : vm.variables(depth))
            if (const auto column =
                    value.is_function() ? std::nullopt : column_of({vm.function_name(depth), variable->name}))
                now[*column] = take_snapshot(vm, value, before.contains(*column) ? &before.at(*column) : nullptr);
        for (const auto& [column, snapshot] : now) {
            step.variables.push_back({column, snapshot.shown});
            if (snapshot.is_new) step.changes.push_back({column, snapshot.shown});
        }
        before = std::move(now);
    }

    std::string& output_;
    const TraceSettings& settings_;
    Trace trace_;
    std::vector<Column> columns_;
    std::vector<std::map<size_t, Snapshot>> shown_; ///< For each call in progress, its variables as last recorded.
};

} // namespace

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
