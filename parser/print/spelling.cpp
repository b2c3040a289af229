#include "parser/print/spelling.hpp"

#include <algorithm>

namespace koine {
namespace {

std::string_view construct_name(const Node& node, Kind parent) {
    switch (node.kind) {
    case Kind::short_value:
    case Kind::short_statement:
    case Kind::library_call: return node.text();
    case Kind::field: return parent == Kind::object ? "member" : "field";
    case Kind::otherwise: return parent == Kind::match ? "otherwise" : "else";
    case Kind::assign:
        if (node.operation == Operation::none) return "assign";
        return node.find(Role::value) ? "update" : node.operation == Operation::add ? "increment" : "decrement";
    default: {
        const auto construct = std::ranges::find(constructs(), node.kind, &Construct::kind);
        return construct == constructs().end() ? std::string_view() : construct->name;
    }
    }
}

bool has_room(const Form& form, const Node& node) {
    return std::ranges::all_of(form.construct->holes, [&](const Hole& hole) {
        const auto parts = parts_for(hole, node);
        const Element* element = form.find(hole);
        const auto shares_role = [&](const Hole& other) { return other.role == hole.role && form.find(other); };
        if (!element && node.kind == Kind::library_call && std::ranges::any_of(form.construct->holes, shares_role))
            return hole.position > 0 || std::ssize(parts) <= std::ranges::count_if(form.construct->holes, shares_role);
        if (parts.empty()) {
            const bool may_be_empty = hole.accepts == Accepts::clause || hole.accepts == Accepts::arithmetic_operator;
            return may_be_empty || std::ranges::none_of(form.elements, [&](const Element& each) {
                       return each.hole == &hole && (!each.is_list || hole.accepts == Accepts::part);
                   });
        }
        if (!element || (parts.size() > 1 && !element->is_list && hole.accepts != Accepts::clause)) return false;
        if (hole.clause == "type" &&
            (element->accepts == Accepts::part) != (parts.front()->kind == Kind::short_statement))
            return false;
        if (element->accepts == Accepts::statement && element->holds_lines()) return parts.front()->parts.size() == 1;
        return element->accepts != Accepts::variable || hole.role == Role::parameter ||
               parts.front()->kind == Kind::name;
    });
}

} // namespace

std::vector<Node*> parts_for(const Hole& hole, const Node& node) {
    if (hole.accepts == Accepts::arithmetic_operator) return {};
    if (node.kind == Kind::block) return {const_cast<Node*>(&node)};
    auto parts = node.all(hole.role);
    if (hole.position > 0)
        return parts.size() < static_cast<size_t>(hole.position) ? std::vector<Node*>()
                                                                 : std::vector{parts[hole.position - 1]};
    if (hole.role == Role::clause && hole.accepts == Accepts::clause)
        std::erase_if(parts, [&](const Node* part) { return (part->kind == Kind::otherwise) == hole.repeats(); });
    return parts;
}

Spelling::Spelling(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {
    const Dialect& dialect = vocabulary.dialect();
    for (const Form* form : dialect.forms())
        forms_[form->name].push_back(form);
    for (size_t level = 0; level < dialect.operators.size(); ++level)
        for (const Operator& op : dialect.operators[level].operators)
            operators_.try_emplace(op.operation, Placed{&op, static_cast<int>(level), dialect.operators[level].binds});
}

const Form* Spelling::form_for(const Node& node, Kind parent) const {
    if (const auto fixed = prescribed_.find(&node); fixed != prescribed_.end()) return fixed->second;
    const auto forms = forms_.find(construct_name(node, parent));
    if (forms == forms_.end()) return nullptr;
    const auto fitting = std::ranges::find_if(forms->second, [&](const Form* form) { return has_room(*form, node); });
    return fitting == forms->second.end() ? nullptr : *fitting;
}

const Form* Spelling::first_form(std::string_view name) const {
    const auto forms = forms_.find(name);
    return forms == forms_.end() ? nullptr : forms->second.front();
}

const Spelling::Placed* Spelling::operator_for(Operation operation) const {
    const auto found = operators_.find(operation);
    return found == operators_.end() ? nullptr : &found->second;
}

std::string Spelling::symbol_for(Operation operation) const {
    for (const auto& [meaning, symbol] : vocabulary_.dialect().arithmetic_symbols())
        if (meaning == operation) return symbol;
    return {};
}

} // namespace koine
