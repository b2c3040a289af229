// Truth: what may be a condition, and which `and` is meant.
#include "convert/passes/passes.hpp"

namespace koine {
namespace {

using namespace may_be;

bool is_and_or_not(Operation operation) {
    return operation == Operation::logical_and || operation == Operation::logical_or ||
           operation == Operation::logical_not;
}

bool is_bitwise(Operation operation) {
    return (operation >= Operation::bitwise_and && operation <= Operation::bitwise_xor) ||
           operation == Operation::bitwise_not;
}

constexpr std::array<std::pair<Operation, Operation>, 4> twins = {{{Operation::logical_and, Operation::bitwise_and},
                                                                   {Operation::logical_or, Operation::bitwise_or},
                                                                   {Operation::logical_xor, Operation::bitwise_xor},
                                                                   {Operation::logical_not, Operation::bitwise_not}}};

Operation twin_of(Operation operation) {
    for (const auto& [logical, bitwise] : twins)
        if (operation == logical || operation == bitwise) return operation == logical ? bitwise : logical;
    return Operation::none;
}

Node& as_boolean(Draft& draft, Node& value) {
    if (draft.is(value, boolean)) return value;
    if (const auto constant = integer_literal(value)) return draft.boolean(value, *constant != 0);
    if (value.operation == Operation::subtract && draft.is(value[Role::left], integer) &&
        draft.is(value[Role::right], integer))
        return draft.binary(Operation::not_equal, value[Role::left], value[Role::right]);
    if (!draft.is(value, number) && !draft.is(value, text))
        return draft.library(value, "to_boolean", {&value}, boolean);
    Node& test = draft.binary(Operation::not_equal, value,
                              draft.is(value, text) ? draft.text(value, "") : draft.number(value, 0));
    test.written.implicit = true;
    return test;
}

Node& by_name(Draft& draft, Node& node) {
    Nodes arguments;
    for (const Part& part : node.parts)
        arguments.push_back(part.node);
    return draft.library(node, name_of(node.operation), arguments, draft.types(node));
}

class LogicPreparer {
public:
    explicit LogicPreparer(Draft& draft) : draft_(draft) {}

    Node& prepare(Node& node) {
        if (node.kind == Kind::if_else && draft_.options.strict) swap_arms_if_needed(node);
        if (node.kind != Kind::block && node.find(Role::condition))
            set_part(node, Role::condition, &condition(node[Role::condition], node));
        if (node.kind != Kind::binary && node.kind != Kind::unary) return node;
        if (is_bitwise(node.operation)) {
            const auto has_bits = [&](const Part& part) { return (draft_.types(*part.node) & integer) != 0; };
            const bool is_logical_after_all =
                !has_bits(node.parts.front()) ||
                (!has_bits(node.parts.back()) &&
                 (node.operation == Operation::bitwise_xor || is_harmless(*node.parts.back().node)));
            if (!is_logical_after_all) return bitwise(node);
            node.operation = twin_of(node.operation);
            node.meaning.boolean_only = false;
        }
        if (!is_logical(node.operation) && node.operation != Operation::logical_not) return node;
        for (Part& part : node.parts) {
            part.node = &condition(*part.node, node);
            if (draft_.rules.logic_gives_operand && node.kind == Kind::binary && !node.meaning.boolean_only)
                part.node = &as_boolean(draft_, *part.node);
        }
        node.meaning.boolean_only = false;
        return node.operation == Operation::logical_not ? negation(node)
               : is_and_or_not(node.operation)          ? node
                                                        : gate(node);
    }

private:
    /// Whether it makes no difference if the expression is worked out or skipped.
    static bool is_harmless(const Node& node) {
        return !contains(node, [](const Node& each) {
            const bool is_equality = each.operation == Operation::equal || each.operation == Operation::not_equal;
            return !is_literal(each) && !(each.binding() && each.binding()->last_is_set) &&
                   !(is_equality && each.meaning.operands != Operands::same_type);
        });
    }

