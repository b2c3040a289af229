// Where a block has its own variables, each pass of a loop has new ones, and a function made in the pass keeps them.
// A target without block scope gets the same from a function that is called on the spot.
#include "convert/passes/passes.hpp"

#include <utility>

namespace koine {
namespace {

/// A function that is only handed to `map` or `filter` is done with before the pass ends.
bool keeps_a_function(const Node& block) {
    bool keeps = false;
    traverse(
        block,
        [&](const Node& node, const Node& parent, Role /*role*/) {
            const bool is_spent = parent.kind == Kind::library_call && library_effect(parent) == Does::call_back &&
                                  parent.parts.back().node == &node;
            keeps |= is_callable(node.kind) && !is_spent;
        },
        [](const Node& /*node*/) {});
    return keeps;
}

Nodes blocks_to_isolate(Node& root) {
    std::vector<int> loops{0};
    Nodes blocks;
    traverse(
        root,
        [&](Node& node, Node& /*parent*/, Role /*role*/) {
            if (is_callable(node.kind)) loops.push_back(0);
            if (is_loop(node.kind)) ++loops.back();
            if (node.kind == Kind::block && node.scope() && loops.back() > 0 &&
                std::ranges::any_of(node.scope()->variables, [](const Variable* each) { return each->captured; }) &&
                keeps_a_function(node))
                blocks.push_back(&node);
        },
        [&](const Node& node) {
            if (is_callable(node.kind)) loops.pop_back();
            if (is_loop(node.kind)) --loops.back();
        });
    return blocks;
}

/// A jump cannot leave a function, so the function returns a number that says which jump its caller is to make.
Nodes call_and_jump(Draft& draft, Node& call, Node& body) {
    Node& outcome = draft.name(call, draft.temporary("temporary.done"), may_be::natural);
    Node& result = draft.name(call, draft.temporary("temporary.result"), may_be::anything);
    Nodes statements{&draft.assign(draft.copy(outcome), call)};
    std::map<const Node*, int> codes;
    int code = 0;
    for (const Kind kind : {Kind::break_loop, Kind::continue_loop, Kind::return_value}) {
        const Nodes jumps = jumps_in(body, kind);
        if (jumps.empty()) continue;
        ++code;
        for (const Node* jump : jumps)
            codes[jump] = code;
        Node& jump = draft.make(kind, call);
        if (kind == Kind::return_value) {
            jump.add(Role::value, draft.copy(result));
            statements.insert(statements.begin(), &draft.assign(draft.copy(result), draft.number(call, 0)));
        }
        statements.push_back(
            &draft.if_then(draft.binary(Operation::equal, draft.copy(outcome), draft.number(call, code)), {&jump}));
    }
    if (codes.empty()) return {&call};

    const auto give = [&](const Node& origin, int number) {
        return &draft.make(Kind::return_value, origin, {{Role::value, &draft.number(origin, number)}});
    };
    replace_statements(body, [&](Node& statement, Nodes& out) {
        if (!codes.contains(&statement)) return out.push_back(&statement);
        if (statement.kind == Kind::return_value)
            out.push_back(&draft.assign(draft.copy(result),
                                        statement.parts.empty() ? draft.none(statement) : statement[Role::value]));
        out.push_back(give(statement, codes.at(&statement)));
    });
    if (!always_leaves(body)) body.add(Role::item, *give(call, 0));
    draft.known(call).types = may_be::natural;
    draft.known(call[Role::callee]).result_is_used = true;
    return statements;
}

} // namespace

void isolate_loop_scopes(Draft& draft) {
    if (draft.rules.block_scope) return;
    const auto valued = draft.valued_statements();
    for (Node* block : blocks_to_isolate(*draft.program.root)) {
        if (valued.contains(block)) draft.refuse(*block);
        Node& body = draft.block(block->all(Role::item));
        Node& function = draft.make(Kind::function, *block, {{Role::body, &body}}, may_be::function);
        const Node* owner = block->scope()->function;
        function.set_scope(block->scope());
        block->set_scope(nullptr);
        function.scope()->function = &function;
        move_variables(draft, body, owner, function);
        set_items(
            *block,
            call_and_jump(draft, draft.make(Kind::call, function, {{Role::callee, &function}}, may_be::none), body));
    }
}

} // namespace koine
