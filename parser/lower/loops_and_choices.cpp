// Loops under a dialect's own rules, and choices with ranges among their cases.
#include "parser/lower/lowering.hpp"

#include <algorithm>

namespace koine {
namespace {

/// What a loop may change while it runs.
class LoopChanges {
public:
    LoopChanges(Lowering& lowering, const Node& loop, Routine& routine) : lowering_(lowering), routine_(routine) {
        walk(loop, [&](const Node& node) {
            if (const Node* target = assigns(node) ? node.find(Role::target) : nullptr) {
                changed_.insert(target->text());
                sets_items_ |= target->kind != Kind::name;
            }
            const Builtin* builtin = lowering.builtin_of(node, routine);
            const bool is_harmless = builtin ? !builtin->result.empty() : !lowering.library_of(node, routine).empty();
            if ((node.kind != Kind::call && !builtin) || is_harmless) return true;
            calls_ = true;
            for (const Node* argument : node.all(Role::argument))
                changed_.insert(argument->text());
            return true;
        });
    }

    bool spares(const Node& value) const {
        bool is_steady = true;
        walk(value, [&](const Node& node) {
            const Node* measured =
                lowering_.library_of(node, routine_) == "length" ? node.find(Role::argument)
                : node.kind == Kind::attribute && lowering_.vocabulary.find_method(node[Role::name].text()) == "size"
                    ? node.find(Role::object)
                    : nullptr;
            if (measured) {
                const DeclaredType& type = lowering_.type_of(*measured, routine_);
                is_steady &= spares_name(*measured) && (type.is_text() || type.size ||
                                                        (!calls_ && (!sets_items_ || !lowering_.rules.meaning.grows)));
                return false;
            }
            return is_steady &= node.kind == Kind::name ? spares_name(node)
                                                        : node.kind == Kind::number || node.kind == Kind::unary ||
                                                              node.kind == Kind::binary;
        });
        return is_steady;
    }

private:
    bool spares_name(const Node& name) const {
        const Named* named = lowering_.find(name, routine_);
        return named && !named->by_reference &&
               (named->is_constant || (!changed_.contains(name.text()) && !(calls_ && named->is_written_elsewhere)));
    }

