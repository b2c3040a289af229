// Records a run step by step, for trace tables and for stepping through it afterwards.
#pragma once

#include "parser/tree/limits.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

struct TracedValue {
    size_t column;
    std::string text; ///< Empty once the variable is deleted.
};

struct TraceStep {
    int line = 0;
    size_t depth = 0;
    std::vector<std::string> calls;     ///< The innermost few, innermost last.
    std::vector<TracedValue> variables; ///< Of the top level and of the running function.
    std::vector<TracedValue> changes;
    std::string condition;
    std::optional<bool> outcome;
    std::string output;
};

struct Trace {
    std::vector<std::string> columns; ///< A name that several functions use has its function's in front.
    std::vector<TraceStep> steps;
    bool is_cut = false;
    std::optional<Diagnostic> error;
};

/// From which number a variable's items count, at a depth of lists in lists.
using FirstIndex = std::function<int64_t(const std::string& variable, size_t depth)>;

struct TraceSettings {
    size_t most_steps = 1000;
    std::vector<std::string> watched =
        {}; ///< Empty for all variables. Else the steps in which none changes are dropped.
    Limits limits = {};
    bool watches_output = false;
    FirstIndex first_index = {}; ///< If set, each item and field gets a column.
};

/// As it was typed.
std::string condition_text(const Node& condition);

/// `output` is where the VM's host collects what is printed. The trace takes it from there.
Trace trace_run(Vm& vm, const std::shared_ptr<const Program>& program, std::string& output,
                const TraceSettings& settings);

} // namespace koine
