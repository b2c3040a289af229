// Assignments with patterns, loops with an `else`, and choices by pattern.

#include "parser/lower/scripting/scripting.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

bool has_spread(const Node& row) {
    return std::ranges::any_of(row.parts, [](const Part& part) { return is_spread(part.node); });
}

Node& keep(Lowering& lowering, Node& value, Nodes& out) {
    Node& name = lowering.scratch(value, "temporary.value");
    out.push_back(&lowering.assign(name, value));
    return lowering.build.copy(name);
}

Node& replacing(Lowering& lowering, Node& part, Node& items) {
    const auto edge = [&](Role role) {
        return part.find(role) ? part.find(role) : &lowering.make(Kind::none_value, part);
    };
    return lowering.method(part[Role::object], "replace_part", {edge(Role::from), edge(Role::to), &items});
}

/// A variable or an attribute of one. Giving it a value runs no code and changes no list.
bool is_plain_place(const Node* place) {
    return (place->kind == Kind::attribute ? (*place)[Role::object] : *place).kind == Kind::name;
}

bool may_change_a_list(const Node* pattern) {
    return contains(*pattern, [](const Node& node) {
        return node.kind == Kind::index || node.kind == Kind::call || is_construct(node, "part");
    });
}

Node* without_spread(Node* place) {
    return is_spread(place) ? place->find(Role::value) : place;
}

/// Into plain places, without a temporary, which would take twice the room.
void unpack(Lowering& lowering, const Node& row, Node& value, Nodes& out) {
    Node& whole = lowering.make(Kind::unpack, row, {{Role::value, &value}}, std::to_string(row.parts.size()));
    out.push_back(&whole);
    for (int64_t index = 0; index < std::ssize(row.parts); ++index) {
        Node &written = *row.parts[index].node, &place = *without_spread(&written);
        if (&place != &written) {
            whole.add(Role::from, lowering.number(row, index));
            lowering.discard(written);
        }
        out.push_back(
            &lowering.build.assign(place, place, lowering.make(Kind::unpacked_item, row, {}, std::to_string(index))));
    }
}

class Statements {
public:
    explicit Statements(Lowering& lowering) : lowering_(lowering) {}

    void run() {
        lowering_.replace_statements(
            [&](Node& statement, Nodes& out, Routine& /*routine*/) { expand(statement, out); });
    }

private:
    void expand(Node& statement, Nodes& out) {
        if (is_construct(statement, "assign_all")) return assign_all(statement, out);
        if (is_construct(statement, "delete_all")) return delete_all(statement, out);
        if (is_construct(statement, "for_all") || is_construct(statement, "while_else")) return loop(statement, out);
        if (statement.kind == Kind::match) return match(statement, out);
        if (is_construct(statement, "noted_assign")) {
            if (Node* value = statement.find(Role::value))
                out.push_back(&lowering_.build.assign(statement, statement[Role::target], *value));
        } else if (is_construct(statement, "with_file")) {
            out.push_back(&lowering_.build.assign(statement, statement[Role::target], statement[Role::value]));
            std::ranges::copy(statement[Role::body].all(Role::item), std::back_inserter(out));
            out.push_back(
                &lowering_.build.library(statement, "_leave", {&lowering_.build.copy(statement[Role::target])}));
        } else {
            if (statement.kind == Kind::assign && statement.operation == Operation::none)
                value_before_place(statement, out);
            if (statement.kind == Kind::library_call && statement.find(Role::target))
                settle_place(statement[Role::target], out);
            out.push_back(&statement);
        }
    }

    /// The value is worked out first. That shows only if both sides make calls.
    void value_before_place(Node& assignment, Nodes& out) {
        if (makes_calls(assignment[Role::target]) && makes_calls(assignment[Role::value]))
            assignment.parts.back().node = &keep(lowering_, assignment[Role::value], out);
    }

    /// A built-in reads its target and then writes it, but the calls that lead there are made once.
    void settle_place(Node& place, Nodes& out) {
        for (Part& part : place.parts)
            if (makes_calls(*part.node)) part.node = &keep(lowering_, *part.node, out);
    }

