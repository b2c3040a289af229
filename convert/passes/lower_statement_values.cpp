// For a target whose statements have no values: `x <- if …` becomes an `if` that assigns, and a loop that gives a
// list becomes one that fills it. What cannot be moved out of its expression stays, and gets the extension `value_of`.
#include "convert/passes/passes.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr int deepest_lowered = 50;

/// Where the value of a statement goes.
struct Sink {
    enum class To : uint8_t { nowhere, variable, caller, list } to = To::nowhere;
    const Node* name = nullptr;
};
using To = Sink::To;

bool short_circuits(const Node& node) {
    return node.kind == Kind::binary && !is_arithmetic(node.operation) && !is_comparison(node.operation);
}

/// The operands that are always worked out, and first, in their order. What is changed in place is left out.
std::vector<NodePointer*> operand_slots(Node& node, bool is_place = false) {
    std::vector<NodePointer*> slots;
    const auto add = [&](Role role, bool as_place = false) {
        for (Part& part : node.parts) {
            if (part.role != role) continue;
            const bool is_see_through = part.node->kind == Kind::pair || part.node->kind == Kind::field ||
                                        (role == Role::callee && part.node->kind == Kind::attribute);
            if (!is_see_through && !(as_place && is_assignable(part.node->kind)))
                slots.push_back(&part.node);
            else
                std::ranges::copy(
                    operand_slots(*part.node, as_place || (role == Role::callee && !part.node->text().empty())),
                    std::back_inserter(slots));
        }
    };
    if (is_callable(node.kind) || node.kind == Kind::expect) return slots;
    if (node.kind == Kind::assign) add(Role::target, true);
    add(Role::object, is_place);
    if (node.kind == Kind::if_else) add(Role::condition);
    for (const Role role : {Role::callee, Role::argument, Role::item, Role::key, Role::left, Role::value, Role::from})
        add(role);
    for (const Role role : {Role::to, Role::step})
        if (node.kind == Kind::slice) add(role);
    if (!short_circuits(node)) add(Role::right);
    return slots;
}

class Lowerer {
public:
    explicit Lowerer(Draft& draft) : draft_(draft), instance_code_(draft.instance_code()) {}

    void block(Node& node, Sink sink) {
        if (node.parts.empty() && sink.to != To::list) {
            Nodes out;
            give(draft_.none(*draft_.program.root), sink, out);
            return set_items(node, out);
        }
        const Node* last = node.parts.empty() ? nullptr : node.parts.back().node;
        replace_items(
            node, [&](Node& statement, Nodes& out) { deliver(statement, &statement == last ? sink : Sink(), out); });
    }

private:
    void collecting_block(Node& node, Sink sink) {
        const Node* last = node.parts.empty() ? nullptr : node.parts.back().node;
        replace_items(node, [&](Node& statement, Nodes& out) {
            deliver(statement, statement.kind != Kind::assign || &statement == last ? sink : Sink(), out);
        });
    }

    /// Whether the statement can hand its value on. An instance may get no temporaries.
    bool can_deliver(const Node& node) const {
        if (is_expression(node.kind)) return false;
        const bool has_temporaries = !instance_code_.contains(&node);
        if (node.kind == Kind::assign)
            return sole_variable(node[Role::target]) || (has_temporaries && Impact(node[Role::target]).is_pure() &&
                                                         Impact(node[Role::value]).spares(node[Role::target]));
        return has_temporaries || !is_loop(node.kind);
    }

