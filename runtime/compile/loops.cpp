// Loops. The test stands at the bottom, and if it is brief also at the top, so that a pass takes one jump and not two.
// Where a loop counts, one instruction tries the step and the test together on integers, and the general code behind it
// does the rest.
#include "runtime/compile/function_compiler.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t most_preloaded = 24;

/// Whether it is arithmetic on variables that the loop leaves alone. Assumes that a variable changes only by an
/// assignment to its name, unless it is marked as written elsewhere.
bool is_invariant(const Node& expression, const Node& loop) {
    std::vector<const Variable*> read;
    constexpr int most_nodes = 64;
    int nodes = 0;
    bool holds = true;
    walk(expression, [&](const Node& node) {
        holds &= ++nodes <= most_nodes;
        if (only_variable(node)) read.push_back(only_variable(node));
        return holds &= only_variable(node) || node.kind == Kind::number ||
                        (node.kind == Kind::binary && is_arithmetic(node.operation));
    });
    const bool is_exposed = std::ranges::any_of(read, [](const Variable* each) { return each->written_elsewhere; });
    walk(loop, [&](const Node& node) {
        const Node* target = node.kind == Kind::block ? nullptr : node.find(Role::target);
        if (target && target->binding())
            for (const Candidate& candidate : target->binding()->candidates)
                holds &= std::ranges::count(read, candidate.variable) == 0;
        return holds &= !is_exposed || !may_write_elsewhere(node);
    });
    return holds;
}

/// Whether it is worth compiling twice, which saves a jump on the way into a loop.
bool is_brief(const Node& condition) {
    constexpr int most_nodes = 16;
    int nodes = 0;
    walk(condition, [&](const Node& node) {
        nodes += (is_expression(node.kind) && !is_callable(node.kind)) || node.kind == Kind::label ? 1 : most_nodes + 1;
        return nodes <= most_nodes;
    });
    return nodes <= most_nodes;
}

/// What `counter = counter + step` adds, if the statement is that.
const Node* increment_of(const Node& statement, const Variable* counter) {
    if (statement.kind != Kind::assign || only_variable(statement[Role::target]) != counter) return nullptr;
    const Node& value = statement[Role::value];
    if (statement.operation == Operation::add)
        return statement[Role::target].binding()->old_value->candidates.size() == 1 ? &value : nullptr;
    const bool adds =
        statement.operation == Operation::none && value.kind == Kind::binary && value.operation == Operation::add;
    return adds && only_variable(value[Role::left]) == counter ? value.find(Role::right) : nullptr;
}

/// Nothing unless the loop goes on while the left of its condition is below the right, or up to it.
std::optional<bool> includes_its_end(const Node& loop) {
    const Node* condition = loop.find(Role::condition);
    const bool is_until = loop.kind == Kind::until_loop;
    if (!condition || (!is_until && loop.kind != Kind::while_loop && loop.kind != Kind::for_loop)) return std::nullopt;
    if (condition->operation == (is_until ? Operation::greater : Operation::less_or_equal)) return true;
    if (condition->operation == (is_until ? Operation::greater_or_equal : Operation::less)) return false;
    return std::nullopt;
}

} // namespace

void FunctionCompiler::loop(const Node& node, Result result) {
    if (result) out_.emit(node, Opcode::new_list, *result, *result, 0);
    const auto known_before = ready_;
    if (loops_.empty() && optimises()) preload_literals(node);
    Loop labels;
    if (node.kind == Kind::counted_loop)
        counted_loop(node, labels, result);
    else if (node.kind == Kind::for_each)
        for_each(node, labels, result);
    else
        conditional_loop(node, labels, result);
    ready_ = known_before;
}

