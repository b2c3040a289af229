// The loops that a comprehension stands for.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

/// `after_inner_loop` may add to the body of a loop, behind another loop.
void loops_around(Lowering& lowering, const Node& comprehension, Node& innermost, Nodes& out,
                  const std::function<void(Node& body)>& after_inner_loop = {}) {
    const Nodes clauses = comprehension.all(Role::clause);
    if (!is_construct(*clauses.front(), "each_of")) lowering.mistake(*clauses.front(), Message("syntax.not_here"));
    Nodes inner{&innermost};
    bool has_loop = false;
    for (auto clause = clauses.rbegin(); clause != clauses.rend(); ++clause) {
        Node& body = lowering.block(**clause, std::exchange(inner, {}));
        if (!is_construct(**clause, "each_of")) {
            inner.push_back(&if_then(lowering, (**clause)[Role::condition], body));
            continue;
        }
        if (std::exchange(has_loop, true) && after_inner_loop) after_inner_loop(body);
        loop_over(lowering, **clause, body, inner);
    }
    std::ranges::copy(inner, std::back_inserter(out));
    for (Node* clause : clauses)
        lowering.discard(*clause);
}

} // namespace

bool is_comprehension(const Node& node) {
    return (node.kind == Kind::short_value || node.kind == Kind::short_statement) &&
           (node.text().ends_with("_of_each") || node.text() == "stream_argument");
}

bool is_stream(const Node& node) {
    return is_comprehension(node) && node.text().starts_with("stream");
}

void fill_by_loops(Lowering& lowering, Node& comprehension, Node& holder, Nodes& out) {
    const bool is_table = comprehension.text() == "dictionary_of_each", is_set = comprehension.text() == "set_of_each";
    Node& value = comprehension[Role::value];
    Node& empty = is_set ? lowering.library(holder, "Set")
                         : lowering.build.make(is_table ? Kind::dictionary : Kind::list, holder);
    out.push_back(&lowering.build.assign(holder, holder, empty));
    Node& again = lowering.build.copy(holder);
    Node& adding = is_table ? lowering.build.assign(value,
                                                    lowering.build.make(Kind::index, value,
                                                                        {{Role::object, &again},
                                                                         {Role::key, comprehension.find(Role::key)}}),
                                                    value)
                            : lowering.method(again, is_set ? "add" : "push", {&value});
    loops_around(lowering, comprehension, adding, out);
}

void search_by_loops(Lowering& lowering, Node& comprehension, bool wanted, Node& holder, Nodes& out) {
    const auto truth = [&](bool value) -> Node& {
        return lowering.make(value ? Kind::true_value : Kind::false_value, holder);
    };
    const auto leave_if_wanted = [&](Node& tested, Nodes before_leaving) -> Node& {
        Node* condition = &tested;
        if (!wanted) {
            condition = &lowering.build.make(Kind::unary, tested, {{Role::value, &tested}});
            condition->operation = Operation::logical_not;
        }
        before_leaving.push_back(&lowering.make(Kind::break_loop, tested));
        return if_then(lowering, *condition, lowering.block(tested, before_leaving));
    };
    out.push_back(&lowering.build.assign(holder, holder, truth(!wanted)));
    Node& deciding = lowering.build.assign(holder, lowering.build.copy(holder), truth(wanted));
    loops_around(lowering, comprehension, leave_if_wanted(comprehension[Role::value], {&deciding}), out,
                 [&](Node& body) { body.add(Role::item, leave_if_wanted(lowering.build.copy(holder), {})); });
}

} // namespace koine
