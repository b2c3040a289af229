// Each loop as the kind that the target has.
#include "convert/passes/passes.hpp"
#include "parser/locale/wording.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

bool items_keep_sizes(Draft& draft, const Node& bound) {
    return !contains(bound, [&](const Node& node) {
        const Node* holder = measured(node);
        return holder &&
               (draft.known(*holder).must_grow || !draft.is(*holder, may_be::array | may_be::text | may_be::number));
    });
}

/// The size of a text, or of a list that nothing ever changes, depends only on its variable.
bool spares_limit(Draft& draft, const Impact& body, const Node& limit) {
    if (body.spares(limit, items_keep_sizes(draft, limit))) return true;
    if (const Node* holder = measured(limit))
        return draft.is(*holder, may_be::array | may_be::text) && !draft.known(*holder).is_changed &&
               body.spares(*holder);
    return limit.kind == Kind::binary && !limit.may_call && left_spine(limit).size() < 4 &&
           spares_limit(draft, body, limit[Role::left]) && spares_limit(draft, body, limit[Role::right]);
}

class LoopAdapter {
public:
    explicit LoopAdapter(Draft& draft)
        : draft_(draft), valued_(draft.valued_statements()), instance_code_(draft.instance_code()) {
        find_loose_variables();
    }

    void adapt(Node& loop, Nodes& out) {
        if (is_loop(loop.kind) && !valued_.contains(&loop)) {
            if (loop.kind == Kind::for_each) for_each(loop, out);
            if (loop.kind == Kind::for_loop && !draft_.prefers("for")) recognise_count(loop);
            if (loop.kind == Kind::counted_loop) settle_direction(loop);
            if (loop.kind == Kind::counted_loop) counted(loop);
            if (loop.kind == Kind::for_loop) three_part(loop, out);
            if (loop.kind == Kind::do_while || loop.kind == Kind::repeat_until) testing_last(loop, out);
            if (loop.kind == Kind::until_loop && !draft_.prefers("until")) invert(loop, Kind::while_loop);
            if (loop.kind == Kind::while_loop && !draft_.prefers("while") && draft_.prefers("until"))
                invert(loop, Kind::until_loop);
            if (loop.kind == Kind::while_loop && !draft_.prefers("while") && draft_.prefers("for")) {
                loop.kind = Kind::for_loop;
                if (loop[Role::condition].kind == Kind::true_value) set_part(loop, Role::condition, nullptr);
            }
        }
        out.push_back(&loop);
    }

private:
    static const Variable* counter_of(const Node& loop) {
        const Node* start = loop.kind == Kind::for_loop ? loop.find(Role::start) : &loop;
        const Node* target = start && is_loop(loop.kind) ? start->find(Role::target) : nullptr;
        return target ? sole_variable(*target) : nullptr;
    }

    /// A variable is loose if it matters outside the loops that count it, or is changed within them.
    void find_loose_variables() {
        VariableMap<int> counting;
        NodeSet headers;
        traverse(
            *draft_.program.root,
            [&](const Node& node, const Node& parent, Role role) {
                if (const Variable* counter = counter_of(node); counter && ++counting[counter] > 1)
                    loose_.insert(counter);
                if (parent.kind == Kind::for_loop && (role == Role::start || role == Role::step)) headers.insert(&node);
                if (is_loop(parent.kind) && role != Role::body && role != Role::target && role != Role::condition &&
                    !headers.contains(&node))
                    walk(node, [&](const Node& each) {
                        if (sole_variable(each) && sole_variable(each) == counter_of(parent))
                            loose_.insert(counter_of(parent));
                        return true;
                    });
                for (const Candidate& candidate : candidates_of(node)) {
                    const bool is_header = (is_loop(parent.kind) || headers.contains(&parent)) && role == Role::target;
                    const bool is_stray = role == Role::target || role == Role::parameter
                                              ? counting[candidate.variable] > 0 && !is_header
                                              : counting[candidate.variable] == 0;
                    const bool is_attribute =
                        instance_code_.contains(&node) ||
                        (draft_.options.is_module && candidate.variable->scope == draft_.program.root->scope());
                    if (is_stray || is_attribute || candidate.variable->captured || !sole_variable(node))
                        loose_.insert(candidate.variable);
                }
            },
            [&](const Node& node) {
                if (const Variable* counter = counter_of(node)) --counting[counter];
            });
    }

    bool is_confined(const Node& loop) const { return counter_of(loop) && !loose_.contains(counter_of(loop)); }

    bool is_fixed_integer(const Node& bound, const Node& loop) {
        return draft_.is(bound, may_be::integer) && Impact(bound).is_pure() &&
               spares_limit(draft_, Impact(loop[Role::body]), bound);
    }

