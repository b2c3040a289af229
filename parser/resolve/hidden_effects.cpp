#include "parser/resolve/hidden_effects.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Showing a value, and going through one, can be overloaded like an operator.
bool can_be_overloaded(const Node& node) {
    const bool takes_objects =
        node.kind == Kind::binary || node.kind == Kind::index || node.kind == Kind::library_call ||
        node.kind == Kind::unpack || node.kind == Kind::for_each || node.kind == Kind::counted_loop ||
        node.kind == Kind::throw_value || (node.kind == Kind::assign && node.operation != Operation::none) ||
        node.kind == Kind::call;
    return takes_objects &&
           std::ranges::any_of(node.parts, [](const Part& part) { return part.node->kind > Kind::none_value; });
}

} // namespace

void mark_hidden_effects(Program& program, bool is_open) {
    bool has_instances = false;
    std::vector<const Node*> functions{program.root};
    traverse(
        *program.root,
        [&](const Node& node, const Node& /*parent*/, Role /*role*/) {
            if (is_callable(node.kind)) functions.push_back(&node);
            if (node.kind != Kind::instance) return;
            has_instances = true;
            for (Variable* variable : functions.back()->scope()->variables)
                variable->written_elsewhere |= variable->captured;
        },
        [&](const Node& node) {
            if (is_callable(node.kind)) functions.pop_back();
        });

    const auto is_hook = [&](const Variable& variable) {
        return std::ranges::count(program.semantics.hooks, variable.name, &std::pair<std::string, Hook>::first) > 0;
    };
    if (!is_open && !(has_instances && std::ranges::any_of(program.variables, is_hook))) return;
    walk(*program.root, [](Node& node) {
        node.may_call = can_be_overloaded(node);
        return true;
    });
}

} // namespace koine