    Node& condition(Node& value, const Node& owner) {
        if (draft_.is(value, boolean)) return without_comparison(value);
        if (owner.meaning.boolean_only && !draft_.known(owner).errors_matter) return value;
        if (owner.meaning.boolean_only && draft_.rules.meaning.boolean_only && owner.kind != Kind::binary &&
            owner.kind != Kind::unary)
            return value;
        // Where what is empty is false, the source's own idea of truth has to be asked for.
        const bool could_be_empty = draft_.rules.meaning.operands == Operands::sequences &&
                                    owner.meaning.operands != Operands::sequences &&
                                    (draft_.types(value) & (array | dictionary | container)) != 0;
        if (!owner.meaning.boolean_only)
            return draft_.rules.meaning.boolean_only || could_be_empty ? as_boolean(draft_, value) : value;
        const Nodes arguments = {&value, &draft_.boolean(value, true),
                                 &draft_.text(value, operands_names().at(static_cast<size_t>(Operands::same_type)))};
        return draft_.library(value, name_of(Operation::logical_and), arguments, boolean);
    }

    /// Where any value is a condition, a test that only asks whether it is one can go.
    Node& without_comparison(Node& test) {
        if (draft_.rules.meaning.boolean_only) return test;
        if (is_library_call(test, "to_boolean") && test.parts.size() == 1 && !draft_.is_closed())
            return test[Role::argument];
        if (draft_.options.strict && !draft_.prefers("true") &&
            (test.kind == Kind::true_value || test.kind == Kind::false_value))
            return draft_.number(test, test.kind == Kind::true_value ? 1 : 0);
        if (test.operation != Operation::not_equal || draft_.has_operator(test.operation) || !compares_integers(test))
            return test;
        if (integer_literal(test[Role::right]) == 0) return test[Role::left];
        return draft_.options.strict ? draft_.binary(Operation::subtract, test[Role::left], test[Role::right], integer)
                                     : test;
    }

    bool compares_integers(const Node& test) {
        return draft_.is(test[Role::left], integer) && draft_.is(test[Role::right], integer);
    }

    void swap_arms_if_needed(Node& choice) {
        Node& test = choice[Role::condition];
        const bool is_negation = test.operation == Operation::logical_not;
        const Nodes clauses = choice.all(Role::clause);
        if (!is_negation && (test.operation != Operation::equal || !compares_integers(test))) return;
        if (draft_.has_operator(test.operation) || draft_.has_operator(twin_of(test.operation)) ||
            clauses.size() != (has_otherwise(choice) ? 1 : 0))
            return;
        if (clauses.empty()) choice.add(Role::clause, draft_.otherwise(choice, {}));
        Node& otherwise = choice[Role::clause];
        Node& body = choice[Role::body];
        set_part(choice, Role::body, otherwise.find(Role::body));
        set_part(otherwise, Role::body, &body);
        if (is_negation)
            set_part(choice, Role::condition, test.find(Role::value));
        else
            test.operation = Operation::not_equal;
    }

    /// One that a rewrite has made goes into the comparison that it negates.
    Node& negation(Node& node) {
        Node& value = node[Role::value];
        const bool is_made = node.written.implicit || value.written.implicit;
        if (is_made && value.operation == Operation::logical_not && draft_.is(value[Role::value], boolean))
            return value[Role::value];
        if (is_made && (value.kind == Kind::true_value || value.kind == Kind::false_value))
            return draft_.boolean(value, value.kind == Kind::false_value);
        if (!is_made || value.kind != Kind::binary || !is_comparison(value.operation)) return node;
        const bool is_equality = value.operation <= Operation::not_equal;
        if (!is_equality && draft_.knowledge.has_overloads) return node;
        constexpr std::array opposites = {Operation::not_equal, Operation::equal,         Operation::greater_or_equal,
                                          Operation::greater,   Operation::less_or_equal, Operation::less};
        value.operation = opposites.at(static_cast<size_t>(value.operation) - static_cast<size_t>(Operation::equal));
        return value;
    }

