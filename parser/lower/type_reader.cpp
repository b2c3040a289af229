#include "parser/lower/type_reader.hpp"

#include "parser/source/suggest.hpp"

namespace koine {
namespace {

using Base = DeclaredType::Base;

constexpr int deepest_type = 24;

} // namespace

TypeReader::TypeReader(Lowering& lowering) : lowering_(lowering) {
    lowering.each_node([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) {
        const auto is_only_a_type = [](const Node& each) {
            return is_construct(each, "type_alias") || is_construct(each, "enumeration");
        };
        if (node.kind != Kind::structure && !lowering.classes.contains(&node) && !is_only_a_type(node)) return;
        // Such a name holds in the whole program, wherever it is defined.
        const Node &name = node[Role::target], &first = *definitions_.emplace(name.text(), &node).first->second;
        if ((is_only_a_type(node) || is_only_a_type(first)) && node.span().text() != first.span().text())
            lowering.mistake(name, Message("name.repeated").with("name", name.span().text()),
                             Message("hint.other_name"));
    });
}

const DeclaredType& TypeReader::read(const Node* type, Routine& routine, int depth) {
    static const std::map<std::string, Base> plain = {
        {"integer_type", Base::integer},     {"real_type", Base::real},       {"text_type", Base::text},
        {"character_type", Base::character}, {"boolean_type", Base::boolean}, {"date_type", Base::date}};
    if (!type || type->kind != Kind::short_statement || depth > deepest_type) return unknown_type;
    const std::string written(type->span().text());
    if (plain.contains(type->text())) return lowering_.keep({plain.at(type->text()), written});
    if (type->text() == "pointer_type")
        return lowering_.keep({Base::pointer, written, {}, &read(type->find(Role::type), routine, depth + 1)});
    if (type->text() == "array_type") return array(*type, routine, depth);
    return type->text() == "named_type" ? named(*type, routine, depth) : unknown_type;
}

const DeclaredType& TypeReader::array(const Node& type, Routine& routine, int depth) {
    const std::string written(type.span().text());
    const DeclaredType* made = &read(type.find(Role::type), routine, depth + 1);
    const Nodes all_bounds = type.all(Role::key);
    if (all_bounds.empty()) return lowering_.keep({Base::array, written, {}, made});
    for (auto bounds = all_bounds.rbegin(); bounds != all_bounds.rend(); ++bounds) {
        const Node& from = (**bounds)[Role::from];
        const auto first = constant_value(from, routine);
        if (!first) lowering_.mistake(from, Message("name.lower_bound"));
        LinearForm size{.constant = 1 - first.value_or(0)};
        size.add((**bounds)[Role::to]);
        made = &lowering_.keep({Base::array, written, {}, made, first.value_or(0), &lowering_.sum(**bounds, size)});
    }
    return *made;
}

const DeclaredType& TypeReader::named(const Node& type, Routine& routine, int depth) {
    const std::string& name = type[Role::name].text();
    const auto found = definitions_.find(name);
    if (found == definitions_.end()) {
        std::vector<std::string> known;
        for (const auto& entry : definitions_)
            known.push_back(entry.first);
        for (const Form& form : lowering_.dialect.own_forms)
            if (form.construct->family == "type" && form.starts_with_word())
                known.push_back(lowering_.vocabulary.written_keyword(form.elements.front().text));
        lowering_.mistake(type, Message("name.no_such_type").with("name", name), suggest_or_list(name, known));
        return unknown_type;
    }
    const Node& definition = *found->second;
    if (is_construct(definition, "type_alias")) return read(definition.find(Role::type), routine, depth + 1);
    const Base base = definition.kind == Kind::structure         ? Base::record
                      : definition.kind == Kind::short_statement ? Base::enumeration
                                                                 : Base::object;
    return lowering_.keep({base, name, name});
}

const DeclaredType& TypeReader::sized(const Node& written, const DeclaredType& item) {
    const Nodes sizes = written.all(Role::key);
    const DeclaredType* made = &item;
    for (auto size = sizes.rbegin(); size != sizes.rend(); ++size)
        made = &lowering_.keep(
            {Base::array, std::string(written.span().text()), {}, made, lowering_.first_index(), *size});
    return *made;
}

std::optional<int64_t> TypeReader::constant_value(const Node& value, Routine& routine, int depth) {
    if (const Named* named = lowering_.find(value, routine)) return named->value;
    const bool is_sum =
        value.kind == Kind::binary && (value.operation == Operation::add || value.operation == Operation::subtract);
    if (!is_sum || depth > deepest_type) return small_integer(value);
    const auto left = constant_value(value[Role::left], routine, depth + 1);
    const auto right = constant_value(value[Role::right], routine, depth + 1);
    constexpr int64_t largest = int64_t{1} << 52;
    if (!left || !right || std::abs(*left) > largest || std::abs(*right) > largest) return std::nullopt;
    return value.operation == Operation::add ? *left + *right : *left - *right;
}

Node& TypeReader::first_value(const DeclaredType& type, const Node& origin) {
    if (type.is_number() || type.base == Base::date || type.base == Base::enumeration)
        return lowering_.number(origin, 0);
    if (type.is_text()) return lowering_.text(origin, "");
    if (type.base == Base::boolean) return lowering_.make(Kind::false_value, origin);
    if (type.base == Base::record) return lowering_.call(origin, lowering_.name(origin, type.name), {});
    if (type.base == Base::array && !type.size) return lowering_.list(origin, {});
    if (type.base == Base::array)
        return lowering_.library(origin, "filled",
                                 {&first_value(*type.item, origin), &lowering_.build.copy(*type.size)});
    return lowering_.rules.unset_is_zero ? lowering_.number(origin, 0) : lowering_.make(Kind::none_value, origin);
}

} // namespace koine