    void deliver(Node& node, Sink sink, Nodes& out) {
        if (sink.to != To::nowhere && !is_expression(node.kind) && !can_deliver(node) && !fills_directly(node, sink))
            return give(node, sink, out);
        if (node.kind == Kind::assign) return assignment(node, sink, out);
        if (node.kind == Kind::return_value && !node.parts.empty() && can_deliver(node[Role::value]))
            return deliver(node[Role::value], {To::caller}, out);
        if (is_sequence(node)) {
            block(node[Role::body], sink);
            std::ranges::copy(node[Role::body].all(Role::item), std::back_inserter(out));
            return;
        }
        hoist(node, out);
        if (is_expression(node.kind)) return give(node, sink, out);
        if (is_loop(node.kind)) return loop(node, sink, out);
        out.push_back(&node);
        if (node.kind == Kind::if_else || node.kind == Kind::match) {
            if (!has_otherwise(node) && (sink.to == To::variable || sink.to == To::caller))
                node.add(Role::clause, draft_.otherwise(node, {}));
            for (Node* arm : arms_of(node))
                block((*arm)[Role::body], sink);
        } else if (node.kind == Kind::try_catch) {
            block(node[Role::body], sink);
            block(node[Role::handler], sink);
        } else if (!always_leaves(node) && sink.to != To::nowhere) {
            give(draft_.none(node), sink, out);
        }
    }

    void give(Node& value, Sink sink, Nodes& out) {
        const TypeSet types = draft_.types(value);
        const bool is_only_done = sink.to == To::nowhere || (sink.to == To::list && types == may_be::none);
        if (is_only_done) {
            if (value.kind != Kind::none_value) out.push_back(&value);
        } else if (types == may_be::none && value.kind == Kind::library_call) {
            out.push_back(&value);
            give(draft_.none(value), sink, out);
        } else if (sink.to == To::variable) {
            out.push_back(&draft_.assign(draft_.copy(*sink.name), value));
        } else if (sink.to == To::caller) {
            out.push_back(&draft_.make(Kind::return_value, value, {{Role::value, &value}}));
        } else if ((types & may_be::none) == 0) {
            out.push_back(&draft_.method(draft_.copy(*sink.name), "push", {&value}, may_be::none));
        } else {
            Node& kept = keep(value, out);
            Node& has_value = draft_.binary(Operation::not_equal, kept, draft_.none(value));
            has_value.meaning.operands = Operands::mixed;
            out.push_back(&draft_.if_then(
                has_value, {&draft_.method(draft_.copy(*sink.name), "push", {&draft_.copy(kept)}, may_be::none)}));
        }
    }

    Node& keep(Node& value, Nodes& out) {
        Node& name = temporary_for(value);
        out.push_back(&draft_.assign(draft_.copy(name), value));
        return name;
    }

    Node& temporary_for(const Node& value) {
        Node& name =
            draft_.name(value, draft_.temporary(is_loop(value.kind) ? "temporary.list" : "temporary.value"), 0);
        draft_.known(name) = draft_.known(value);
        return name;
    }

    void assignment(Node& node, Sink sink, Nodes& out) {
        Node& target = node[Role::target];
        Node& value = node[Role::value];
        const Sink into_target{To::variable, &target};
        if (sole_variable(target) && (can_deliver(value) || fills_directly(value, into_target))) {
            deliver(value, into_target, out);
        } else {
            hoist(node, out);
            if (sink.to != To::nowhere && !sole_variable(target))
                set_part(node, Role::value, &keep(node[Role::value], out));
            out.push_back(&node);
        }
        if (sink.to == To::nowhere) return;
        Node& result = draft_.copy(sole_variable(target) ? target : node[Role::value]);
        draft_.known(result) = draft_.known(node);
        give(result, sink, out);
    }

    /// Whether a loop can fill the variable that its list is meant for, since nothing could see it half full.
    bool fills_directly(const Node& loop, Sink sink) const {
        if (!is_loop(loop.kind) || sink.to != To::variable) return false;
        const Variable* variable = sole_variable(*sink.name);
        if (!variable->scope) return true;
        if (draft_.known(loop).errors_matter) return false;
        const bool needs_temporaries = contains(loop[Role::body], [&](const Node& node) {
            return is_loop(node.kind) || node.kind == Kind::assign ||
                   (node.kind == Kind::block && std::ranges::any_of(node.parts, [&](const Part& part) {
                        return is_expression(part.node->kind) && (draft_.types(*part.node) & may_be::none) != 0 &&
                               draft_.types(*part.node) != may_be::none;
                    }));
        });
        if ((needs_temporaries && instance_code_.contains(&loop)) || (variable->captured && Impact(loop).calls))
            return false;
        return !contains(loop, [&](const Node& node) {
            return node.kind == Kind::return_value ||
                   (node.binding() && std::ranges::count(node.binding()->candidates, variable, &Candidate::get) > 0);
        });
    }