/// Those that no instruction can hold as an operand.
void FunctionCompiler::preload_literals(const Node& loop) {
    std::map<int, Reg> by_constant;
    walk(loop, [&](const Node& node) {
        for (const auto& [role, part] : node.parts) {
            const bool is_bound = role == Role::right && is_comparison(node.operation) && part->kind == Kind::number &&
                                  !small_integer(*part);
            const bool is_item = role == Role::value && node.kind == Kind::assign && !node[Role::target].binding();
            const auto value =
                (is_bound || is_item || role == Role::left || role == Role::key) && ready_.size() < most_preloaded
                    ? literal(*part)
                    : std::nullopt;
            if (!value) continue;
            const auto [entry, is_new] = by_constant.try_emplace(constant(*value).index);
            if (is_new) load(*part, entry->second = out_.allocate(), *value);
            ready_[part] = entry->second;
        }
        return !is_callable(node.kind);
    });
}

void FunctionCompiler::loop_body(const Node& node, Loop& loop, Result collector) {
    if (unit_.options.counts_rounds) out_.emit(node, Opcode::step);
    if (node.find(Role::target)) observe(node);
    loops_.push_back(&loop);
    block(node[Role::body], {}, collector);
    loops_.pop_back();
}

/// Works out once what the loop would work out before every pass. `step` is null for 1.
std::optional<FunctionCompiler::Count> FunctionCompiler::prepare_count(const Node& loop, const Node& counter,
                                                                       const Node& end, const Node* step) {
    const Result home = counter.binding() ? register_of(*counter.binding()) : std::nullopt;
    if (!home || !optimises()) return std::nullopt;
    if (step && small_integer(*step) == 1) step = nullptr;
    const Result end_variable =
        end.binding() && end.binding()->last_is_set ? register_of(*end.binding()) : std::nullopt;
    if (end_variable && !step) return Count{*home, *end_variable, false};
    // The step of a plain loop is not reached unless the loop runs, so it must be unable to fail.
    const bool step_is_safe = !step || loop.kind == Kind::counted_loop || step->kind == Kind::number ||
                              (step->binding() && step->binding()->last_is_set);
    if (!step_is_safe || end.may_call || (step && step->may_call) || !is_invariant(end, loop) ||
        (step && !is_invariant(*step, loop)))
        return std::nullopt;
    const Count count{*home, out_.allocate(2), step != nullptr};
    expression(end, count.end);
    ready_[&end] = count.end;
    if (step) expression(*step, count.end + 1);
    return count;
}

void FunctionCompiler::try_count(const Node& loop, const Count& count, bool includes_end, Label& top, Label& exit) {
    const Opcode opcode = count.has_step ? Opcode::count_by : includes_end ? Opcode::count_to : Opcode::count_below;
    out_.jump(loop, top, opcode, count.counter, count.end).flag = includes_end;
    out_.jump(loop, exit);
}

void FunctionCompiler::conditional_loop(const Node& node, Loop& loop, Result collector) {
    if (const Node* start = node.find(Role::start)) statement(*start, {});
    const Node* condition = node.find(Role::condition);
    const Node& body = node[Role::body];
    const Node* advance = node.find(Role::step);
    if (!advance && !body.parts.empty() && !collector) advance = body.parts.back().node;

    std::optional<Count> count;
    const auto includes_end = includes_its_end(node);
    const bool may_count = includes_end.has_value() && advance && !unit_.options.is_observed;
    if (const Variable* counter = may_count ? only_variable((*condition)[Role::left]) : nullptr)
        if (const Node* step = increment_of(*advance, counter); step)
            count = prepare_count(node, (*condition)[Role::left], (*condition)[Role::right], step);
    const bool is_step = node.find(Role::step) != nullptr;

    Label top;
    Label test_label;
    const bool goes_on_if = node.kind != Kind::until_loop && node.kind != Kind::repeat_until;
    if (node.kind != Kind::do_while && node.kind != Kind::repeat_until) {
        if (condition && optimises() && is_brief(*condition))
            test(node, !goes_on_if, loop.exit);
        else
            out_.jump(node, test_label);
    }

    out_.place(top);
    const Node* outer_held_back = std::exchange(held_back_, count ? advance : nullptr);
    loop_body(node, loop, collector);
    held_back_ = outer_held_back;
    if (is_step) out_.place(loop.next_pass);
    if ((is_step || count) && unit_.options.counts_steps) out_.emit(*advance, Opcode::step);
    if (count) try_count(node, *count, *includes_end, top, loop.exit);
    if (is_step || count) statement_itself(*advance, {});
    if (!is_step) out_.place(loop.next_pass);
    out_.place(test_label);
    if (condition)
        test(node, goes_on_if, top);
    else
        out_.jump(node, top);
    out_.place(loop.exit);
}