    void for_each(Node& loop, Nodes& out) {
        if (draft_.prefers("for_each")) return;
        Node& collection = loop[Role::value];
        if (is_library_call(collection, "span") && over_span(loop, collection.all(Role::argument))) return;
        if (!draft_.is(collection, may_be::array | may_be::text) || instance_code_.contains(&loop)) return;

        const Impact body(loop[Role::body]);
        const bool may_change = body.calls || body.resizes || body.sets_items;
        const bool is_steady = sole_variable(collection) && sole_variable(collection) != counter_of(loop) &&
                               body.spares(collection) &&
                               !(may_change && draft_.program.semantics.lists_are_copied &&
                                 draft_.known(collection).is_aliased && draft_.known(collection).is_changed);
        Node& list =
            is_steady ? collection : draft_.name(loop, draft_.temporary("temporary.list"), draft_.types(collection));
        if (!is_steady) {
            if (!loop[Role::target].written.implicit)
                sole_variable(list)->name = Wording(draft_.target.locale())(
                    Message("temporary.list_of").with("name", loop[Role::target].text()));
            draft_.known(list) = draft_.known(collection);
            out.push_back(&draft_.assign(draft_.copy(list), collection));
        }
        Node& position = draft_.name(loop, draft_.temporary("temporary.index"), may_be::natural);
        Node& item =
            draft_.make(Kind::index, loop, {{Role::object, &draft_.copy(list)}, {Role::key, &draft_.copy(position)}},
                        draft_.types(loop[Role::target]));
        draft_.counters.insert(sole_variable(position));
        item.meaning.first_index = draft_.first_index();
        draft_.known(item) = draft_.known(loop[Role::target]);
        draft_.known(item).is_within = true;
        Node& block = loop[Role::body];
        prepend_item(block, draft_.assign(loop[Role::target], item));
        set_count(loop, position, draft_.number(loop, draft_.first_index()),
                  draft_.plus(draft_.library(loop, "length", {&list}, may_be::natural), draft_.first_index() - 1),
                  nullptr);
    }

    bool over_span(Node& loop, const Nodes& arguments) {
        const int64_t step = arguments.size() == 3 ? integer_literal(*arguments[2]).value_or(0) : 1;
        if (arguments.empty() || arguments.size() > 3 || step == 0 || !is_confined(loop)) return false;
        Node& from = arguments.size() == 1 ? draft_.number(loop, 0) : *arguments[0];
        Node& end = *arguments[arguments.size() == 1 ? 0 : 1];
        if (!draft_.is(from, may_be::integer) || !is_fixed_integer(end, loop)) return false;
        set_count(loop, loop[Role::target], from, draft_.plus(end, step > 0 ? -1 : 1),
                  step == 1 ? nullptr : arguments[2]);
        return true;
    }

    static void set_count(Node& loop, Node& counter, Node& from, Node& to, Node* step) {
        Node& body = loop[Role::body];
        loop.kind = Kind::counted_loop;
        loop.parts = {{Role::target, &counter}, {Role::from, &from}, {Role::to, &to}};
        set_part(loop, Role::step, step);
        loop.add(Role::body, body);
    }

    /// `for (i = a; i < b; i += c)`, which a counted loop says exactly.
    void recognise_count(Node& loop) {
        const Variable* counter = counter_of(loop);
        const Node* condition = loop.find(Role::condition);
        const Node* step = loop.find(Role::step);
        if (!counter || loop[Role::start].kind != Kind::assign || !condition || !step || step->kind != Kind::assign)
            return;
        const Node& next = (*step)[Role::value];
        const auto starts_with_counter = [&](const Node& node) {
            return node.kind == Kind::binary && sole_variable(node[Role::left]) == counter;
        };
        if (sole_variable((*step)[Role::target]) != counter || !starts_with_counter(next) ||
            !starts_with_counter(*condition))
            return;
        const int64_t direction = next.operation == Operation::add ? 1 : next.operation == Operation::subtract ? -1 : 0;
        const int64_t stride = direction * integer_literal(next[Role::right]).value_or(0);
        const bool is_strict = condition->operation == (stride > 0 ? Operation::less : Operation::greater);
        Node& end = (*condition)[Role::right];
        if (stride == 0 || (!is_strict && condition->operation !=
                                              (stride > 0 ? Operation::less_or_equal : Operation::greater_or_equal)))
            return;
        const TypeSet allowed = is_strict ? may_be::integer : may_be::number;
        if (!draft_.is(end, allowed) || !draft_.is((*condition)[Role::left], allowed) || !Impact(end).is_pure()) return;
        Node& start = loop[Role::start];
        set_count(loop, start[Role::target], start[Role::value],
                  draft_.plus(end, !is_strict   ? 0
                                   : stride > 0 ? -1
                                                : 1),
                  stride == 1 ? nullptr : &draft_.number(loop, stride));
    }

