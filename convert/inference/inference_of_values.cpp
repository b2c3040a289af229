#include "convert/inference/inference.hpp"

#include "convert/inference/tree_queries.hpp"
#include "runtime/library/library.hpp"

#include <cmath>

namespace koine {

using namespace may_be;

Abstract Inference::fresh(const Node& origin, TypeSet types) {
    int& shape = made_shapes_[&origin];
    if (shape == 0) shape = shapes_.make();
    constexpr size_t long_list = 1000;
    if (origin.kind != Kind::list || origin.parts.size() >= long_list) shapes_.mark({types, shape}, trait::may_be_long);
    return {types, shape};
}

/// What a loop over the value gives.
Abstract Inference::items_of(Abstract holder) {
    if ((holder.types & record) != 0 && knowledge_.has_overloads) return Shapes::unknown();
    Abstract items{static_cast<TypeSet>(holder.types & text)};
    if ((holder.types & (array | container)) != 0) items = shapes_.join(items, shapes_.get(holder, Shapes::item));
    if ((holder.types & dictionary) != 0) items = shapes_.join(items, shapes_.get(holder, Shapes::key));
    return items;
}

Abstract Inference::copy_items(const Node& origin, TypeSet types, Abstract from) {
    const Abstract copy = fresh(origin, types);
    shapes_.put(copy, Shapes::item, items_of(from));
    shapes_.mark(items_of(from), trait::aliased);
    return copy;
}

Abstract Inference::expression(const Node& node, bool is_used) {
    switch (node.kind) {
    case Kind::number: {
        if (node.text().find_first_of(".eE") == std::string::npos) return {natural};
        constexpr double widest_tolerance = 0.001;
        const double value = std::strtod(node.text().c_str(), nullptr);
        const bool is_near_whole =
            std::abs(value - std::round(value)) <= std::max(program_.semantics.tolerance, widest_tolerance);
        knowledge_.can_tell_tolerance |= is_near_whole;
        return {static_cast<TypeSet>(decimal | (is_near_whole ? natural : 0))};
    }
    case Kind::text: return {text};
    case Kind::true_value:
    case Kind::false_value: return {boolean};
    case Kind::none_value: return {none};
    case Kind::instance:
        if (is_used) expose_variables(*(function_ ? function_ : program_.root)->scope());
        return {record};
    case Kind::function: return callable(node);
    case Kind::unary: return unary(node.operation, visit(node[Role::value]));
    case Kind::binary: return chain(node);
    case Kind::call: return call(node, is_used);
    case Kind::library_call: {
        const Values arguments = operands(node.all(Role::argument));
        if (!assumed_.inputs.contains(&node)) return library_function(node, node.text(), arguments);
        knowledge_.can_tell_tolerance |= (assumed_.inputs.at(&node) & decimal) != 0;
        return {assumed_.inputs.at(&node)};
    }
    case Kind::index: return index(node);
    case Kind::attribute: {
        const Abstract object = visit(node[Role::object]);
        const Abstract own = attribute(node, object);
        if (node.text().empty() || object.types == record) return own;
        const bool is_property = library().methods().at(node.text()).is_property;
        return shapes_.join(own, is_property ? library_method(node, node, object, {}) : lose({object}));
    }
    case Kind::slice: {
        const Abstract whole = operands({node.find(Role::object), node.find(Role::from), node.find(Role::to)}).front();
        if (node.find(Role::step)) visit(node[Role::step]);
        shapes_.mark(items_of(whole), trait::aliased);
        return {static_cast<TypeSet>(whole.types & (text | array)), whole.shape};
    }
    case Kind::list: {
        const Abstract list = fresh(node, array);
        shapes_.mark(list, (node.meaning.grows ? trait::lazy : 0) | (node.parts.empty() ? trait::starts_empty : 0));
        for (const Node* item : node.all(Role::item))
            shapes_.put(list, Shapes::item, stored(*item));
        return list;
    }
    case Kind::dictionary: {
        const Abstract table = fresh(node, dictionary);
        for (const Node* pair : node.all(Role::item)) {
            shapes_.put(table, Shapes::key, stored((*pair)[Role::key]));
            shapes_.put(table, Shapes::item, stored((*pair)[Role::value]));
        }
        return table;
    }
    case Kind::object:
        for (const Node* member : node.all(Role::item)) {
            const Abstract value = stored((*member)[Role::value]);
            shapes_.flow(attributes_[(*member)[Role::name].text()], value);
            if (is_open_) shapes_.escape(value);
        }
        return {record};
    default: return read(node);
    }
}

/// A list that waits to be used while a later operand changes some list is held twice in the meantime.
Inference::Values Inference::operands(const std::vector<Node*>& nodes) {
    Values values;
    for (const Node* node : nodes) {
        const size_t changes_before = changes_seen_;
        const Abstract value = visit(*node);
        for (size_t earlier = 0; earlier < values.size() && changes_seen_ != changes_before; ++earlier)
            note_kept(*nodes[earlier], values[earlier], trait::aliased);
        values.push_back(value);
    }
    return values;
}

Abstract Inference::chain(const Node& top) {
    const auto spine = left_spine(top);
    Abstract value = visit((*spine.front())[Role::left]);
    for (const Node* node : spine) {
        const Node& left = (*node)[Role::left];
        const Node& right = (*node)[Role::right];
        // Only a text can be joined with none.
        const auto spares_none = [&](const Node& side, const Node& other) {
            if (node->operation == Operation::add && (values_[&other].types & (text | record)) != 0 &&
                none_is_error_.erase(&side))
                shapes_.note_progress();
        };
        const size_t changes_before = changes_seen_;
        const Abstract second = visit(right);
        if (changes_seen_ != changes_before) note_kept(left, value, trait::aliased);
        spares_none(left, right);
        spares_none(right, left);
        value = values_[node] = operate(*node, node->operation, node->meaning.operands, value, second);
    }
    return value;
}

TypeSet Inference::calculate(const Node& origin, Operation operation, TypeSet left, TypeSet right) {
    const TypeSet both = left | right;
    const bool is_decimal = (both & decimal) != 0;
    const TypeSet whole = both == natural && operation != Operation::subtract ? natural : integer;
    if (operation == Operation::divide_flooring || operation == Operation::divide_truncating) return whole;
    // A small divisor leaves a fraction that is far from whole.
    const Node* divisor = origin.kind == Kind::binary ? origin.find(Role::right) : nullptr;
    const Node* counted = divisor ? measured(*divisor) : nullptr;
    const bool counts_few =
        counted && (values_[counted].types & ~array) == 0 && !shapes_.has(values_[counted], trait::may_be_long);
    const bool is_coarse = operation == Operation::divide && divisor &&
                           (counts_few || std::abs(integer_literal(*divisor).value_or(1000)) < 1000);
    const bool may_be_fraction =
        is_decimal || operation == Operation::divide || (operation == Operation::power && right != natural);
    knowledge_.can_tell_tolerance |= may_be_fraction && (is_decimal || !is_coarse);
    if (may_be_fraction) return whole | decimal;
    return operation == Operation::modulo && right == natural ? natural : whole;
}

Abstract Inference::operate(const Node& origin, Operation operation, Operands rule, Abstract left, Abstract right) {
    const bool may_overload = ((left.types | right.types) & record) != 0 && knowledge_.has_overloads;
    if (may_overload) lose({left, right});
    if (is_comparison(operation) || is_logical(operation)) return {boolean};
    if (!is_arithmetic(operation) && rule == Operands::sequences && !within(left.types | right.types, simple))
        return shapes_.join(shapes_.join(left, right), {integer | boolean});
    if (!is_arithmetic(operation)) {
        const TypeSet both = left.types | right.types;
        const bool may_give_bits = rule == Operands::sequences
                                       ? (both & integer) != 0
                                       : (left.types & integer) != 0 && (right.types & integer) != 0;
        const TypeSet bits = !may_give_bits ? 0 : (both & negative) == 0 ? natural : integer;
        return {static_cast<TypeSet>(bits | (within(both, integer) ? 0 : boolean))};
    }
    Abstract result = may_overload && (left.types & record) != 0 ? Shapes::unknown() : Abstract();
    for_each_pair(left.types, right.types, [&](TypeSet a, TypeSet b) {
        if (a == array || b == array) {
            shapes_.mark(left, trait::may_be_long);
            shapes_.mark(right, trait::may_be_long);
        }
        switch (behaviour_of(operation, rule, a, b)) {
        case Behaviour::numeric:
        case Behaviour::counts_booleans:
            result.types |= calculate(origin, operation, a == boolean ? natural : a, b == boolean ? natural : b);
            break;
        case Behaviour::floors_decimals: result.types |= number; break;
        case Behaviour::repeats_list:
        case Behaviour::combines_sets: {
            const Abstract row = within(a, integer | boolean) ? right : left;
            shapes_.mark(items_of(row), trait::aliased);
            result = shapes_.join(result, {static_cast<TypeSet>((a | b) & ~(integer | boolean)), row.shape});
            break;
        }
        case Behaviour::boolean_logic: result.types |= boolean; break;
        case Behaviour::joins_texts:
        case Behaviour::joins_as_text:
        case Behaviour::fills_in:
        case Behaviour::repeats: result.types |= text; break;
        case Behaviour::joins_lists: shapes_.join(left, right); [[fallthrough]];
        case Behaviour::removes:
            shapes_.mark(items_of(left), trait::aliased);
            result = shapes_.join(result, {array, left.shape});
            break;
        case Behaviour::appends:
            shapes_.put(left, Shapes::item, right);
            shapes_.mark(items_of(left), trait::aliased);
            result = shapes_.join(result, {array, left.shape});
            break;
        default: break;
        }
    });
    return result;
}

Abstract Inference::unary(Operation operation, Abstract operand) {
    if (operation == Operation::logical_not) return {boolean};
    if (operation == Operation::bitwise_not)
        return {static_cast<TypeSet>(((operand.types & integer) != 0 ? natural : 0) |
                                     (within(operand.types, integer) ? 0 : boolean))};
    return {static_cast<TypeSet>(operand.types == 0 ? 0 : integer | (operand.types & decimal))};
}

Abstract Inference::index(const Node& node) {
    const bool is_written = written_.contains(&node);
    const Values parts = operands({node.find(Role::object), node.find(Role::key)});
    const Abstract object = parts.front();
    if ((object.types & record) != 0 && knowledge_.has_overloads) return lose(parts);
    if ((object.types & dictionary) != 0 && is_written) shapes_.put(object, Shapes::key, parts.back());

    const bool is_lazy = (object.types & array) != 0 && shapes_.has(object, trait::lazy);
    const bool is_caught = knowledge_.nodes[&node].errors_matter;
    // Filling a list that begins empty is no slip, and no assumption covers it.
    const bool is_assumed = assumed_.indexes_fit && !is_caught && (object.types & dictionary) == 0 &&
                            !(is_written && shapes_.has(object, trait::starts_empty));
    const bool is_safe =
        evidence_.in_range.contains(&node) || (!is_caught && none_is_error_.contains(&node)) || is_assumed;
    knowledge_.nodes[&node].is_within = is_safe;
    if (!is_safe) shapes_.mark(object, (is_lazy ? trait::used_past_end : 0) | (is_caught ? trait::error_is_caught : 0));
    if (!evidence_.in_range.contains(&node) && !is_assumed && (is_written || !none_is_error_.contains(&node)))
        shapes_.mark(object, trait::index_unproven);
    if (is_lazy && is_written && !is_safe) shapes_.put(object, Shapes::item, {none});
    const Node& holder = node[Role::object];
    // Assigning to a[i][j] makes a[i] if it is missing.
    if (is_written && holder.kind == Kind::index && shapes_.has(values_[&holder[Role::object]], trait::lazy) &&
        (object.types & none) != 0) {
        const Abstract made = fresh(node, array);
        shapes_.mark(made, trait::lazy);
        shapes_.put(values_[&holder[Role::object]], Shapes::item, made);
        shapes_.mark(values_[&holder[Role::object]], trait::used_past_end);
    }

    Abstract item{static_cast<TypeSet>(
        (object.types & text) |
        (((object.types & dictionary) != 0 && node.meaning.operands != Operands::sequences) || (is_lazy && !is_safe)
             ? none
             : 0))};
    return (object.types & (array | container | dictionary)) != 0
               ? shapes_.join(item, shapes_.get(object, Shapes::item))
               : item;
}

Abstract Inference::attribute(const Node& node, Abstract object) {
    if ((object.types & record) == 0) return {};
    return is_open_ || has_host_ ? Shapes::unknown() : attributes_[node[Role::name].text()];
}

Abstract Inference::call(const Node& node, bool is_used) {
    const Node& callee = node[Role::callee];
    const bool is_method = callee.kind == Kind::attribute;
    const Abstract receiver = is_method ? visit(callee[Role::object]) : Abstract();
    const Abstract function = is_method ? values_[&callee] = attribute(callee, receiver) : visit(callee);
    const auto nodes = node.all(Role::argument);
    const Values arguments = operands(nodes);
    for (size_t index = 0; index < nodes.size(); ++index)
        note_kept(*nodes[index], arguments[index], function.types != 0 ? trait::lent : trait::aliased);
    const Abstract result = apply(function, arguments, is_used);
    return is_method && !callee.text().empty() ? shapes_.join(result, library_method(node, callee, receiver, arguments))
                                               : result;
}

Abstract Inference::apply(Abstract callee, const Values& arguments, bool is_used) {
    if ((callee.types & record) != 0 && knowledge_.has_overloads) callee = shapes_.join(callee, Shapes::unknown());
    if ((callee.types & function) == 0) return {};
    for (size_t index = 0; index < arguments.size(); ++index)
        shapes_.put(callee, Shapes::result + 1 + index, arguments[index]);
    changes_seen_ += calls_change_lists_ ? 1 : 0;
    shapes_.mark(callee, is_used ? trait::result_used : 0);
    knowledge_.can_tell_tolerance |= shapes_.get(callee, Shapes::result).types == anything;
    return shapes_.get(callee, Shapes::result);
}

} // namespace koine
