// The type that a value has by its declarations. Bounds, records and the like are also followed into undeclared names.
#include "parser/lower/lowering.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

using Base = DeclaredType::Base;

Base base_called(const std::string& name) {
    static const std::map<std::string, Base> bases = {{"integer", Base::integer},
                                                      {"real", Base::real},
                                                      {"text", Base::text},
                                                      {"character", Base::character},
                                                      {"boolean", Base::boolean},
                                                      {"date", Base::date},
                                                      {"length", Base::integer},
                                                      {"to_integer", Base::integer},
                                                      {"to_number", Base::real},
                                                      {"to_text", Base::text},
                                                      {"random_integer", Base::integer},
                                                      {"square_root", Base::real}};
    return bases.contains(name) ? bases.at(name) : Base::unknown;
}

/// Returns whether that was news.
bool learn(Lowering& lowering, Named& named, const DeclaredType& found, const Node& where) {
    if (found.base < Base::date) return false;
    const DeclaredType& known = *named.type;
    if (known.base == Base::unknown || (known.base == Base::array && !known.first && found.first)) {
        named.type = &found;
        named.is_inferred = true;
        return true;
    }
    if (named.is_inferred && known.first && found.first && known.first != found.first)
        lowering.mistake(where,
                         Message("name.bounds_differ").with("first", known.written).with("second", found.written));
    return false;
}

} // namespace

const DeclaredType& Lowering::plain(Base base) {
    return plain_types_.try_emplace(base, DeclaredType{base}).first->second;
}

const DeclaredType& Lowering::type_of(const Node& value, Routine& from) {
    if (const Builtin* builtin = builtin_of(value, from)) return plain(base_called(builtin->result));
    const auto item_of = [](const DeclaredType& holder) -> const DeclaredType& {
        return holder.item ? *holder.item : unknown_type;
    };
    switch (value.kind) {
    case Kind::number:
        return plain(value.text().find_first_of(".eE") == std::string::npos ? Base::integer : Base::real);
    case Kind::text: return plain(count_code_points(value.text()) <= 1 ? Base::character : Base::text);
    case Kind::true_value:
    case Kind::false_value: return plain(Base::boolean);
    case Kind::name: return find(value, from) ? *find(value, from)->type : unknown_type;
    case Kind::attribute:
        return members.type_of_field(type_of(value[Role::object], from).name, value[Role::name].text());
    case Kind::index: {
        const DeclaredType& holder = type_of(value[Role::object], from);
        return holder.is_text() ? plain(Base::character) : item_of(holder);
    }
    case Kind::unary:
        return value.operation == Operation::logical_not ? plain(Base::boolean) : type_of(value[Role::value], from);
    case Kind::binary: return type_of_operation(value, from);
    case Kind::short_value:
        return value.text() == "pointed_at" ? item_of(type_of(value[Role::value], from)) : plain(Base::pointer);
    case Kind::call:
    case Kind::library_call: break;
    default: return unknown_type;
    }
    const Routine* callee = callee_of(value, from);
    if (!callee) return plain(base_called(library_of(value, from)));
    const bool makes_record = callee->node->kind == Kind::structure;
    if (!makes_record && !classes.contains(callee->node)) return *callee->result.type;
    const Node* name = callee->node->find(Role::target); // Gone if the name is defined twice.
    return name ? keep({makes_record ? Base::record : Base::object, name->text(), name->text()}) : unknown_type;
}

const DeclaredType& Lowering::type_of_operation(const Node& top, Routine& from) {
    constexpr size_t longest_followed = 50;
    if (!is_arithmetic(top.operation))
        return plain(is_comparison(top.operation) || is_logical(top.operation) ? Base::boolean : Base::unknown);
    size_t length = 0;
    for (const Node* node = &top; node->kind == Kind::binary; node = node->find(Role::left))
        if (++length > longest_followed) return unknown_type;
    const DeclaredType& left = type_of(top[Role::left], from);
    const DeclaredType& right = type_of(top[Role::right], from);
    if (left.base == Base::enumeration && right.base == Base::integer) return left;
    if (left.is_text() && top.operation == Operation::add) return plain(Base::text);
    if (!left.is_number() || !right.is_number()) return unknown_type;
    const bool stays_whole = left.base == Base::integer && right.base == Base::integer &&
                             top.operation != Operation::divide && top.operation != Operation::power;
    return plain(stays_whole ? Base::integer : Base::real);
}

std::string Lowering::library_of(const Node& node, Routine& from) {
    if (node.kind == Kind::library_call) return node.text();
    const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::name && !find(*callee, from) ? vocabulary.find_function(callee->text()) : "";
}

void infer_types(Lowering& lowering) {
    constexpr int most_rounds = 6; // As far as an array is usually handed on, against the order of the text.
    bool has_changed = true;
    for (int round = 0; round < most_rounds && has_changed; ++round) {
        has_changed = round == 0;
        lowering.each_node([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) {
            if (node.kind == Kind::call && lowering.dialect.syntax.round_indexes && node.parts.size() > 1 &&
                lowering.type_of(node[Role::callee], routine).base == Base::array) {
                node.kind = Kind::index;
                has_changed = true;
                for (Part& part : node.parts)
                    part.role = part.role == Role::callee ? Role::object : Role::key;
            }
            if (node.kind == Kind::index) nest_indexes(node, lowering.program);
            const Node* value =
                node.kind == Kind::assign || node.kind == Kind::return_value ? node.find(Role::value) : nullptr;
            Named* holder = !value                      ? nullptr
                            : node.kind == Kind::assign ? lowering.find(node[Role::target], routine)
                                                        : &routine.result;
            // Keys must be nested before an item's type can be told.
            if (round == 0) return;
            if (holder) has_changed |= learn(lowering, *holder, lowering.type_of(*value, routine), *value);
            Routine* callee = lowering.callee_of(node, routine);
            const Nodes arguments = callee ? node.all(Role::argument) : Nodes();
            for (size_t index = 0; index < arguments.size() && index < callee->parameters.size(); ++index)
                has_changed |= learn(lowering, callee->names.at(callee->parameters[index]),
                                     lowering.type_of(*arguments[index], routine), *arguments[index]);
        });
    }
}

} // namespace koine
