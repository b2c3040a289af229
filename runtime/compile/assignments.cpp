// Assignments. The indexes of a target are worked out first, then the value, and only then is the path followed,
// which is when a shared list on it gets copied.
#include "runtime/compile/function_compiler.hpp"

#include <algorithm>

namespace koine {
namespace {

/// `x += v` or `x = x + v`, taken apart.
struct Update {
    const Node* origin = nullptr;
    const Node* old_name = nullptr;
    const Binding* old_value = nullptr;
    const Node* change = nullptr;
};

std::optional<Update> as_update(const Node& assignment) {
    const Node& target = assignment[Role::target];
    if (assignment.kind != Kind::assign) return std::nullopt;
    const Node& value = assignment[Role::value];
    if (assignment.operation != Operation::none)
        return Update{&assignment, &target, target.binding()->old_value, &value};
    if (value.kind != Kind::binary || value.operation != Operation::add) return std::nullopt;
    const Node& left = value[Role::left];
    if (left.kind != target.kind || left.text() != target.text()) return std::nullopt;
    return Update{&value, &left, left.binding(), value.find(Role::right)};
}

/// `x += v` or the like, where that may change a holder itself.
bool updates_holder(const Node& origin) {
    return origin.kind == Kind::assign && origin.meaning.operands == Operands::sequences;
}

bool appends(const Node& origin) {
    return origin.operation == Operation::add && origin.meaning.operands == Operands::appending;
}

} // namespace

void FunctionCompiler::assignment(const Node& node, Result result) {
    const Reg value = is_variable(node[Role::target].kind) ? assign_variable(node) : assign_part(node);
    if (result) out_.move(node, *result, value);
}

void FunctionCompiler::unpack(const Node& node) {
    const Reg items = unpacked_, arguments = window({node.find(Role::value)});
    const Node* spare = node.find(Role::from);
    const int needed = std::stoi(node.text()) - (spare ? 1 : 0);
    load(node, out_.allocate(), Value::of_integer(needed));
    if (spare) load(node, out_.allocate(), Value::of_boolean(true));
    out_.emit(node, Opcode::call_native, arguments, native_site("unpacked", spare ? 3 : 2), items);
    if (spare) out_.emit(node, Opcode::gather_spare, items, std::stoi(spare->text()), needed);
    unpacked_ = items; // The value may have had an `unpack` of its own.
}

/// What an assignment, an input, a declaration or a structure's field puts in its place.
void FunctionCompiler::new_value(const Node& node, Reg to) {
    const Temporaries temporaries(out_);
    const Node* value = node.find(Role::value);
    if (value && value->kind == Kind::function && node.kind == Kind::assign) {
        closure(*value, to, typed_name(node[Role::target]));
    } else if (value) {
        stored_value(*value, to);
    } else if (node.kind == Kind::input) {
        call_library(node, "read_value", {}, to);
    } else if (const Node* type = node.find(Role::type)) {
        const Reg constructor = out_.allocate();
        expression(*type, constructor);
        out_.emit(*type, Opcode::call, constructor, 0, to);
    } else {
        load(node, to, Value::none());
    }
}

Reg FunctionCompiler::assign_variable(const Node& node) {
    const Node& target = node[Role::target];
    const Result home = register_of(*target.binding());
    const Reg value = home ? *home : out_.allocate();
    if (const auto update = as_update(node)) {
        const Temporaries temporaries(out_);
        const bool must_keep = is_at_risk(*update->old_name, Effects::of(*update->change));
        const bool in_place = copies_lists() && appends(*update->origin) && !must_keep;
        Reg old = read(*update->old_name, *update->old_value,
                       in_place ? target.binding()->candidates.front().variable : nullptr);
        if (must_keep) {
            const Reg copy = out_.allocate();
            out_.move(node, copy, old);
            share_if_aliased(target, old = copy);
        }
        arithmetic(*update->origin, update->origin->operation, value, old, *update->change).flag =
            in_place || updates_holder(*update->origin);
    } else {
        new_value(node, value);
    }
    if (!home) write(target, *target.binding(), value);
    return value;
}

Reg FunctionCompiler::assign_part(const Node& node) {
    const Node& target = node[Role::target];
    const Node* given = node.find(Role::value);
    const bool is_index = target.kind == Kind::index;
    const Effects later = given ? Effects::of(*given) : Effects();

    Result root;
    std::vector<Reg> keys;
    if (is_index)
        keys = keys_of(target, later, root);
    else
        root = operand(target[Role::object], later);
    const auto container = [&] {
        return is_index ? walk_to_change(target[Role::object], std::span(keys).first(keys.size() - 1), root) : *root;
    };
    const auto access = [&](Opcode by_index, Opcode by_name, Reg value, Reg object) {
        if (is_index)
            index_instruction(target, by_index, value, object, keys.back());
        else
            out_.emit(target, by_name, value, object, site(target[Role::name].text()));
    };

    Reg value;
    Reg object;
    if (node.operation != Operation::none) {
        value = out_.allocate();
        object = container();
        access(Opcode::get_index, Opcode::get_attribute, value, object);
        arithmetic(node, node.operation, value, value, *given).flag =
            (copies_lists() && appends(node) && optimises()) || updates_holder(node);
    } else {
        const bool is_at_hand = given && (given->binding() || ready_.contains(given));
        value = is_at_hand ? operand(*given) : out_.allocate();
        if (!is_at_hand) new_value(node, value);
        const Node& holder = target[Role::object];
        const Result home = optimises() && is_index && target.meaning.first_index == 0 && copies_lists() &&
                                    holder.binding() && holder.binding()->last_is_set
                                ? register_of(*holder.binding())
                                : std::nullopt;
        if (home) {
            out_.emit(target, Opcode::try_set_unshared, value, *home, keys.back());
            out_.emit(target, is_at_hand ? Opcode::share : Opcode::move, value, value);
        } else if (is_at_hand) {
            share_if_aliased(*given, value);
        }
        object = container();
    }
    access(Opcode::set_index, Opcode::set_attribute, value, object);
    return value;
}

/// The indexes of a[i][j], outermost list first. `root` gets what stands before them, unless that is a variable, or
/// the object, if it is an attribute.
std::vector<Reg> FunctionCompiler::keys_of(const Node& place, Effects later, Result& root) {
    if (place.kind != Kind::index) {
        if (!place.binding()) root = operand(place.kind == Kind::attribute ? place[Role::object] : place, later);
        return {};
    }
    auto keys = keys_of(place[Role::object], later | Effects::of(place[Role::key]), root);
    keys.push_back(operand(place[Role::key], later));
    return keys;
}

/// The value at `place`, ready to be changed.
Reg FunctionCompiler::walk_to_change(const Node& place, std::span<const Reg> keys, Result root) {
    if (place.kind == Kind::index) {
        const Reg container = walk_to_change(place[Role::object], keys.first(keys.size() - 1), root);
        const Reg item = out_.allocate();
        index_instruction(place, Opcode::get_index_to_change, item, container, keys.back());
        return item;
    }
    Reg value = place.binding() ? read(place, *place.binding()) : *root;
    if (place.kind == Kind::attribute) {
        value = out_.allocate();
        out_.emit(place, Opcode::get_attribute, value, *root, site(place[Role::name].text(), place.text()));
    }
    if (!copies_lists()) return value;

    if (!place.binding() && place.kind != Kind::attribute) out_.emit(place, Opcode::share, value);
    out_.emit(place, Opcode::own, value);
    if (place.kind == Kind::attribute)
        out_.emit(place, Opcode::set_attribute, value, *root, site(place[Role::name].text())).flag = true;
    else if (place.binding() && !place.binding()->candidates.empty() && register_of(*place.binding()) != value)
        write(place, *place.binding(), value);
    return value;
}

Reg FunctionCompiler::receiver_to_change(const Node& place) {
    Result root;
    const auto keys = keys_of(place, {}, root);
    return walk_to_change(place, keys, root);
}

} // namespace koine