    /// For a loop that would count whichever way its end lies, if the target's do not.
    void settle_direction(Node& loop) {
        const Node* step = loop.find(Role::step);
        if (!step || !is_library_call(*step, "direction") || !step->written.supplied || draft_.rules.counts_down)
            return;
        const auto from = integer_literal(loop[Role::from]), to = integer_literal(loop[Role::to]);
        if (from && *from <= 0 && draft_.is_never_negative(loop[Role::to]))
            set_part(loop, Role::step, nullptr);
        else if (const bool goes_down = to && *to <= 1;
                 draft_.assumes(goes_down ? "assumed.downwards" : "assumed.upwards", loop[Role::to]))
            set_part(loop, Role::step, goes_down ? &draft_.number(loop, -1) : nullptr);
    }

    /// 1 up, -1 down, 0 unknown. A step of zero is an error, so one that is never negative goes up.
    int direction_of(const Node& loop) {
        const Node* step = loop.find(Role::step);
        if (!step) return 1;
        if (const auto stride = integer_literal(*step)) return *stride > 0 ? 1 : *stride < 0 ? -1 : 0;
        return draft_.is(*step, may_be::natural) && Impact(*step).is_pure() && !draft_.known(loop).errors_matter ? 1
                                                                                                                 : 0;
    }

    void counted(Node& loop) {
        if (draft_.prefers("count") && sole_variable(loop[Role::target]) &&
            (!draft_.rules.limits_are_fixed || has_steady_limits(draft_, loop)))
            return;
        const int direction = direction_of(loop);
        Node& counter = loop[Role::target];
        Node* step = loop.find(Role::step);
        Node& body = loop[Role::body];
        if (direction != 0 && !draft_.prefers("for") && draft_.prefers("for_each") && draft_.has_function("span") &&
            is_confined(loop) && draft_.is(loop[Role::from], may_be::integer) &&
            is_fixed_integer(loop[Role::to], loop) && (!step || is_fixed_integer(*step, loop))) {
            Nodes bounds{loop.find(Role::from), &draft_.plus(loop[Role::to], direction)};
            if (step) bounds.push_back(step);
            loop.kind = Kind::for_each;
            loop.parts = {{Role::target, &counter},
                          {Role::value, &draft_.library(loop, "span", bounds, may_be::array)},
                          {Role::body, &body}};
            return;
        }
        const bool can_test_sign =
            step && Impact(*step).is_pure() && Impact(loop[Role::to]).is_pure() && !draft_.known(loop).errors_matter;
        if (direction == 0 && (!can_test_sign || (!draft_.options.strict && !draft_.is_closed()))) return;

        Node& current = draft_.copy(counter);
        if (counter.binding()->old_value) current.bind(std::exchange(counter.binding()->old_value, nullptr));
        const auto stride = step ? integer_literal(*step) : 1;
        Node& next =
            draft_.binary(stride && *stride < 0 ? Operation::subtract : Operation::add, draft_.copy(current),
                          stride ? draft_.number(loop, std::abs(*stride)) : draft_.copy(*step), draft_.types(counter));
        Node& advance = draft_.assign(draft_.copy(counter), next);
        draft_.updates.insert(&advance);
        Node& condition = direction != 0 ? has_not_passed(current, loop[Role::to], direction)
                                         : in_range_either_way(current, loop[Role::to], *step);
        Node& start = draft_.assign(counter, loop[Role::from]);
        loop.kind = Kind::for_loop;
        loop.parts = {
            {Role::start, &start}, {Role::condition, &condition}, {Role::step, &advance}, {Role::body, &body}};
    }

    Node& has_not_passed(const Node& counter, Node& end, int direction) {
        const bool are_integers = draft_.is(counter, may_be::integer) && draft_.is(end, may_be::integer);
        const bool is_one_less =
            direction > 0 && end.operation == Operation::subtract && integer_literal(end[Role::right]) == 1;
        if (are_integers && is_one_less)
            return draft_.binary(Operation::less, draft_.copy(counter), draft_.plus(end, 1));
        return draft_.binary(direction > 0 ? Operation::less_or_equal : Operation::greater_or_equal,
                             draft_.copy(counter), end);
    }

    Node& in_range_either_way(const Node& counter, Node& end, const Node& step) {
        const auto going = [&](int direction) -> Node& {
            Node& sign = draft_.binary(direction > 0 ? Operation::greater : Operation::less, draft_.copy(step),
                                       draft_.number(step, 0));
            return draft_.binary(Operation::logical_and, sign, has_not_passed(counter, draft_.copy(end), direction));
        };
        return draft_.binary(Operation::logical_or, going(1), going(-1));
    }

