// Statements. Each is given a register for its value only if something wants that value.
#include "runtime/compile/function_compiler.hpp"

#include <algorithm>

namespace koine {
namespace {

bool has_own_value(Kind kind) {
    return is_expression(kind) || is_loop(kind) || kind == Kind::assign || kind == Kind::if_else ||
           kind == Kind::match || kind == Kind::try_catch;
}

} // namespace

void FunctionCompiler::observe(const Node& node) {
    if (unit_.options.is_observed) out_.emit(node, Opcode::observe);
}

void FunctionCompiler::statement(const Node& node, Result result) {
    if (unit_.options.counts_steps) out_.emit(node, Opcode::step);
    statement_itself(node, result);
    if (is_expression(node.kind) && !node.implicit) observe(node);
}

void FunctionCompiler::statement_itself(const Node& node, Result result) {
    const Temporaries temporaries(out_);
    switch (node.kind) {
    case Kind::assign:
    case Kind::input:
    case Kind::declare: assignment(node, result); break;
    case Kind::erase: {
        const Node& name = node[Role::target];
        read(name, *name.binding);
        const Reg unset = out_.allocate();
        out_.emit(node, Opcode::clear, unset, 1);
        if (!name.binding->candidates.empty()) write(name, *name.binding, unset);
        break;
    }
    case Kind::if_else:
    case Kind::match: return choice(node, result);
    case Kind::try_catch:
    case Kind::expect: return attempt(node, result);
    case Kind::break_loop:
    case Kind::continue_loop:
        observe(node);
        out_.jump(node, node.kind == Kind::break_loop ? loops_.back()->exit : loops_.back()->next_pass);
        break;
    case Kind::return_value: {
        const Node* given = node.find(Role::value);
        const Reg value = given ? operand(*given) : out_.allocate();
        if (!given) load(node, value, Value::none());
        if (node_.scope == unit_.top_level && unit_.options.prints_result) print_unless_none(node, value);
        if (!given || !given->implicit) observe(node);
        if (!is_module()) leave(node, value);
        break;
    }
    case Kind::throw_value: out_.emit(node, Opcode::throw_value, operand(node[Role::value])); break;
    case Kind::import: import(node); break;
    default:
        if (is_loop(node.kind)) return loop(node, result);
        if (is_expression(node.kind)) return expression(node, result ? *result : out_.allocate());
        if (is_definition(node.kind)) define(node);
    }
    if (result && !has_own_value(node.kind)) load(node, *result, Value::none());
    if (node.find(Role::target) && !is_definition(node.kind)) observe(node);
}

void FunctionCompiler::block(const Node& node, Result result, Result collector) {
    const Temporaries temporaries(out_);
    const size_t first_local = node.scope ? open_scope(node) : 0;
    statements(node, result, collector);
    if (node.scope) close_scope(node, first_local);
}

/// `result` gets the value of the last statement. The list in `collector` gets that of each.
void FunctionCompiler::statements(const Node& block, Result result, Result collector) {
    auto hoisted = hoisted_definitions(block);
    for (const Node* definition : hoisted)
        define(*definition);
    std::ranges::sort(hoisted);
    if (result && (block.parts.empty() || is_definition(block.parts.back().node->kind)))
        load(block, *result, Value::none());

    for (const Part& part : block.parts) {
        const Node& node = *part.node;
        const bool is_last = &part == &block.parts.back();
        if (std::ranges::binary_search(hoisted, part.node) || (is_module() && node.implicit && node.kind == Kind::call))
            continue;
        if (!collector || !has_own_value(node.kind) || (node.kind == Kind::assign && !is_last)) {
            statement(node, is_last ? result : std::nullopt);
            continue;
        }
        const Temporaries temporaries(out_);
        const Reg value = out_.allocate();
        statement(node, value);
        out_.emit(node, Opcode::collect, *collector, value);
    }
}

void FunctionCompiler::define(const Node& definition) {
    const Temporaries temporaries(out_);
    const Node& name = definition[Role::target];
    const Reg value = out_.allocate();
    closure(definition, value, name.text);
    write(name, *name.binding, value);
}

void FunctionCompiler::choice(const Node& node, Result result) {
    auto arms = node.all(Role::clause);
    Reg matched;
    if (node.kind == Kind::match) {
        matched = out_.allocate();
        stored_value(node[Role::value], matched);
        observe(node);
    }
    const bool is_complete = !arms.empty() && arms.back()->kind == Kind::otherwise;
    Label done;
    const auto arm = [&](const Node& clause, bool is_last) {
        Label skipped;
        Label chosen;
        const auto values = clause.kind == Kind::match_case ? clause.all(Role::value) : std::vector<Node*>();
        for (const Node* value : values)
            compare(clause, Operation::equal, matched, *value, value != values.back(),
                    value != values.back() ? chosen : skipped);
        if (clause.find(Role::condition)) test(clause, false, skipped);
        out_.place(chosen);
        block(clause[Role::body], result);
        if ((!is_last || (result && !is_complete)) && !always_leaves(clause[Role::body])) out_.jump(clause, done);
        out_.place(skipped);
    };
    if (node.kind == Kind::if_else) arm(node, arms.empty());
    for (const Node* clause : arms)
        arm(*clause, clause == arms.back());
    if (result && !is_complete) load(node, *result, Value::none());
    out_.place(done);
}

void FunctionCompiler::attempt(const Node& node, Result result) {
    const bool is_try = node.kind == Kind::try_catch;
    const Reg caught = out_.allocate();
    const size_t begin = out_.position();
    if (is_try)
        block(node[Role::body], result);
    else
        statement_itself(node[Role::value], result);
    Label done;
    out_.jump(node, done);
    function_.handlers.push_back(
        {begin, out_.position(), out_.position(), caught.index, is_try ? "" : node[Role::name].text});
    if (const Node* name = node.find(Role::target)) {
        share_if_aliased(*name, caught);
        write(*name, *name->binding, caught);
        observe(node);
    }
    block(node[is_try ? Role::handler : Role::body], result);
    out_.place(done);
}

void FunctionCompiler::loop(const Node& node, Result result) {
    if (result) out_.emit(node, Opcode::new_list, *result, *result, 0);
    Loop labels;
    if (node.kind == Kind::counted_loop)
        counted_loop(node, labels, result);
    else if (node.kind == Kind::for_each)
        for_each(node, labels, result);
    else
        conditional_loop(node, labels, result);
}

void FunctionCompiler::loop_body(const Node& node, Loop& loop, Result collector) {
    if (unit_.options.counts_steps) out_.emit(node, Opcode::step);
    if (node.find(Role::target)) observe(node);
    loops_.push_back(&loop);
    block(node[Role::body], {}, collector);
    loops_.pop_back();
    out_.place(loop.next_pass);
}

/// The test stands at the bottom, so that a pass takes one jump and not two.
void FunctionCompiler::conditional_loop(const Node& node, Loop& loop, Result collector) {
    Label top;
    Label condition;
    if (const Node* start = node.find(Role::start)) statement(*start, {});
    if (node.kind != Kind::do_while && node.kind != Kind::repeat_until) out_.jump(node, condition);
    out_.place(top);
    loop_body(node, loop, collector);
    if (const Node* step = node.find(Role::step)) statement(*step, {});
    out_.place(condition);
    if (node.find(Role::condition))
        test(node, node.kind != Kind::until_loop && node.kind != Kind::repeat_until, top);
    else
        out_.jump(node, top);
    out_.place(loop.exit);
}

void FunctionCompiler::counted_loop(const Node& node, Loop& loop, Result collector) {
    const Node& counter = node[Role::target];
    const Binding& counted = *counter.binding->old_value;
    const Node& last = node[Role::to];
    const Node* step = node.find(Role::step);
    const Result home = register_of(*counter.binding);
    const Reg value = home ? *home : out_.allocate();
    expression(node[Role::from], value);
    if (!home) write(counter, *counter.binding, value);

    const auto fixed_end = small_integer(last);
    const Result end_variable = last.binding && last.binding->last_is_set ? register_of(*last.binding) : std::nullopt;
    const bool is_fused = home && !step && counted.last_is_set && (fixed_end || end_variable);
    Label top;
    Label condition;
    if (is_fused)
        test_counter(node, false, loop.exit);
    else
        out_.jump(node, condition);
    out_.place(top);
    loop_body(node, loop, collector);
    if (is_fused) {
        Instruction& jump = fixed_end ? out_.jump(node, top, Opcode::count_up_integer, value, *fixed_end)
                                      : out_.jump(node, top, Opcode::count_up, value, *end_variable);
        jump.flag = true;
        jump.operation = Operation::less_or_equal;
        jump.operands = node.operands;
    } else {
        Node one;
        one.kind = Kind::number;
        one.text = "1";
        arithmetic(node, Operation::add, value, read(counter, counted), step ? *step : one);
        if (!home) write(counter, *counter.binding, value);
        out_.place(condition);
        test_counter(node, true, top);
    }
    out_.place(loop.exit);
    observe(node);
}

/// Jumps if "the counter has not passed the end" is `when`.
void FunctionCompiler::test_counter(const Node& node, bool when, Label& target) {
    const Temporaries temporaries(out_);
    const Node& counter = node[Role::target];
    const Reg value = read(counter, *counter.binding->old_value);
    const int direction = node.find(Role::step) ? small_integer(node[Role::step]).value_or(0) : 1;
    if (direction != 0)
        return compare(node, direction > 0 ? Operation::less_or_equal : Operation::greater_or_equal, value,
                       node[Role::to], when, target);
    const Reg end_and_step = window({node.find(Role::to), node.find(Role::step)});
    out_.jump(node, target, Opcode::jump_if_in_range, value, end_and_step).flag = when;
}

void FunctionCompiler::for_each(const Node& node, Loop& loop, Result collector) {
    const Node& name = node[Role::target];
    const Reg items = out_.allocate(2);
    expression(node[Role::value], items);
    out_.emit(node[Role::value], Opcode::start_iteration, items);
    if (copies_lists()) out_.emit(node, Opcode::borrow, items, items, 1);
    const Result home = register_of(*name.binding);
    const Reg item = home ? *home : out_.allocate();

    Label top;
    out_.jump(node, loop.next_pass);
    out_.place(top);
    share_if_aliased(name, item);
    if (!home) write(name, *name.binding, item);
    loop_body(node, loop, collector);
    out_.jump(node, top, Opcode::iterate, items, item);
    out_.place(loop.exit);
    if (copies_lists()) out_.emit(node, Opcode::release, items, {}, 1);
}

} // namespace koine
