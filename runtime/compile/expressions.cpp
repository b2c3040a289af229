#include "runtime/compile/function_compiler.hpp"
#include "runtime/library/library.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Whether a value might be a list that something else holds too.
bool may_be_aliased(const Node& node) {
    switch (node.kind) {
    case Kind::number:
    case Kind::text:
    case Kind::true_value:
    case Kind::false_value:
    case Kind::none_value:
    case Kind::packed_list:
    case Kind::list:
    case Kind::dictionary:
    case Kind::object:
    case Kind::function:
    case Kind::unary:
    case Kind::binary:
    case Kind::slice: return false;
    default: return !is_loop(node.kind);
    }
}

uint64_t bits_of(const Binding* binding) {
    uint64_t bits = 0;
    if (binding)
        for (const Candidate& each : binding->candidates)
            bits |= uint64_t{1} << each.variable->index % 64;
    return bits;
}

bool edits_list(const Node& node) {
    return node.kind == Kind::attribute && !node.text().empty() && library().methods().at(node.text()).changes_list;
}

} // namespace

Effects Effects::of(const Node& node) {
    Effects effects;
    if (node.parts.empty()) return effects;
    walk(node, [&](const Node& each) {
        effects.calls |= may_write_elsewhere(each);
        effects.assigns |= !is_expression(each.kind) && each.kind != Kind::block && each.find(Role::target);
        if (edits_list(each)) effects.edited |= bits_of(indexed_root(each[Role::object]).binding());
        return !is_callable(each.kind);
    });
    return effects;
}

bool Effects::may_change(const Node& earlier) const {
    const Binding* binding = indexed_root(earlier).binding();
    if (assigns || !calls || !binding) return assigns || calls;
    return std::ranges::any_of(binding->candidates,
                               [](const Candidate& each) { return each.variable->written_elsewhere; });
}

bool Effects::may_edit(const Node& earlier) const {
    const Binding* binding = indexed_root(earlier).binding();
    return (binding ? edited & bits_of(binding) : edited) != 0;
}

void FunctionCompiler::expression(const Node& node, Reg to) {
    const Temporaries temporaries(out_);
    if (const auto value = literal(node)) return load(node, to, *value);
    switch (node.kind) {
    case Kind::name:
    case Kind::outer_name:
    case Kind::self: return read_into(node, *node.binding(), to);
    case Kind::instance: return instance(node, to);
    case Kind::function: return closure(node, to, {});
    case Kind::unary: return unary(node, to);
    case Kind::binary: return binary_chain(node, to);
    case Kind::call:
    case Kind::library_call: return call(node, to);
    case Kind::object: return object(node, to);
    case Kind::slice: return slice(node, to);
    case Kind::list: return list(node, to, node.meaning.grows);
    case Kind::packed_list: out_.emit(node, Opcode::unpack_list, to); return;
    case Kind::unpacked_item: out_.emit(node, Opcode::get_unpacked, to, unpacked_, std::stoi(node.text())); return;
    case Kind::dictionary: {
        std::vector<Node*> halves;
        for (const Node* pair : node.all(Role::item))
            halves.insert(halves.end(), {pair->find(Role::key), pair->find(Role::value)});
        out_.emit(node, Opcode::new_dictionary, to, window(halves), static_cast<int>(halves.size()));
        return;
    }
    case Kind::attribute: {
        const Reg object = operand(node[Role::object]);
        if (node.text() == "size") out_.emit(node, Opcode::try_size, to, object);
        out_.emit(node, Opcode::get_attribute, to, object, site(node[Role::name].text(), node.text()));
        return;
    }
    case Kind::index: {
        const Reg object = operand(node[Role::object], Effects::of(node[Role::key]));
        return index_instruction(node, Opcode::get_index, to, object, operand(node[Role::key]));
    }
    default: {
        // A statement writes its result early and often.
        const Reg result = out_.allocate();
        statement_itself(node.kind == Kind::value_of ? node[Role::value] : node, result);
        out_.move(node, to, result);
    }
    }
}

/// A variable's own register where possible, unless what runs `later`, before the value is used, could change it.
Reg FunctionCompiler::operand(const Node& node, Effects later) {
    if (const auto ready = ready_.find(&node); ready != ready_.end()) return ready->second;
    if (node.binding() && !is_at_risk(node, later)) return read(node, *node.binding());
    const Reg value = out_.allocate();
    expression(node, value);
    hold_during(later, node, value);
    return value;
}

/// Evaluates the nodes into consecutive new registers.
Reg FunctionCompiler::window(const std::vector<Node*>& nodes) {
    std::vector<Effects> later(nodes.size());
    for (size_t index = nodes.size(); copies_lists() && index-- > 1;)
        later[index - 1] = later[index] | Effects::of(*nodes[index]);
    const Reg first = out_.next_free();
    for (size_t index = 0; index < nodes.size(); ++index) {
        const Reg slot = out_.allocate();
        expression(*nodes[index], slot);
        hold_during(later[index], *nodes[index], slot);
    }
    return first;
}

void FunctionCompiler::stored_value(const Node& node, Reg to) {
    expression(node, to);
    share_if_aliased(node, to);
}

void FunctionCompiler::list(const Node& node, Reg to, bool grows) {
    const auto items = node.all(Role::item);
    out_.emit(node, Opcode::new_list, to, window(items), static_cast<int>(items.size())).flag = grows;
}

/// The items of a list as a tuple, if none of them can ever change.
std::optional<Value> FunctionCompiler::fixed_items(const Node& list) {
    std::vector<Value> items;
    for (const Part& part : list.parts) {
        const auto item = fixed_value(*part.node);
        if (!item) return std::nullopt;
        items.push_back(*item);
    }
    return share(make_list(unit_.heap, Type::tuple, items));
}