    void loop(Node& node, Sink sink, Nodes& out) {
        if (sink.to == To::nowhere) {
            out.push_back(&node);
            return block(node[Role::body], {});
        }
        const bool is_direct = fills_directly(node, sink);
        Node& name = is_direct ? draft_.copy(*sink.name) : temporary_for(node);
        Node& empty = draft_.list(node, {});
        empty.meaning.grows = false;
        draft_.known(name) = draft_.known(empty) = draft_.known(node);
        out.insert(out.end(), {&draft_.assign(draft_.copy(name), empty), &node});
        collecting_block(node[Role::body], {To::list, &name});
        if (!is_direct) give(name, sink, out);
    }

    bool holds_statement(Node& node, int depth) const {
        if (!is_expression(node.kind))
            return can_deliver(node) && (node.kind == Kind::assign || !instance_code_.contains(&node));
        return depth < deepest_lowered && std::ranges::any_of(operand_slots(node), [&](NodePointer* slot) {
                   return holds_statement(**slot, depth + 1);
               });
    }

    /// Moves the statements among a node's operands in front of it, after those operands that they could affect.
    void hoist(Node& node, Nodes& out, int depth = 0) {
        const auto slots = operand_slots(node);
        const auto last = std::find_if(slots.rbegin(), slots.rend(),
                                       [&](NodePointer* slot) { return holds_statement(**slot, depth); });
        if (last == slots.rend() || instance_code_.contains(&node)) return;
        for (auto slot = slots.begin(); slot != last.base(); ++slot) {
            NodePointer& operand = **slot;
            Node& later = draft_.list(node, {});
            std::for_each(slot + 1, last.base(), [&](NodePointer* each) { later.add(Role::item, **each); });
            if (!is_expression(operand->kind) && can_deliver(*operand))
                operand = &lowered(*operand, out);
            else if (is_expression(operand->kind))
                hoist(*operand, out, depth + 1);
            if (!later.parts.empty() && !can_wait(*operand, Impact(later))) operand = &keep(*operand, out);
        }
    }

    Node& lowered(Node& statement, Nodes& out) {
        if (statement.kind == Kind::assign && sole_variable(statement[Role::target])) {
            Node& name = draft_.copy(statement[Role::target]);
            deliver(statement, {}, out);
            return name;
        }
        if (Node* last = is_sequence(statement) ? statement[Role::body].parts.back().node : nullptr;
            last && sole_variable(*last)) {
            statement[Role::body].parts.pop_back();
            deliver(statement, {}, out);
            return *last;
        }
        Node& name = temporary_for(statement);
        deliver(statement, {To::variable, &name}, out);
        return name;
    }

    bool can_wait(const Node& operand, const Impact& later) const {
        if (is_literal(operand) || operand.kind == Kind::function) return true;
        const Variable* variable = sole_variable(operand);
        if (variable && !variable->scope) return true;
        const bool could_fail_late =
            draft_.known(operand).errors_matter && !(variable && operand.binding()->last_is_set);
        const bool could_be_changed =
            (draft_.types(operand) & may_be::array) != 0 && (later.calls || later.resizes || later.sets_items);
        return !could_fail_late && !could_be_changed && Impact(operand).is_pure() && later.spares(operand);
    }

    Draft& draft_;
    NodeSet instance_code_;
};

} // namespace

void lower_statement_values(Draft& draft) {
    if (draft.target.dialect().syntax.statements_are_expressions) return;
    Lowerer lowerer(draft);
    walk(*draft.program.root, [&](Node& node) {
        if (&node == draft.program.root) lowerer.block(node, {});
        if (is_callable(node.kind) && node.find(Role::body)) lowerer.block(node[Role::body], {});
        return true;
    });
}

} // namespace koine