void FunctionCompiler::counted_loop(const Node& node, Loop& loop, Result collector) {
    const Node& counter = node[Role::target];
    const Binding& counted = *counter.binding()->old_value;
    const Node* step = node.find(Role::step);
    const Result home = register_of(*counter.binding());
    const Reg value = home ? *home : out_.allocate();
    expression(node[Role::from], value);
    if (!home) write(counter, *counter.binding(), value);
    const auto count = prepare_count(node, counter, node[Role::to], step);

    Label top;
    Label condition;
    if (count)
        test_counter(node, false, loop.exit);
    else
        out_.jump(node, condition);

    out_.place(top);
    loop_body(node, loop, collector);
    out_.place(loop.next_pass);
    if (count) try_count(node, *count, true, top, loop.exit);
    const Reg before = read(counter, counted);
    if (step)
        arithmetic(node, Operation::add, value, before, *step);
    else
        operate(node, Operation::add, Opcode::add_integer, value, before, 1);
    if (!home) write(counter, *counter.binding(), value);
    out_.place(condition);
    test_counter(node, true, top);
    out_.place(loop.exit);
    observe(node);
}

/// Jumps if the truth of "the counter has not passed the end" is `when`.
void FunctionCompiler::test_counter(const Node& node, bool when, Label& target) {
    const Temporaries temporaries(out_);
    const Node& counter = node[Role::target];
    const Reg value = read(counter, *counter.binding()->old_value);
    const int direction = node.find(Role::step) ? small_integer(node[Role::step]).value_or(0) : 1;
    if (direction != 0) {
        compare(node, direction > 0 ? Operation::less_or_equal : Operation::greater_or_equal, value, node[Role::to],
                when, target);
        return;
    }
    const Reg end_and_step = window({node.find(Role::to), node.find(Role::step)});
    out_.jump(node, target, Opcode::jump_if_in_range, value, end_and_step).flag = when;
}

void FunctionCompiler::for_each(const Node& node, Loop& loop, Result collector) {
    if (go_through_rows(node, loop, collector)) return;
    const Node& name = node[Role::target];
    const Node& collection = node[Role::value];
    const auto bounds =
        library_called(collection) == "span" && optimises() ? collection.all(Role::argument) : std::vector<Node*>();
    const Reg items = out_.next_free();
    if (bounds.size() == 2 || bounds.size() == 3) {
        // A span of integers is counted through, and never made.
        window(bounds);
        if (bounds.size() == 2) load(collection, out_.allocate(), Value::of_integer(1));
        out_.jump(collection, loop.next_pass, Opcode::jump_if_range, items);
        out_.emit(collection, Opcode::call_native, items, native_site("span", bounds.size()), items);
    } else if (!count_backwards(collection, items, loop)) {
        holder_to_go_through(collection, out_.allocate(2));
    }
    out_.emit(collection, Opcode::start_iteration, items);
    if (copies_lists()) out_.emit(node, Opcode::borrow, items, items, 1);
    const Result home = register_of(*name.binding());
    const Reg item = home ? *home : out_.allocate();
    Label top;
    out_.jump(node, loop.next_pass);
    out_.place(top);
    if (!home) write(name, *name.binding(), item);
    loop_body(node, loop, collector);
    out_.place(loop.next_pass);
    out_.jump(node, top, Opcode::iterate, items, item).flag = copies_lists();
    out_.place(loop.exit);
    if (copies_lists()) out_.emit(node, Opcode::release, items, {}, 1);
}

} // namespace koine