std::optional<Value> FunctionCompiler::fixed_value(const Node& node) {
    if (library_called(node) != "Tuple") return literal(node);
    const auto arguments = node.all(Role::argument);
    return arguments.size() == 1 && arguments[0]->kind == Kind::list ? fixed_items(*arguments[0]) : std::nullopt;
}

/// For a holder that is only looked through, and so need not be made anew each time.
void FunctionCompiler::only_read(const Node& holder, Reg to) {
    if (const auto fixed = optimises() && holder.kind == Kind::list ? fixed_items(holder) : std::nullopt)
        load(holder, to, *fixed);
    else
        expression(holder, to);
}

bool FunctionCompiler::is_at_risk(const Node& earlier, Effects later) const {
    return later.may_change(earlier) || (copies_lists() && later.may_edit(earlier)) || !optimises();
}

/// Keeps a list that has been worked out from being changed in place by what is worked out next.
void FunctionCompiler::hold_during(Effects later, const Node& node, Reg value) {
    later.calls &= unit_.changes_outer_lists;
    if (is_at_risk(node, later)) share_if_aliased(node, value);
}

void FunctionCompiler::share_if_aliased(const Node& node, Reg value) {
    if (copies_lists() && (!optimises() || (may_be_aliased(node) && !out_.share_last_item(value))))
        out_.emit(node, Opcode::share, value);
}

void FunctionCompiler::binary_chain(const Node& top, Reg to) {
    const auto spine = left_spine(top);
    const Reg first_free = out_.next_free();
    Reg left = operand((*spine.front())[Role::left], Effects::of((*spine.front())[Role::right]));
    const Reg so_far = left == first_free || spine.size() == 1 ? left : out_.allocate();
    for (const Node* node : spine) {
        const Temporaries temporaries(out_);
        const Reg result = node == &top ? to : so_far;
        if (is_arithmetic(node->operation))
            arithmetic(*node, node->operation, result, left, (*node)[Role::right]);
        else
            logical_step(*node, result, left);
        left = result;
    }
}

Instruction& FunctionCompiler::operate(const Node& origin, Operation operation, Opcode opcode, Reg to, Reg left,
                                       Operand right) {
    Instruction& instruction = out_.emit(origin, opcode, to, left, right);
    instruction.operation = operation;
    instruction.operands = origin.meaning.operands;
    return instruction;
}

Instruction& FunctionCompiler::arithmetic(const Node& origin, Operation operation, Reg to, Reg left,
                                          const Node& right) {
    const int offset = static_cast<int>(operation) - static_cast<int>(Operation::add);
    const auto emit = [&](Opcode opcode, Operand second) -> Instruction& {
        return operate(origin, operation, opcode, to, left, second);
    };
    if (operation > Operation::remainder || !optimises()) return emit(Opcode::binary, operand(right));
    const auto number = small_integer(right);
    if (number && operation == Operation::add) return emit(Opcode::add_integer, *number);
    if (number > 0 && operation == Operation::subtract) return emit(Opcode::add_integer, -*number);
    const auto value = literal(right);
    if (!value) return emit(Opcode::add + offset, operand(right));
    const bool is_divisor = operation > Operation::divide && value->is(Type::integer) && value->integer > 1;
    return emit(Opcode::add_constant + offset, is_divisor ? divisor(value->integer) : constant(*value));
}

void FunctionCompiler::unary(const Node& node, Reg to) {
    if (node.operation == Operation::logical_not) {
        Label is_true;
        branch(node[Role::value], true, is_true, truth_rule(node));
        return load_outcome(node, to, is_true, false);
    }
    Instruction& instruction = out_.emit(node, Opcode::unary, to, operand(node[Role::value]));
    instruction.operation = node.operation;
    instruction.operands = node.meaning.operands;
}

void FunctionCompiler::object(const Node& node, Reg to) {
    const auto members = node.all(Role::item);
    const Reg record = out_.allocate();
    std::vector<std::string> names;
    for (const Node* member : members) {
        names.push_back((*member)[Role::name].text());
        if (const Node& value = (*member)[Role::value]; value.kind == Kind::function)
            closure(value, out_.allocate(), names.back());
        else
            stored_value(value, out_.allocate());
    }
    out_.emit(node, Opcode::new_record, record, record + 1, shape({}, names));
    for (size_t index = 0; index < members.size(); ++index) {
        const Node& value = (*members[index])[Role::value];
        const bool is_literal = value.kind == Kind::function || value.kind == Kind::object;
        if (is_literal || may_be_aliased(value))
            out_.emit(node, Opcode::adopt, record, {}, static_cast<int>(index)).flag = is_literal;
    }
    out_.move(node, to, record);
}

void FunctionCompiler::slice(const Node& node, Reg to) {
    const Reg first = window({node.find(Role::object), node.find(Role::from), node.find(Role::to)});
    if (const Node* step = node.find(Role::step))
        expression(*step, out_.allocate());
    else
        load(node, out_.allocate(), Value::of_integer(1));
    out_.emit(node, Opcode::slice, to, first);
}

void FunctionCompiler::index_instruction(const Node& index, Opcode opcode, Reg value, Reg object, Operand key) {
    if (index.meaning.first_index != 0) {
        const Temporaries temporaries(out_);
        const Reg position = out_.allocate();
        out_.emit(index, Opcode::count_from_one, position, object, key);
        key = position;
    }
    Instruction& instruction = out_.emit(index, opcode, value, object, key);
    instruction.flag = copies_lists() && opcode != Opcode::get_index;
    instruction.operands = index.meaning.operands;
    if (index.meaning.rounds_up) instruction.operation = Operation::identity;
}

} // namespace koine