    Lowering& lowering_;
    Routine& routine_;
    std::set<std::string> changed_;
    bool calls_ = false, sets_items_ = false;
};

void keep_in_temporary(Lowering& lowering, NodePointer& value, const char* purpose, Nodes& out) {
    Node& kept = lowering.temporary(*value, purpose);
    out.push_back(&lowering.assign(kept, *value));
    value = &lowering.build.copy(kept);
}

void counted_loop(Lowering& lowering, Node& loop, Nodes& out, Routine& routine) {
    const bool needs_direction =
        lowering.rules.counts_down && !loop.find(Role::step) && !loop[Role::target].written.implicit;
    const LoopChanges changes(lowering, loop, routine);
    for (auto& [role, part] : loop.parts) {
        const bool is_used_again = role == Role::from
                                       ? needs_direction
                                       : (role == Role::to || role == Role::step) && lowering.rules.limits_are_fixed;
        if (is_used_again && !changes.spares(*part))
            keep_in_temporary(lowering, part, role == Role::to ? "temporary.last" : "temporary.value", out);
    }
    if (!needs_direction) return;
    const auto from = small_integer(loop[Role::from]);
    const auto to = small_integer(loop[Role::to]);
    if (from && to && *from <= *to) return;
    Node& step = from && to
                     ? lowering.number(loop[Role::to], -1)
                     : lowering.library(loop[Role::to], "direction",
                                        {&lowering.build.copy(loop[Role::from]), &lowering.build.copy(loop[Role::to])});
    loop.parts.insert(loop.parts.end() - 1, {Role::step, &step});
}

/// One counted loop for each dimension, with the item in the place of the variable.
Node& over_every_item(Lowering& lowering, Node& loop, Routine& routine) {
    const std::string variable = loop[Role::target].text();
    Node* item = loop.find(Role::value);
    std::vector<std::pair<Node*, Node*>> levels; // Each counter, and its last value.
    for (const DeclaredType* type = &lowering.type_of(*item, routine); type->base == DeclaredType::Base::array;
         type = type->item) {
        Node& counter = lowering.temporary(loop[Role::target], "temporary.index");
        LinearForm last{.constant = type->first.value_or(lowering.first_index()) - 1};
        last.add(lowering.library(loop, "length", {&lowering.build.copy(*item)}));
        levels.emplace_back(&counter, &lowering.sum(loop, last));
        item = &lowering.build.make(Kind::index, loop[Role::target],
                                    {{Role::object, item}, {Role::key, &lowering.build.copy(counter)}});
    }
    Node* inner = loop.find(Role::body);
    walk(*inner, [&](Node& node) {
        for (Part& part : node.parts)
            if (part.node->kind == Kind::name && part.node->text() == variable) part.node = &lowering.build.copy(*item);
        return true;
    });
    for (auto level = levels.rbegin(); level != levels.rend(); ++level)
        inner =
            &lowering.build.make(Kind::counted_loop, loop,
                                 {{Role::target, level->first},
                                  {Role::from, &lowering.number(loop, lowering.first_index())},
                                  {Role::to, level->second},
                                  {Role::body, inner->kind == Kind::block ? inner : &lowering.block(loop, {inner})}});
    return *inner;
}

void as_chain_of_ifs(Lowering& lowering, Node& choice, Nodes& out) {
    NodePointer value = choice.find(Role::value);
    if (value->kind != Kind::name) keep_in_temporary(lowering, value, "temporary.value", out);
    const auto compared = [&](Operation operation, Node& label) -> Node& {
        Node& test = lowering.binary(operation, lowering.build.copy(*value), label);
        test.set_span(label.span());
        return test;
    };
    const Nodes clauses = choice.all(Role::clause);
    for (Node* clause : clauses) {
        Node* condition = nullptr;
        for (Node* label : clause->all(Role::value)) {
            Node& test = !is_construct(*label, "range")
                             ? compared(Operation::equal, *label)
                             : lowering.binary(Operation::logical_and,
                                               compared(Operation::greater_or_equal, (*label)[Role::from]),
                                               compared(Operation::less_or_equal, (*label)[Role::to]));
            condition = condition ? &lowering.binary(Operation::logical_or, *condition, test) : &test;
        }
        if (!condition) continue;
        clause->kind = Kind::branch;
        clause->parts = {{Role::condition, condition}, {Role::body, clause->find(Role::body)}};
    }
    choice.kind = Kind::if_else;
    choice.parts = clauses.front()->parts;
    std::for_each(clauses.begin() + 1, clauses.end(), [&](Node* clause) { choice.add(Role::clause, *clause); });
}

/// `1 or 2` among the labels of a case can only mean both.
void split_labels(Node& choice) {
    for (Node* clause : choice.all(Role::clause))
        for (size_t index = 0; index < clause->parts.size();) {
            Node& label = *clause->parts[index].node;
            const bool is_pair = label.operation == Operation::logical_or && label[Role::right].kind <= Kind::text;
            if (is_pair) {
                clause->parts[index].node = label.find(Role::right);
                clause->parts.insert(clause->parts.begin() + static_cast<ptrdiff_t>(index),
                                     {Role::value, label.find(Role::left)});
            }
            index += is_pair ? 0 : 1;
        }
}

bool has_range(const Node& choice) {
    return std::ranges::any_of(choice.all(Role::clause), [](const Node* clause) {
        return std::ranges::any_of(clause->parts, [](const Part& part) { return is_construct(*part.node, "range"); });
    });
}

} // namespace

void lower_loops_and_choices(Lowering& lowering) {
    const Rules& rules = lowering.rules;
    lowering.replace_statements([&](Node& statement, Nodes& out, Routine& routine) {
        if (statement.kind == Kind::counted_loop && (rules.limits_are_fixed || rules.counts_down))
            counted_loop(lowering, statement, out, routine);
        if (statement.kind == Kind::match && rules.meaning.boolean_only) split_labels(statement);
        if (statement.kind == Kind::match && has_range(statement)) as_chain_of_ifs(lowering, statement, out);
        const bool is_over_items = statement.kind == Kind::for_each && rules.each_is_reference &&
                                   statement[Role::value].kind == Kind::name &&
                                   lowering.type_of(statement[Role::value], routine).base == DeclaredType::Base::array;
        out.push_back(is_over_items ? &over_every_item(lowering, statement, routine) : &statement);
    });
}

} // namespace koine
