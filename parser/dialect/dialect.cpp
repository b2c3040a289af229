#include "parser/dialect/dialect.hpp"

#include <algorithm>

namespace koine {

std::vector<const Form*> Dialect::forms() const {
    std::vector<const Form*> active;
    active.reserve(own_forms.size() + needed_extensions.size());
    for (const Form& form : own_forms)
        active.push_back(&form);
    active.insert(active.end(), needed_extensions.begin(), needed_extensions.end());
    return active;
}

std::vector<const Builtin*> Dialect::named_builtins() const {
    std::vector<const Builtin*> named;
    for (const Builtin& each : builtins)
        if (!has_own_form(each.name) && std::ranges::count(defined_operations, each.name) == 0 && !each.last_text &&
            !each.name.starts_with('_') && each.name != "date_to_text" && each.name != "text_to_date")
            named.push_back(&each);
    return named;
}

bool Dialect::has_family(std::string_view family) const {
    return std::ranges::any_of(own_forms, [&](const Form& form) { return form.construct->family == family; });
}

bool Dialect::has_own_form(std::string_view construct) const {
    return std::ranges::any_of(own_forms, [&](const Form& form) { return form.name == construct; });
}

std::vector<std::pair<Operation, std::string>> Dialect::arithmetic_symbols() const {
    std::vector<std::pair<Operation, std::string>> symbols;
    for (const auto& level : operators)
        for (const Operator& op : level.operators)
            if (is_arithmetic(op.operation) && op.spelling.type == Element::Type::symbol)
                symbols.emplace_back(op.operation, op.spelling.text);
    return symbols;
}

std::string Dialect::assignment_symbol() const {
    for (const Form& form : own_forms)
        if (form.name == "assign" && form.elements.size() == 3 && form.elements[1].type == Element::Type::symbol)
            return form.elements[1].text;
    return {};
}

bool Dialect::descends_from(std::string_view ancestor) const {
    return std::ranges::any_of(lineage, [&](const Yaml* file) { return file->at("name").value == ancestor; });
}

} // namespace koine