    void assign_all(Node& statement, Nodes& out) {
        Nodes targets = items_in(statement);
        Node* value = targets.back();
        targets.pop_back();
        Node& first = *targets.front();
        const bool is_one_row = targets.size() == 1 && is_row(first) && !has_spread(first);
        if (is_one_row && is_row(*value) && first.parts.size() == value->parts.size() && !has_spread(*value)) {
            side_by_side(items_in(first), items_in(*value), out);
            lowering_.discard(*value);
        } else if (is_one_row && converts_each(*value)) {
            convert_each(items_in(first), *value, out);
        } else {
            if (targets.size() > 1 && value->kind > Kind::none_value) value = &keep(lowering_, *value, out);
            for (Node* target : targets)
                assign_to(lowering_, *target, target == &first ? *value : lowering_.build.copy(*value), out);
        }
        if (is_row(first)) lowering_.discard(first);
        lowering_.discard(statement);
    }

    /// `[f(x) for x in xs]` with a built-in `f`. Without handlers, nothing can tell when its items are worked out.
    bool converts_each(const Node& list) const {
        if (lowering_.catches_errors || !is_construct(list, "list_of_each") || list.parts.size() != 2) return false;
        const Node &item = list[Role::value], &loop = list[Role::clause];
        if (item.kind != Kind::call || item.parts.size() != 2 || !is_construct(loop, "each_of") ||
            loop.parts.size() != 2)
            return false;
        const Node &callee = item[Role::callee], &argument = *item.parts.back().node;
        return callee.kind == Kind::name && !lowering_.uncalled_names.contains(callee.text()) &&
               argument.kind == Kind::name && loop[Role::target].kind == Kind::name &&
               argument.text() == loop[Role::target].text();
    }

    /// As `a = f(xs[0])` and so on, which needs no second list.
    void convert_each(const Nodes& targets, Node& list, Nodes& out) {
        Node& source = list[Role::clause][Role::value];
        const Node& items =
            keep(lowering_,
                 lowering_.library(source, "unpacked", {&source, &lowering_.number(source, std::ssize(targets))}), out);
        Nodes values;
        for (int64_t index = 0; index < std::ssize(targets); ++index) {
            values.push_back(&lowering_.build.copy(list[Role::value]));
            values.back()->parts.back().node = &lowering_.build.make(
                Kind::index, source,
                {{Role::object, &lowering_.build.copy(items)}, {Role::key, &lowering_.number(source, index)}});
        }
        side_by_side(targets, values, out);
    }

    /// Whether giving `target` its value could change what `later` is.
    bool disturbs(const Node& target, const Node& later) const {
        bool found = false;
        walk(later, [&](const Node& node) {
            const bool reads_a_part = node.kind == Kind::index || node.kind == Kind::attribute ||
                                      node.kind == Kind::call || node.kind == Kind::short_value;
            return !(found |= (node.kind == Kind::name &&
                               (lowering_.function_names.contains(node.text()) || node.text() == target.text())) ||
                              (target.kind != Kind::name && reads_a_part));
        });
        return found;
    }

    /// All values come before any assignment. Only those that an earlier assignment could change need keeping.
    void side_by_side(const Nodes& targets, Nodes values, Nodes& out) {
        size_t kept = 0;
        for (size_t later = 1; later < values.size(); ++later)
            if (std::any_of(targets.begin(), targets.begin() + static_cast<ptrdiff_t>(later),
                            [&](const Node* each) { return is_row(*each) || disturbs(*each, *values[later]); }))
                kept = later + 1;
        const auto is_own = [&](const Node* target) {
            return target->kind == Kind::name || std::ranges::none_of(targets, [&](const Node* other) {
                       return other->kind == Kind::name && mentions(*target, other->text());
                   });
        };
        // Of two that are not the same place, the second may go first.
        const bool turns = kept == 2 && targets.size() == 2 && std::ranges::all_of(targets, is_own) &&
                           !is_row(*targets[1]) &&
                           (targets[0]->kind == Kind::name ? targets[0]->text() != targets[1]->text()
                                                           : targets[0]->span().text() == values[1]->span().text() &&
                                                                 targets[1]->span().text() == values[0]->span().text());
        for (size_t index = 0; index < (turns ? 1 : kept); ++index)
            values[index] = &keep(lowering_, *values[index], out);
        for (size_t index = 0; index < targets.size(); ++index)
            assign_to(lowering_, *targets[turns ? 1 - index : index], *values[turns ? 1 - index : index], out);
    }

