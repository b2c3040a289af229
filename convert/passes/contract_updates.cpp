#include "convert/passes/passes.hpp"
#include "parser/print/same_tree.hpp"

namespace koine {
namespace {

void contract(Draft& draft, Node& node) {
    if (node.kind != Kind::assign || !draft.updates.contains(&node) || !draft.prefers("update")) return;
    Node& target = node[Role::target];
    Node& value = node[Role::value];
    if (value.kind != Kind::binary || !is_arithmetic(value.operation) ||
        draft.spelling.symbol_for(value.operation).empty())
        return;
    if (match_trees(target, value[Role::left]).difference || target.text() != value[Role::left].text() ||
        !Impact(target).is_pure())
        return;
    // It would change a list itself, and not make a new one.
    if (draft.rules.meaning.operands == Operands::sequences &&
        (draft.types(value) & (may_be::array | may_be::container)) != 0)
        return;
    // An update holds on to the list while the value is worked out.
    if (!target.binding() && !Impact(value[Role::right]).is_pure()) return;
    if (target.binding()) target.binding()->old_value = value[Role::left].binding();
    node.operation = value.operation;
    value[Role::right].written.parenthesized = false;
    set_part(node, Role::value, value.find(Role::right));
}

} // namespace

void contract_updates(Draft& draft) {
    walk(*draft.program.root, [&](Node& node) {
        contract(draft, node);
        return true;
    });
}

} // namespace koine
