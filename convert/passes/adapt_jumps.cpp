// Results and jumps, for a target that has a result of its own for a function, or lacks `return`, `break` or
// `continue`.
#include "convert/passes/passes.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Each one may nest the rest of its function one level deeper.
constexpr size_t most_jumps = 40;

bool holds_return(Node& code) {
    return !jumps_in(code, Kind::return_value).empty();
}

class JumpAdapter {
public:
    explicit JumpAdapter(Draft& draft) : draft_(draft), valued_(draft.valued_statements()) {}

    void run() {
        Node& root = *draft_.program.root;
        if (draft_.options.strict)
            replace_statements(root, [&](Node& statement, Nodes& out) { flag_loop_jumps(statement, out); });
        walk(root, [&](Node& node) {
            const bool is_supplied = node.kind == Kind::function || node.kind == Kind::function_definition;
            if (is_supplied && draft_.rules.function_result == Rules::Result::last_value) end_in_last_value(node);
            if (is_supplied && draft_.rules.function_result == Rules::Result::instance) end_before_instance(node);
            return true;
        });
        if (draft_.rules.shows_last_value) hide_last_value(root);
    }

private:
    void end_before_instance(Node& function) {
        Node& body = function[Role::body];
        const Node* last = body.parts.empty() ? nullptr : body.parts.back().node;
        if (last && last->kind == Kind::return_value && !last->parts.empty() &&
            (*last)[Role::value].kind == Kind::instance && jumps_in(body, Kind::return_value).size() == 1) {
            draft_.supplied_instances.insert(&function);
            body.parts.pop_back();
        } else if (falls_through(body) && draft_.known(function).result_is_used) {
            body.add(Role::item, draft_.make(Kind::return_value, function));
        }
    }

    void hide_last_value(Node& block) {
        const Node* last = block.parts.empty() ? nullptr : block.parts.back().node;
        replace_items(block, [&](Node& statement, Nodes& out) {
            const bool shows =
                &statement == last && is_expression(statement.kind) && draft_.types(statement) != may_be::none;
            out.push_back(shows ? &draft_.assign(draft_.name(statement, draft_.temporary("temporary.ignored"),
                                                             draft_.types(statement)),
                                                 statement)
                                : &statement);
        });
    }

    void end_in_last_value(Node& function) {
        Node& body = function[Role::body];
        const Nodes returns = jumps_in(body, Kind::return_value);
        const bool is_only_last = returns.size() == 1 && body.parts.back().node == returns.front();
        const bool may_rewrite = !is_only_last && !draft_.prefers("return") && can_be_replaced(returns) &&
                                 !contains(body, [](const Node& node) { return node.kind == Kind::instance; });
        if (may_rewrite && move_into_tail(body, body.all(Role::item), false)) {
            const bool may_end_silently = falls_through(body);
            move_into_tail(body, body.all(Role::item), true);
            return assign_results(function, returns, may_end_silently, nullptr);
        }
        if (may_rewrite && draft_.options.strict && can_guard(body))
            return assign_results(function, returns, falls_through(body), &draft_.temporary("temporary.done"));

        const Node* last = body.parts.empty() ? nullptr : body.parts.back().node;
        if (last && last->kind == Kind::return_value && !last->parts.empty()) {
            Node& value = (*last)[Role::value];
            if (is_expression(value.kind))
                replace_items(body, [&](Node& statement, Nodes& out) {
                    out.push_back(&statement == last ? &value : &statement);
                });
            return;
        }
        if (last && last->kind == Kind::return_value) body.parts.pop_back();
        hide_last_value(body);
    }

    bool can_be_replaced(const Nodes& jumps) const {
        return !jumps.empty() && jumps.size() <= most_jumps &&
               std::ranges::none_of(jumps, [&](const Node* jump) { return valued_.contains(jump); });
    }

    /// Makes every return the last thing that its function does, by moving what follows a choice into the one arm
    /// that goes on. Without `apply`, only tells whether that works.
    bool move_into_tail(Node& block, Nodes statements, bool apply) {
        const auto first = std::ranges::find_if(statements, [](Node* statement) { return holds_return(*statement); });
        const Nodes rest(first == statements.end() ? first : first + 1, statements.end());
        Node* choice = first == statements.end() || (*first)->kind == Kind::return_value ? nullptr : *first;
        if (choice) statements.resize(statements.size() - rest.size());
        if (apply) set_items(block, statements);
        if (!choice) return rest.empty();
        if ((choice->kind != Kind::if_else && choice->kind != Kind::match) ||
            std::ranges::any_of(rest, is_definition, &Node::kind))
            return false;

        Nodes arms = arms_of(*choice);
        if (!has_otherwise(*choice) && !rest.empty()) {
            arms.push_back(&draft_.otherwise(*choice, {}));
            if (apply) choice->add(Role::clause, *arms.back());
        }
        const auto goes_on = [](const Node* arm) { return !always_leaves((*arm)[Role::body]); };
        if (!rest.empty() && std::ranges::count_if(arms, goes_on) != 1) return false;
        for (Node* arm : arms) {
            Nodes items = (*arm)[Role::body].all(Role::item);
            if (goes_on(arm)) items.insert(items.end(), rest.begin(), rest.end());
            if (!move_into_tail((*arm)[Role::body], items, apply)) return false;
        }
        if (apply) merge_else_if(draft_, *choice);
        return true;
    }