    void delete_all(Node& statement, Nodes& out) {
        for (Node* place : statement.all(Role::item)) {
            if (place->kind == Kind::name)
                out.push_back(&lowering_.build.make(Kind::erase, statement, {{Role::target, place}}));
            else if (place->kind == Kind::index)
                out.push_back(&lowering_.method((*place)[Role::object], "pop", {place->find(Role::key)}));
            else if (is_construct(*place, "part") && !place->find(Role::step))
                out.push_back(&replacing(lowering_, *place, lowering_.list(*place, {})));
            else
                lowering_.unsupported(statement);
        }
    }

    /// The `else` runs unless a `break` has left the loop.
    void loop(Node& statement, Nodes& out) {
        Node& body = statement[Role::body];
        Node* otherwise = statement.find(Role::handler);
        Node* goes_on = otherwise ? &lowering_.scratch(statement, "temporary.done") : nullptr;
        const auto set = [&](Kind truth) {
            return &lowering_.assign(lowering_.build.copy(*goes_on), lowering_.make(truth, statement));
        };
        if (otherwise) {
            out.push_back(set(Kind::true_value));
            walk(body, [&](Node& node) {
                const auto jump =
                    std::ranges::find(node.parts, Kind::break_loop, [](const Part& part) { return part.node->kind; });
                if (jump != node.parts.end()) node.parts.insert(jump, {Role::item, set(Kind::false_value)});
                return !is_loop(node.kind) && !is_callable(node.kind);
            });
        }
        if (statement.text() == "for_all")
            loop_over(lowering_, statement, body, out);
        else
            out.push_back(
                &lowering_.build.make(Kind::while_loop, statement,
                                      {{Role::condition, statement.find(Role::condition)}, {Role::body, &body}}));
        if (otherwise)
            out.push_back(
                &lowering_.make(Kind::if_else, statement, {{Role::condition, goes_on}, {Role::body, otherwise}}));
    }

    /// `1 | 2` is either. A name takes any value.
    Nodes labels_of(const Node& clause) {
        Nodes labels;
        if (clause.all(Role::value).size() > 1) lowering_.unsupported(clause);
        walk(clause[Role::value], [&](Node& node) {
            const bool is_either =
                node.kind == Kind::binary &&
                trim(Span{node.span().file, node[Role::left].span().end, node[Role::right].span().begin}.text()) == "|";
            if (!is_either && node.kind > Kind::name && node.operation != Operation::negate)
                lowering_.unsupported(node);
            if (!is_either) labels.push_back(&node);
            return is_either;
        });
        return labels;
    }

