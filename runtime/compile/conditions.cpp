// Comparisons and logic compile to jumps. Only where their value is wanted do the jumps lead to a true and a false.
#include "runtime/compile/function_compiler.hpp"

namespace koine {
namespace {

/// Beyond this, a condition is worked out as a value, which takes no recursion along a chain.
constexpr int deepest_branching = 100;

bool short_circuits(Operation operation) {
    return operation == Operation::logical_and || operation == Operation::logical_or;
}

} // namespace

/// Jumps if the truth of the owner's condition is `when`.
void FunctionCompiler::test(const Node& owner, bool when, Label& target) {
    const Node& condition = owner[Role::condition];
    if (!unit_.options.is_observed || node_.written.supplied || is_sequence(owner))
        return branch(condition, when, target, truth_rule(owner));
    const Temporaries temporaries(out_);
    const Reg value = operand(condition);
    Instruction& observation = out_.emit(condition, Opcode::observe, value);
    observation.flag = true;
    observation.operands = truth_rule(owner);
    branch_on(condition, value, when, target, truth_rule(owner));
}

void FunctionCompiler::branch(const Node& node, bool when, Label& target, Operands truth, int depth) {
    const Temporaries temporaries(out_);
    if (node.kind == Kind::true_value || node.kind == Kind::false_value) {
        if (when == (node.kind == Kind::true_value)) out_.jump(node, target);
    } else if (node.kind == Kind::unary && node.operation == Operation::logical_not) {
        branch(node[Role::value], !when, target, truth_rule(node), depth + 1);
    } else if (node.kind == Kind::binary && is_comparison(node.operation)) {
        compare(node, node.operation, operand(node[Role::left], Effects::of(node[Role::right])), node[Role::right],
                when, target);
    } else if (const auto named = operation_called(node); named && is_comparison(named->operation)) {
        const Reg left = operand(*named->left, Effects::of(*named->right));
        set_to_read_ = named->right;
        compare(node, named->operation, left, *named->right, when, target).operands = named->rule;
    } else if (optimises() && library_called(node) == "is_same" && node.all(Role::argument).size() == 2 &&
               node.parts.back().node->kind == Kind::none_value) {
        const int none = type_bit(Type::none);
        out_.jump(node, target, Opcode::jump_if_type, operand(node[Role::argument]), when ? none : ~none);
    } else if (library_called(node) == "to_boolean" && node.all(Role::argument).size() == 1) {
        branch(node[Role::argument], when, target, Operands::mixed, depth + 1);
    } else if (node.kind == Kind::binary && short_circuits(node.operation) && depth < deepest_branching) {
        const bool decisive = node.operation == Operation::logical_or;
        Label decided;
        branch(node[Role::left], decisive, decisive == when ? target : decided, truth_rule(node), depth + 1);
        branch(node[Role::right], when, target, truth_rule(node), depth + 1);
        out_.place(decided);
    } else if (!optimises() || !branch_on_kind(node, when, target)) {
        branch_on(node, operand(node), when, target, truth);
    }
}

void FunctionCompiler::branch_on(const Node& origin, Reg value, bool when, Label& target, Operands truth) {
    Instruction& jump = out_.jump(origin, target, Opcode::jump_if, value);
    jump.flag = when;
    jump.operands = truth;
}

Instruction& FunctionCompiler::compare(const Node& origin, Operation operation, Reg left, const Node& right, bool when,
                                       Label& target) {
    const Temporaries temporaries(out_);
    if (operation == Operation::not_equal) {
        operation = Operation::equal;
        when = !when;
    }
    const int offset =
        operation == Operation::equal ? 0 : static_cast<int>(operation) - static_cast<int>(Operation::not_equal);
    const auto emit = [&](Opcode equal, Operand second) -> Instruction& {
        Instruction& jump = out_.jump(origin, target, equal + offset, left, second);
        jump.flag = when;
        jump.operation = operation;
        jump.operands = origin.meaning.operands;
        return jump;
    };
    if (!optimises()) return emit(Opcode::jump_if_equal, operand(right));
    if (const auto number = small_integer(right)) return emit(Opcode::jump_if_equal_integer, *number);
    if (const auto value = literal(right); value && operation == Operation::equal)
        return emit(Opcode::jump_if_equal_constant, constant(*value));
    return emit(Opcode::jump_if_equal, operand(right));
}

/// One operation of a chain that is not arithmetic, with its left operand worked out.
void FunctionCompiler::logical_step(const Node& node, Reg to, Reg left) {
    const Node& right = node[Role::right];
    const Operation operation = node.operation;
    Label decided;
    if (is_comparison(operation)) {
        compare(node, operation, left, right, true, decided);
        return load_outcome(node, to, decided, true);
    }
    const bool decisive = operation == Operation::logical_or || operation == Operation::bitwise_or;
    if (short_circuits(operation)) {
        branch_on(node[Role::left], left, decisive, decided, truth_rule(node));
        branch(right, decisive, decided, truth_rule(node));
        return load_outcome(node, to, decided, decisive);
    }

    const bool may_be_decided = operation == Operation::bitwise_and || operation == Operation::bitwise_or;
    if (may_be_decided) out_.jump(node, decided, Opcode::jump_if_decided, left).operation = operation;
    const Reg second = operand(right);
    for (const Reg checked : {left, second}) {
        Label next;
        if (node.meaning.boolean_only && is_logical(operation))
            branch_on(checked == left ? node[Role::left] : right, checked, true, next, Operands::same_type);
        out_.place(next);
    }
    out_.emit(node, Opcode::binary, to, left, second).operation = operation;
    if (!may_be_decided) return;
    Label done;
    out_.jump(node, done);
    out_.place(decided);
    load(node, to, Value::of_boolean(decisive));
    out_.place(done);
}

/// `to` becomes `at_target` if a jump to the target was taken, and the opposite if none was.
void FunctionCompiler::load_outcome(const Node& origin, Reg to, Label& target, bool at_target) {
    Label done;
    load(origin, to, Value::of_boolean(!at_target));
    out_.jump(origin, done);
    out_.place(target);
    load(origin, to, Value::of_boolean(at_target));
    out_.place(done);
}

} // namespace koine