    /// xor, nand, nor and xnor, which always work out both sides.
    Node& gate(Node& node) {
        if (draft_.has_operator(node.operation)) return node;
        Node& left = node[Role::left];
        Node& right = node[Role::right];
        if (node.operation == Operation::logical_xor || node.operation == Operation::logical_xnor)
            return draft_.binary(node.operation == Operation::logical_xor ? Operation::not_equal : Operation::equal,
                                 as_boolean(draft_, left), as_boolean(draft_, right));
        if (!Impact(right).is_pure() || draft_.known(node).errors_matter) return by_name(draft_, node);
        return draft_.negation(draft_.binary(
            node.operation == Operation::logical_nand ? Operation::logical_and : Operation::logical_or, left, right));
    }

    /// Called by name, `and` and `or` would work out a right side that a Boolean on the left skips.
    Node& bitwise(Node& node) {
        const bool may_skip = node.kind == Kind::binary && node.operation != Operation::bitwise_xor &&
                              !draft_.is(node[Role::left], integer) && !is_harmless(node[Role::right]);
        if (draft_.spelling.operator_for(node.operation)) return node;
        if (!may_skip) return by_name(draft_, node);
        const bool is_or = node.operation == Operation::bitwise_or;
        Node& left = draft_.name(node, draft_.temporary("temporary.value"), draft_.types(node[Role::left]));
        Node& settled = draft_.library(node, name_of(node.operation),
                                       {&draft_.assign(draft_.copy(left), node[Role::left]), &draft_.copy(left)},
                                       integer | boolean);
        Node& is_decided =
            draft_.library(node, name_of(Operation::equal), {&settled, &draft_.boolean(node, is_or)}, boolean);
        set_part(node, Role::left, &left);
        Node& choice = draft_.if_then(is_decided, {&draft_.boolean(node, is_or)});
        choice.add(Role::clause, draft_.otherwise(node, {&by_name(draft_, node)}));
        draft_.known(choice).types = draft_.types(node);
        return choice;
    }

    Draft& draft_;
};

} // namespace

void prepare_logic(Draft& draft) {
    LogicPreparer preparer(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& /*parent*/, Role /*role*/) { return &preparer.prepare(node); });
}

/// A dialect may have one word for both kinds of `and`: logical in a condition, and elsewhere unless it meets integers.
void spell_logic(Draft& draft) {
    NodeSet in_condition;
    walk(*draft.program.root, [&](Node& node) {
        for (Part& part : node.parts) {
            Node& inner = *part.node;
            const bool is_condition =
                draft.rules.conditions_are_logical && (part.role == Role::condition || in_condition.contains(&node));
            if (inner.kind != Kind::binary && inner.kind != Kind::unary) continue;
            if (is_condition && is_bitwise(inner.operation) && inner.operation != Operation::bitwise_xor) {
                part.node = draft.is(inner, integer) ? &as_boolean(draft, inner)
                                                     : &draft.library(inner, "to_boolean", {&inner}, boolean);
                continue;
            }
            if (!is_logical(inner.operation) && inner.operation != Operation::logical_not) continue;
            if (is_condition) in_condition.insert(&inner);
            if (draft.spelling.operator_for(inner.operation)) continue;
            if (!draft.spelling.operator_for(twin_of(inner.operation))) {
                if (inner.kind == Kind::binary && !Impact(inner[Role::right]).is_pure()) draft.refuse(inner);
                part.node = &by_name(draft, inner);
                continue;
            }
            NodePointer& first = inner.parts.front().node;
            if (!is_condition && (draft.types(*first) & integer) != 0) first = &as_boolean(draft, *first);
            inner.operation = twin_of(inner.operation);
        }
        return true;
    });
}

} // namespace koine
