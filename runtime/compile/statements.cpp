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
    if (unit_.options.is_observed && !node_.written.supplied && (!node.written.supplied || is_expression(node.kind)))
        out_.emit(node, Opcode::observe);
}

void FunctionCompiler::statement(const Node& node, Result result) {
    if (unit_.options.counts_steps) out_.emit(node, Opcode::step);
    statement_itself(node, result);
    if (is_expression(node.kind) && !node.written.implicit) observe(node);
}

void FunctionCompiler::statement_itself(const Node& node, Result result) {
    const Temporaries temporaries(out_);
    switch (node.kind) {
    case Kind::assign:
    case Kind::input:
    case Kind::declare: assignment(node, result); break;
    case Kind::unpack: unpack(node); break;
    case Kind::erase: {
        const Node& name = node[Role::target];
        read(name, *name.binding());
        const Reg unset = out_.allocate();
        out_.emit(node, Opcode::clear, unset, 1);
        if (!name.binding()->candidates.empty()) write(name, *name.binding(), unset);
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
        if (node_.scope() == unit_.top_level && unit_.options.prints_result) print_unless_none(node, value);
        if (unit_.options.is_observed && enclosing_ && !node_.written.supplied)
            out_.emit(node, Opcode::observe_result, value);
        if (!given || !given->written.implicit) observe(node);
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
    const size_t first_local = node.scope() ? open_scope(node) : 0;
    statements(node, result, collector);
    if (node.scope()) close_scope(node, first_local);
}

/// `result` gets the value of the last statement. The list in `collector` gets that of each.
void FunctionCompiler::statements(const Node& block, Result result, Result collector) {
    auto hoisted = hoisted_definitions(block);
    for (const Node* definition : hoisted)
        define(*definition);
    std::ranges::sort(hoisted);
    if (result && (block.parts.empty() || is_definition(block.parts.back().node->kind)))
        load(block, *result, Value::none());

    Result unpacked;
    for (const Part& part : block.parts) {
        const Node& node = *part.node;
        if (node.kind == Kind::unpack) {
            if (!unpacked) unpacked = out_.allocate();
            unpacked_ = *unpacked;
        }
        const bool is_last = &part == &block.parts.back();
        if (std::ranges::binary_search(hoisted, part.node.get()) || &node == held_back_ ||
            (is_module() && node.written.implicit && node.kind == Kind::call))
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
    closure(definition, value, name.text());
    write(name, *name.binding(), value);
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
        {begin, out_.position(), out_.position(), caught.index, is_try ? "" : node[Role::name].text()});
    if (const Node* name = node.find(Role::target)) {
        share_if_aliased(*name, caught);
        write(*name, *name->binding(), caught);
        observe(node);
    }
    block(node[is_try ? Role::handler : Role::body], result);
    out_.place(done);
}

} // namespace koine
