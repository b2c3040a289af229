#include "parser/resolve/survey.hpp"

namespace koine {
namespace {

/// Whether an expression hands on a value that could be anything.
bool is_opaque(const Node& value) {
    switch (value.kind) {
    case Kind::name:
    case Kind::outer_name:
    case Kind::attribute:
    case Kind::index:
    case Kind::unpacked_item:
    case Kind::expect:
    case Kind::value_of:
    case Kind::call: return true;
    default: return !is_expression(value.kind);
    }
}

/// Collects the keys of a literal, and of the literals around it, if it or one inside it has an opaque member.
bool collect_adopter_keys(const Node& object, Names& keys) {
    bool adopts = false;
    for (const Part& member : object.parts) {
        const Node& value = (*member.node)[Role::value];
        adopts |= value.kind == Kind::object ? collect_adopter_keys(value, keys) : is_opaque(value);
    }
    if (adopts)
        for (const Part& member : object.parts)
            keys.insert((*member.node)[Role::name].text());
    return adopts;
}

Names used_as_values(const Node& root) {
    Names names;
    walk(root, [&](const Node& node) {
        for (const auto& [role, part] : node.parts) {
            if (role == Role::target || role == Role::callee || role == Role::parameter) continue;
            if (is_variable(part->kind)) names.insert(part->text());
            if (part->kind == Kind::attribute) names.insert((*part)[Role::name].text());
        }
        return true;
    });
    return names;
}

} // namespace

void Survey::share_top_level(const std::vector<std::string>& names) {
    is_shared = true;
    given = names;
    may_hold_functions.insert(given.begin(), given.end());
}

bool Survey::is_assigned(std::string_view name) {
    if (!assigned_) {
        assigned_.emplace(given.begin(), given.end());
        walk(root_, [&](const Node& node) {
            for (const auto& [role, part] : node.parts)
                if ((role == Role::parameter || role == Role::target) && is_variable(part->kind))
                    assigned_->insert(part->text());
            return true;
        });
    }
    return assigned_->contains(name);
}

Survey::Survey(const Node& root) : root_(root) {
    walk(root, [&](const Node& node) {
        for (const auto& [role, part] : node.parts) {
            if (role == Role::parameter) may_hold_functions.insert(part->text());
            if (role == Role::target && part->kind == Kind::attribute) attributes.insert((*part)[Role::name].text());
        }
        if (node.kind == Kind::import) imports.push_back(&node);
        if (node.kind == Kind::global) globals.push_back(&node);
        has_declarations |= node.kind >= Kind::global && node.kind <= Kind::local;
        has_outer_names |= node.kind == Kind::outer_name;
        if (node.kind == Kind::erase) deleted.insert(node[Role::target].text());
        if (is_definition(node.kind)) defined.insert(node[Role::target].text());
        if (node.kind == Kind::structure) structures.insert(node[Role::target].text());
        if (node.kind == Kind::field) attributes.insert(node[Role::name].text());
        if (node.kind == Kind::object) collect_adopter_keys(node, keys_of_adopters);
        const bool assigns_function =
            node.kind == Kind::assign && (node[Role::value].kind == Kind::function || is_opaque(node[Role::value]));
        if ((assigns_function || is_definition(node.kind) || node.kind == Kind::for_each) &&
            !node[Role::target].written.implicit)
            may_hold_functions.insert(node[Role::target].text());
        return true;
    });
    if (!keys_of_adopters.empty()) may_be_adopted = used_as_values(root);
}

} // namespace koine