    void assign_results(Node& function, const Nodes& returns, bool may_end_silently, Variable* flag) {
        Node& body = function[Role::body];
        TypeSet types = 0;
        for (const Node* jump : returns)
            types |= jump->parts.empty() ? may_be::none : draft_.types((*jump)[Role::value]);
        const bool has_values = std::ranges::any_of(returns, [](const Node* jump) { return !jump->parts.empty(); });
        Node& result = draft_.name(function, draft_.temporary("temporary.result"), types);
        const Node* last = body.parts.back().node;
        replace_jumps(body, returns, [&](Node& jump, Nodes& out) {
            if (has_values)
                out.push_back(
                    &draft_.assign(draft_.copy(result), jump.parts.empty() ? draft_.none(jump) : jump[Role::value]));
            if (flag && &jump != last) out.push_back(&raise(jump, *flag));
        });
        if (flag) {
            guard(body, *flag);
            prepend_item(body, lower(function, *flag));
        }
        if (!has_values) {
            turn_empty_branches(body);
            return hide_last_value(body);
        }
        if (may_end_silently) prepend_item(body, draft_.assign(draft_.copy(result), draft_.none(function)));
        body.add(Role::item, result);
    }

    /// `if done { } else { … }`, where a bare return has gone.
    void turn_empty_branches(Node& body) {
        walk(body, [&](Node& node) {
            if (node.kind != Kind::if_else || !node[Role::body].parts.empty() || !node[Role::body].comments().empty() ||
                node.all(Role::clause).size() != 1 || !has_otherwise(node) || draft_.options.strict)
                return !is_callable(node.kind);
            Node& opposite = draft_.negation(node[Role::condition]);
            opposite.meaning.boolean_only = node.meaning.boolean_only;
            node.parts = {{Role::condition, &opposite}, {Role::body, node[Role::clause].find(Role::body)}};
            return true;
        });
    }

    static void replace_jumps(Node& body, const Nodes& jumps, const std::function<void(Node&, Nodes&)>& replace) {
        replace_statements(body, [&](Node& statement, Nodes& out) {
            std::ranges::count(jumps, &statement) > 0 ? replace(statement, out) : out.push_back(&statement);
        });
    }

    Node& lower(const Node& origin, Variable& flag) {
        return draft_.assign(draft_.name(origin, flag, may_be::boolean), draft_.boolean(origin, false));
    }
    Node& raise(const Node& origin, Variable& flag) {
        return draft_.assign(draft_.name(origin, flag, may_be::boolean), draft_.boolean(origin, true));
    }
    Node& is_down(const Node& origin, Variable& flag) {
        return draft_.negation(draft_.name(origin, flag, may_be::boolean));
    }

    static bool can_guard(Node& body) {
        return !contains(body, [](const Node& node) {
            return (is_loop(node.kind) && node.kind != Kind::while_loop) || is_definition(node.kind);
        });
    }

    /// Skips whatever comes after a statement that may raise the flag.
    void guard(Node& block, Variable& flag) {
        const auto raises = [&](const Part& part) {
            return contains(*part.node, [&](const Node& node) {
                return node.kind == Kind::assign && sole_variable(node[Role::target]) == &flag;
            });
        };
        const auto first = std::ranges::find_if(block.parts, raises);
        if (first == block.parts.end()) return;
        Node& statement = *first->node;
        if (statement.kind == Kind::while_loop) stop_when_raised(statement, flag);
        const auto ends_raised = [&](const Node* arm) {
            const auto& parts = (*arm)[Role::body].parts;
            return !parts.empty() && parts.back().node->kind == Kind::assign && raises(parts.back());
        };
        const bool rest_fits_else = statement.kind == Kind::if_else && !has_otherwise(statement) &&
                                    !valued_.contains(&statement) &&
                                    std::ranges::all_of(arms_of(statement), ends_raised);
        walk(statement, [&](Node& inner) {
            if (inner.kind == Kind::block) guard(inner, flag);
            return inner.kind != Kind::block;
        });
        if (first + 1 == block.parts.end()) return;
        Node& skipped = rest_fits_else ? draft_.otherwise(statement, {}) : draft_.if_then(is_down(statement, flag), {});
        skipped[Role::body].parts.assign(first + 1, block.parts.end());
        block.parts.erase(first + 1, block.parts.end());
        rest_fits_else ? statement.add(Role::clause, skipped) : block.add(Role::item, skipped);
        guard(skipped[Role::body], flag);
        if (rest_fits_else) merge_else_if(draft_, statement);
    }

    void stop_when_raised(Node& loop, Variable& flag) {
        Node& condition = loop[Role::condition];
        Node& goes_on = is_down(loop, flag);
        Node& both =
            condition.kind == Kind::true_value ? goes_on : draft_.binary(Operation::logical_and, goes_on, condition);
        both.meaning.boolean_only = loop.meaning.boolean_only;
        set_part(loop, Role::condition, &both);
    }

    void flag_loop_jumps(Node& loop, Nodes& out) {
        for (const Kind kind : {Kind::continue_loop, Kind::break_loop}) {
            const bool is_break = kind == Kind::break_loop;
            if (loop.kind != Kind::while_loop || draft_.prefers(is_break ? "break" : "continue")) continue;
            Node& body = loop[Role::body];
            const Nodes jumps = jumps_in(body, kind);
            if (!can_be_replaced(jumps) || !can_guard(body)) continue;
            Variable& flag = draft_.temporary(is_break ? "temporary.done" : "temporary.skip");
            replace_jumps(body, jumps, [&](Node& jump, Nodes& instead) { instead.push_back(&raise(jump, flag)); });
            guard(body, flag);
            if (is_break) {
                stop_when_raised(loop, flag);
                out.push_back(&lower(loop, flag));
            } else {
                prepend_item(body, lower(loop, flag));
            }
        }
        out.push_back(&loop);
    }

    Draft& draft_;
    NodeSet valued_;
};

} // namespace

void adapt_jumps(Draft& draft) {
    JumpAdapter(draft).run();
}

} // namespace koine
