// What the library's functions and methods give, by the signatures that they declare.
#include "convert/inference/inference.hpp"
#include "runtime/library/kinds.hpp"
#include "runtime/library/library.hpp"

namespace koine {

using namespace may_be;

Abstract Inference::lose(const Values& arguments) {
    for (const Abstract& argument : arguments)
        shapes_.escape(argument);
    return Shapes::unknown();
}

Abstract Inference::library_function(const Node& origin, const std::string& id, const Values& arguments) {
    const Native& native = library().functions().at(id);
    if (const auto update = update_named_by(origin);
        update && (arguments.front().types & (array | container | dictionary)) == 0)
        return operate(origin, *update, Operands::sequences, arguments[0], arguments[1]);
    if (native.signature.gives.from != From::operation || arguments.empty())
        return library_result(origin, native, arguments);
    const auto operation = static_cast<Operation>(native.variant);
    if (is_unary(operation)) return unary(operation, arguments.front());
    auto rule = arguments.size() == 2 ? std::optional(Operands::mixed) : std::nullopt;
    if (arguments.size() == 3 && origin.parts.back().node->kind == Kind::text)
        rule = find_operands(origin.parts.back().node->text());
    return rule ? operate(origin, operation, *rule, arguments[0], arguments[1])
                : library_result(origin, native, arguments);
}

Abstract Inference::library_method(const Node& origin, const Node& attribute, Abstract receiver, Values arguments) {
    arguments.insert(arguments.begin(), receiver);
    Abstract result;
    for (const Native* native : library().methods().at(attribute.text()).overloads) {
        if ((native->receivers & receiver.types) == 0) continue;
        if (native->signature.does >= Does::change) note_change(attribute[Role::object]);
        const bool operates = native->signature.gives.from == From::operation && arguments.size() == 2;
        result = shapes_.join(result, operates ? operate(attribute, static_cast<Operation>(native->variant),
                                                         Operands::same_type, receiver, arguments[1])
                                               : library_result(origin, *native, arguments));
    }
    return result;
}

Abstract Inference::library_result(const Node& origin, const Native& native, const Values& arguments) {
    if (arguments.size() < native.least || (native.most != any_number && arguments.size() > native.most)) return {};
    const Gives& gives = native.signature.gives;
    const Abstract first = arguments.empty() ? Abstract() : arguments.front();
    switch (gives.from) {
    case From::rounding:
        if (arguments.size() == 1) return {within(first.types, natural | boolean) ? natural : integer};
        [[fallthrough]];
    case From::nothing: knowledge_.can_tell_tolerance |= (gives.types & decimal) != 0; return {gives.types};
    case From::position: return arguments.size() < 3 ? Abstract{integer} : shapes_.join(first, {integer});
    case From::magnitude: return {static_cast<TypeSet>(natural | (first.types & decimal))};
    case From::opposite:
        return {
            static_cast<TypeSet>((first.types & (boolean | decimal)) | ((first.types & number) != 0 ? integer : 0))};
    case From::indexing:
        return shapes_.join(shapes_.get(first, Shapes::item), (first.types & record) != 0
                                                                  ? lose(arguments)
                                                                  : Abstract{static_cast<TypeSet>(first.types & text)});
    case From::item_or_last:
        return shapes_.join(shapes_.get(first, Shapes::item),
                            arguments.size() > 2 ? arguments[2] : Abstract{gives.types});
    case From::ranking: return ranking(origin, native, arguments);
    case From::zipping: {
        const Abstract row = copy_items(origin, array, items_of(first));
        shapes_.put(first, Shapes::item, row);
        return {array, first.shape};
    }
    case From::extending:
        if ((first.types & dictionary) != 0) lose(arguments);
        shapes_.put(first, Shapes::item, items_of(arguments.back()));
        shapes_.mark(items_of(arguments.back()), trait::aliased);
        return {none};
    case From::likeness: return native.most == 2 ? shapes_.join(first, arguments[1]) : first;
    case From::choice: return any_of_operands(arguments);
    case From::total:
        return {calculate(origin, Operation::add, natural, (any_of_operands(arguments).types & number) | natural)};
    case From::item: return shapes_.join(shapes_.get(first, Shapes::item), {gives.types});
    case From::storing: shapes_.put(first, Shapes::item, arguments.back()); return {none};
    case From::clearing: shapes_.put(first, Shapes::item, {none}); return {none};
    case From::counting: return span(origin, arguments);
    case From::operation:
    case From::anywhere: knowledge_.can_tell_tolerance |= !native.is_method; return lose(arguments);
    default: {
        const Abstract holder = new_holder(origin, gives, arguments);
        shapes_.mark(holder, (gives.grows ? trait::lazy : 0) | (arguments.empty() ? trait::starts_empty : 0));
        return holder;
    }
    }
}

Abstract Inference::ranking(const Node& origin, const Native& native, const Values& arguments) {
    const Abstract item = items_of(arguments.front());
    if (arguments.size() > 1) apply(arguments[1], {item}, true);
    shapes_.mark(item, trait::aliased);
    if (native.is_method) return {none};
    return native.signature.gives.types == array ? copy_items(origin, array, arguments.front()) : item;
}

/// The arguments, or the items of the only one.
Abstract Inference::any_of_operands(const Values& arguments) {
    const Abstract first = arguments.front();
    if (arguments.size() == 1 && (first.types & (array | container | dictionary)) != 0)
        return shapes_.join(items_of(first), {static_cast<TypeSet>(first.types & simple)});
    Abstract all;
    for (const Abstract& argument : arguments)
        all = shapes_.join(all, argument);
    return all;
}

Abstract Inference::new_holder(const Node& origin, const Gives& gives, const Values& arguments) {
    const Abstract first = arguments.empty() ? Abstract() : arguments.front();
    switch (gives.from) {
    case From::typing: {
        knowledge_.can_tell_tolerance = true;
        const Abstract typed = fresh(origin, gives.types);
        shapes_.put(typed, Shapes::item, typed);
        shapes_.put(typed, Shapes::key, typed);
        return typed;
    }
    case From::filling: {
        const Abstract list = fresh(origin, gives.types);
        shapes_.put(list, Shapes::item, first);
        return list;
    }
    case From::texts: return copy_items(origin, gives.types, {text});
    case From::values: return copy_items(origin, gives.types, {array, first.shape});
    case From::reversal:
        return shapes_.join(copy_items(origin, within(first.types, text) ? 0 : array, first),
                            {static_cast<TypeSet>(first.types & text)});
    case From::construction: {
        const Abstract made = copy_items(origin, gives.types, arguments.empty() ? first : arguments.back());
        if ((first.types & number) != 0) shapes_.put(made, Shapes::item, {none});
        return made;
    }
    case From::listing:
        for (const Abstract& argument : arguments) {
            shapes_.put(fresh(origin, gives.types), Shapes::item, argument);
            shapes_.mark(argument, trait::aliased);
        }
        break;
    case From::both: copy_items(origin, gives.types, arguments[1]); break;
    case From::filtering:
    case From::mapping: {
        const Abstract answer = apply(arguments[1], {items_of(first)}, true);
        shapes_.mark(items_of(first), trait::aliased);
        if (gives.from == From::filtering) break;
        const Abstract answers = fresh(origin, gives.types);
        shapes_.put(answers, Shapes::item, answer);
        return answers;
    }
    default: break;
    }
    return copy_items(origin, gives.types, first);
}

Abstract Inference::span(const Node& origin, const Values& arguments) {
    const auto numbers_in = [&](const Abstract& value) {
        return static_cast<TypeSet>((value.types | items_of(value).types) & number);
    };
    const TypeSet start = arguments.size() == 1 ? natural : numbers_in(arguments[0]);
    const Abstract numbers{
        calculate(origin, Operation::add, start, arguments.size() > 2 ? numbers_in(arguments[2]) : natural)};
    const Abstract list = fresh(origin, array);
    if ((arguments[0].types & number) != 0) shapes_.put(list, Shapes::item, numbers);
    if ((arguments[0].types & array) == 0) return list;
    // A point is a list like the one that the span starts from.
    shapes_.put(arguments[0], Shapes::item, numbers);
    shapes_.put(list, Shapes::item, {array, arguments[0].shape});
    return list;
}

} // namespace koine