    void three_part(Node& loop, Nodes& out) {
        Node* start = loop.find(Role::start);
        Node* step = loop.find(Role::step);
        // A name that is still open may have to become a statement of several lines.
        const auto is_open = [](const Node* part) {
            return part && part->kind == Kind::assign && (*part)[Role::target].binding() &&
                   !sole_variable((*part)[Role::target]);
        };
        const bool has_jumps = !jumps_in(loop[Role::body], Kind::break_loop).empty() ||
                               !jumps_in(loop[Role::body], Kind::continue_loop).empty();
        if (draft_.prefers("for") && !is_open(start) && !is_open(step) &&
            !(has_jumps && draft_.options.strict && !draft_.prefers("break")))
            return;
        if (step && contains(*step, [](const Node& node) { return is_callable(node.kind); })) return;

        Node& body = loop[Role::body];
        if (start) out.push_back(start);
        if (step) {
            const Nodes skips = jumps_in(body, Kind::continue_loop);
            replace_statements(body, [&](Node& statement, Nodes& with_step) {
                if (std::ranges::count(skips, &statement) > 0) with_step.push_back(&draft_.copy(*step));
                with_step.push_back(&statement);
            });
            if (!always_leaves(body)) body.add(Role::item, *step);
        }
        Node* condition = loop.find(Role::condition);
        loop.kind = Kind::while_loop;
        loop.parts = {{Role::condition, condition ? condition : &draft_.boolean(loop, true)}, {Role::body, &body}};
    }

    void testing_last(Node& loop, Nodes& out) {
        const bool goes_on_if_true = loop.kind == Kind::do_while;
        if (draft_.prefers(goes_on_if_true ? "do_while" : "repeat_until")) return;
        if (draft_.prefers(goes_on_if_true ? "repeat_until" : "do_while"))
            return invert(loop, goes_on_if_true ? Kind::repeat_until : Kind::do_while);
        Node& body = loop[Role::body];
        if (!jumps_in(body, Kind::continue_loop).empty() && draft_.is_closed()) {
            if (!goes_on_if_true) invert(loop, Kind::do_while);
            Node& skips_test = draft_.name(loop, draft_.temporary("temporary.skip"), may_be::boolean);
            out.push_back(&draft_.assign(draft_.copy(skips_test), draft_.boolean(loop, true)));
            prepend_item(body, draft_.assign(draft_.copy(skips_test), draft_.boolean(loop, false)));
            loop.kind = Kind::while_loop;
            loop.parts = {{Role::condition, &draft_.binary(Operation::logical_or, skips_test, loop[Role::condition])},
                          {Role::body, &body}};
            return;
        }
        if (!jumps_in(body, Kind::continue_loop).empty() || (!draft_.prefers("break") && !draft_.options.strict))
            return;
        if (goes_on_if_true) invert(loop, Kind::repeat_until);
        Node& exit = draft_.if_then(loop[Role::condition], {&draft_.make(Kind::break_loop, loop)});
        exit.meaning.boolean_only = loop.meaning.boolean_only;
        body.add(Role::item, exit);
        loop.kind = Kind::while_loop;
        loop.parts = {{Role::condition, &draft_.boolean(loop, true)}, {Role::body, &body}};
    }

    void invert(Node& loop, Kind kind) {
        Node& negated = draft_.negation(loop[Role::condition]);
        negated.meaning.boolean_only = loop.meaning.boolean_only;
        set_part(loop, Role::condition, &negated);
        loop.kind = kind;
    }

    Draft& draft_;
    NodeSet valued_;
    NodeSet instance_code_;
    std::unordered_set<const Variable*> loose_;
};

} // namespace

bool has_steady_limits(Draft& draft, const Node& loop) {
    const Impact body(loop[Role::body]);
    return std::ranges::all_of(loop.parts, [&](const Part& part) {
        if (part.role != Role::to && part.role != Role::step) return true;
        const bool has_counter = contains(*part.node, [&](const Node& node) {
            return node.kind == Kind::name && node.text() == loop[Role::target].text();
        });
        return !has_counter && Impact(*part.node).is_pure() && spares_limit(draft, body, *part.node) &&
               Impact(loop[Role::from]).spares(*part.node);
    });
}

void adapt_loops(Draft& draft) {
    LoopAdapter adapter(draft);
    replace_statements(*draft.program.root, [&](Node& statement, Nodes& out) { adapter.adapt(statement, out); });
}

} // namespace koine
