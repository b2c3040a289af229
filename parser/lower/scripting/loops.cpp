// Loops whose variable is a pattern, and the built-ins that a loop can stand for.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

Node& loop_with_pattern(Lowering& lowering, const Node& origin, const Nodes& places, Node& collection, Node& body) {
    Node* variable = places.front();
    if (places.size() > 1 || variable->kind != Kind::name) {
        Node& pattern = places.size() > 1 ? lowering.list(*variable, places) : *variable;
        variable = &lowering.scratch(pattern, "temporary.value");
        Nodes taking;
        assign_to(lowering, pattern, lowering.build.copy(*variable), taking);
        std::for_each(taking.rbegin(), taking.rend(), [&](Node* each) { prepend(body, *each); });
    }
    return lowering.build.make(Kind::for_each, origin,
                               {{Role::target, variable}, {Role::value, &collection}, {Role::body, &body}});
}

bool may_be_stream(const Lowering& lowering, const Node& value) {
    if (value.kind != Kind::call) return is_stream(value);
    return std::ranges::any_of(lowering.builtins_like(value[Role::callee].text()),
                               [](const Builtin* each) { return each->result == "stream"; });
}

/// A loop over numbered items that takes each pair apart at once needs no pairs.
struct Counting {
    Node *number, *item; ///< The two targets.
    Node* items;
    int64_t first;
};

std::optional<Counting> as_counting(const Lowering& lowering, const Node& head) {
    const Builtin* builtin = looping_builtin_of(lowering, head[Role::value]);
    if (!builtin || builtin->as_loop != Builtin::AsLoop::numbered) return {};
    Nodes places = head.all(Role::target);
    if (places.size() == 1 && is_row(*places.front())) places = items_in(*places.front());
    if (places.size() != 2 || places[0]->kind != Kind::name || is_spread(places[1]) ||
        mentions(*places[1], places[0]->text()))
        return {};
    const Nodes arguments = arguments_for(*builtin, head[Role::value]);
    if (arguments.empty() || std::ranges::count(arguments, nullptr) > 0) return {};
    // Those that are passed by name come first.
    const size_t items = builtin->keywords.empty() ? 0 : arguments.size() - 1;
    const auto first = arguments.size() == 2 ? small_integer(*arguments[1 - items]) : lowering.first_index();
    // A loop is refused for more streams than a built-in is.
    if (!first || may_be_stream(lowering, *arguments[items])) return {};
    return Counting{places[0], places[1], arguments[items], *first};
}

} // namespace

void find_looping_builtins(Lowering& lowering) {
    for (const Builtin& builtin : lowering.dialect.builtins)
        if (builtin.as_loop != Builtin::AsLoop::never && !builtin.is_method &&
            !lowering.uncalled_names.contains(builtin.name) &&
            (!lowering.how.given || std::ranges::count(*lowering.how.given, builtin.name) == 0))
            lowering.looping_builtins.push_back(&builtin);
}

const Builtin* looping_builtin_of(const Lowering& lowering, const Node& node) {
    if (node.kind != Kind::call || node[Role::callee].kind != Kind::name) return nullptr;
    const auto found = std::ranges::find_if(lowering.looping_builtins, [&](const Builtin* each) {
        return node[Role::callee].text() == each->name && fits(*each, node);
    });
    return found == lowering.looping_builtins.end() ? nullptr : *found;
}

void loop_over(Lowering& lowering, Node& head, Node& body, Nodes& out) {
    const auto counting = as_counting(lowering, head);
    if (!counting)
        return out.push_back(&loop_with_pattern(lowering, head, head.all(Role::target), head[Role::value], body));
    Node& counter = lowering.scratch(*counting->number, "temporary.index");
    const auto again = [&]() -> Node& { return lowering.build.copy(counter); };
    out.push_back(&lowering.assign(counter, lowering.number(counter, counting->first)));
    prepend(body, lowering.assign(again(), lowering.binary(Operation::add, again(), lowering.number(counter, 1))));
    prepend(body, lowering.build.assign(*counting->number, *counting->number, again()));
    out.push_back(&loop_with_pattern(lowering, head, {counting->item}, *counting->items, body));
}

} // namespace koine