    void match(Node& choice, Nodes& out) {
        const auto form = std::ranges::find(lowering_.dialect.own_forms, "case", &Form::name);
        if (form == lowering_.dialect.own_forms.end() || !form->find(*form->construct->find_hole("condition")) ||
            std::ranges::count(choice.all(Role::clause), Kind::otherwise, &Node::kind) > 0)
            return out.push_back(&choice);
        const Nodes clauses = choice.all(Role::clause);
        Node* value = choice.find(Role::value);
        const auto is_special = [](const Node* clause) {
            return clause->find(Role::condition) ||
                   ((*clause)[Role::value].kind == Kind::name && (*clause)[Role::value].text() != "_");
        };
        const bool is_chain = std::ranges::any_of(clauses, is_special);
        if (is_chain) value = &keep(lowering_, *value, out);
        for (Node* clause : clauses) {
            const Nodes labels = labels_of(*clause);
            const bool takes_all = labels.back()->kind == Kind::name;
            Node* test = is_chain ? test_for(*clause, labels, *value) : nullptr;
            if (takes_all && !clause->find(Role::condition) && clause != clauses.back())
                lowering_.mistake(*labels.back(), Message("syntax.not_here"));
            clause->parts = {{Role::body, clause->find(Role::body)}};
            clause->kind = is_chain ? Kind::branch : takes_all ? Kind::otherwise : Kind::match_case;
            if (is_chain) clause->parts.insert(clause->parts.begin(), {Role::condition, test});
            for (Node* label : clause->kind == Kind::match_case ? labels : Nodes())
                clause->parts.insert(clause->parts.end() - 1, {Role::value, label});
        }
        if (is_chain) {
            choice.kind = Kind::if_else;
            choice.parts = clauses.front()->parts;
            std::for_each(clauses.begin() + 1, clauses.end(), [&](Node* clause) { choice.add(Role::clause, *clause); });
        }
        out.push_back(&choice);
    }

    Node* test_for(const Node& clause, const Nodes& labels, const Node& value) {
        const auto typed = [&](Operation operation, Node* left, Node& right) {
            if (!left) return &right;
            Node& node = lowering_.binary(operation, *left, right);
            node.written.supplied = false;
            return &node;
        };
        Node* test = nullptr;
        for (Node* label : labels) {
            Node& subject = lowering_.build.copy(value);
            // A list of one item is true, whatever the name has been given.
            test = typed(Operation::logical_or, test,
                         label->kind == Kind::name
                             ? lowering_.list(*label, {&lowering_.build.assign(*label, *label, subject)})
                             : *typed(Operation::equal, &subject, *label));
        }
        return clause.find(Role::condition) ? typed(Operation::logical_and, test, clause[Role::condition]) : test;
    }

    Lowering& lowering_;
};

} // namespace

void assign_to(Lowering& lowering, Node& target, Node& value, Nodes& out) {
    if (is_construct(target, "part") && !target.find(Role::step))
        return out.push_back(&replacing(lowering, target, value));
    if (!is_row(target)) return out.push_back(&lowering.build.assign(target, target, value));
    const Nodes places = items_in(target);
    if (lowering.how.is_only_run && std::ranges::all_of(places, is_plain_place, without_spread) &&
        std::ranges::count_if(places, is_spread) <= 1)
        return unpack(lowering, target, value, out);
    const auto rest = std::ranges::find_if(places, is_spread);
    const int64_t before = rest - places.begin(), after = rest == places.end() ? 0 : places.end() - rest - 1;
    // All items are taken before the first is stored, and that may be into the very list: `p[1], p[0] = p`.
    const bool needs_copy = places.size() > 1 && std::any_of(places.begin(), places.end() - 1, may_change_a_list);
    Nodes arguments{needs_copy ? &lowering.library(target, "items_of", {&value}) : &value,
                    &lowering.number(target, before + after)};
    if (rest != places.end()) arguments.push_back(&lowering.make(Kind::true_value, target));
    const Node& list = keep(lowering, lowering.library(target, "unpacked", arguments), out);
    for (int64_t index = 0; index < std::ssize(places); ++index) {
        Node& whole = lowering.build.copy(list);
        if (index == before) {
            Node& end = after > 0 ? lowering.number(target, -after) : lowering.make(Kind::none_value, target);
            assign_to(lowering, (**rest)[Role::value],
                      lowering.library(
                          target, "items_of",
                          {&lowering.library(target, "part_of", {&whole, &lowering.number(target, index), &end})}),
                      out);
        } else {
            assign_to(lowering, *places[index],
                      index < before ? lowering.item(whole, lowering.number(target, index))
                                     : lowering.library(target, "item_at",
                                                        {&whole, &lowering.number(target, index - std::ssize(places))}),
                      out);
        }
    }
}

void lower_script_statements(Lowering& lowering) {
    Statements(lowering).run();
}

} // namespace koine
