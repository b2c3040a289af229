#include "convert/tools/usage.hpp"

#include <utility>

namespace koine {

Usage::Usage(Draft& draft) {
    Node& root = *draft.program.root;
    Nodes functions{&root};
    std::unordered_set<const Node*> instances = draft.supplied_instances;
    VariableMap<bool> is_seen;
    if (draft.options.is_module) instances.insert(&root);
    const auto enter = [&](Node& node, Node& parent, Role role) {
        if (is_callable(node.kind)) {
            enclosing[&node] = functions.back();
            functions.push_back(&node);
        }
        if (node.kind == Kind::instance) instances.insert(functions.back());
        if (!node.binding()) return;
        const bool is_defined = role == Role::target && is_definition(parent.kind);
        Node* function = is_defined ? enclosing.at(&parent) : functions.back();
        uses.push_back({&node, &parent, function, role == Role::target || role == Role::parameter});
        if (node.binding()->candidates.empty() || !node.binding()->library.empty()) unbound.insert(node.text());
        for (const auto& [variable, as_attribute] : node.binding()->candidates) {
            if (as_attribute) unbound.insert(node.text());
            if (variable->is_self) continue;
            if (!variable->scope) {
                variable->scope = function == &root ? root.scope() : &draft.scope_of(*function);
                draft.temporaries.insert(variable);
            }
            if (!std::exchange(is_seen[variable], true)) variables.push_back(variable);
            if (is_defined) definitions.insert(variable);
            if (variable->scope->function != function) captured.insert(variable);
        }
    };
    traverse(root, enter, [&](const Node& node) {
        if (is_callable(node.kind)) functions.pop_back();
    });
    for (const Variable* variable : variables) {
        const Node* owner = variable->scope->function;
        if (instances.contains(owner) && variable->scope == owner->scope() && !draft.temporaries.contains(variable))
            attributes.insert(variable);
    }
}

int Usage::depth_of(const Variable& variable) const {
    int depth = 0;
    for (const Node* function = variable.scope->function; enclosing.contains(function);
         function = enclosing.at(function))
        ++depth;
    return depth;
}

} // namespace koine
