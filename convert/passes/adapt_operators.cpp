// Arithmetic and comparisons. The target's operator is used where it does the same for all the types that can meet
// there; else an operand is adjusted; else the operation is called by name, with the source's rule for operands.
#include "convert/passes/passes.hpp"

#include <bit>
#include <utility>

namespace koine {
namespace {

using namespace may_be;

TypeSet families_of(TypeSet types) {
    return (types & ~number) | ((types & number) != 0 ? natural : 0);
}

bool equality_is_alike(const Known& left, const Known& right, Operands from, Operands to, bool errors_matter) {
    const bool are_holders = !within(left.types, simple) && !within(right.types, simple);
    if (from == Operands::sequences && to != from && (left.types & right.types & array) != 0) return false;
    if (counts_booleans(from) != counts_booleans(to) &&
        (may_mix_truth_and_number(left.types, right.types) ||
         (are_holders && may_mix_truth_and_number(left.inside, right.inside))))
        return false;
    const TypeSet both = families_of(left.types | right.types);
    if ((from == Operands::same_type) == (to == Operands::same_type) ||
        (std::has_single_bit(both) && both != container && both != other))
        return true;
    return from == Operands::same_type && !errors_matter;
}

class OperatorAdapter {
public:
    explicit OperatorAdapter(Draft& draft) : draft_(draft), rule_(draft.rules.meaning.operands) {}

    Node& adapt(Node& node, const Node& parent) {
        if (is_library_call(node, "to_text") && parent.operation != Operation::add) return as_text(node);
        if (node.kind == Kind::unary && (node.operation == Operation::negate || node.operation == Operation::identity))
            return sign(node);
        if (node.kind != Kind::binary || (!is_arithmetic(node.operation) && !is_comparison(node.operation)))
            return node;
        if (node.operation == Operation::equal || node.operation == Operation::not_equal) return equality(node);
        if (node.operation == Operation::add) drop_conversions(node);
        if (!carries_over(node, rule_)) adjust_operands(node);
        if (node.operation == Operation::add && !carries_over(node, rule_) && only_does(node, Behaviour::joins_lists) &&
            !draft_.known(node).errors_matter)
            return draft_.method(node[Role::left], "concatenate", {node.find(Role::right)}, array);
        if (!draft_.has_operator(node.operation)) try_sibling(node, parent);
        if (has_short_quotient(node)) {
            node.operation = Operation::divide;
            draft_.known(node).types = number;
            const bool as_method = draft_.has_method("floor") && !draft_.has_function("floor");
            const bool truncates = !as_method && !draft_.has_function("floor") && draft_.is_never_negative(node);
            return as_method ? draft_.method(node, "floor", {}, integer)
                             : draft_.library(node, truncates ? "to_integer" : "floor", {&node}, integer);
        }
        if (can_floor_a_quotient(node)) {
            node.operation = Operation::divide;
            // The quotient is a decimal on the way.
            if (!std::exchange(has_floored_, true))
                draft_.notes.push_back({Message("convert.floored_quotient"), node.span()});
            return draft_.method(node, "floor", {}, integer);
        }
        return carries_over(node, rule_) && draft_.spelling.operator_for(node.operation)
                   ? node
                   : by_name(node, carries_over(node, Operands::mixed));
    }

private:
    Behaviour behaviour(const Node& node, Operands rule, TypeSet left, TypeSet right) const {
        const Behaviour what = behaviour_of(node.operation, rule, left, right);
        const bool may_overload = draft_.knowledge.has_overloads;
        return what == Behaviour::overloaded && !may_overload ? Behaviour::fails : what;
    }

    bool carries_over(const Node& node, Operands rule) {
        bool is_alike = true;
        const bool errors_matter = draft_.known(node).errors_matter;
        for_each_pair(draft_.types(node[Role::left]), draft_.types(node[Role::right]),
                      [&](TypeSet left, TypeSet right) {
                          const Behaviour meant = behaviour(node, node.meaning.operands, left, right);
                          is_alike &= meant == behaviour(node, rule, left, right) ||
                                      (meant == Behaviour::fails && !errors_matter);
                      });
        return is_alike;
    }

    bool only_does(const Node& node, Behaviour one, Behaviour another = Behaviour::fails) {
        bool is_so = true;
        for_each_pair(draft_.types(node[Role::left]), draft_.types(node[Role::right]),
                      [&](TypeSet left, TypeSet right) {
                          const Behaviour meant = behaviour(node, node.meaning.operands, left, right);
                          is_so &= meant == Behaviour::fails ? !draft_.known(node).errors_matter
                                                             : meant == one || meant == another;
                          is_so &= left != record || !draft_.knowledge.has_overloads;
                      });
        return is_so;
    }

    /// Whether showing the left operand only after the right one has run could make a difference.
    bool order_shows(const Node& left, const Node& right) {
        return !draft_.is(left, simple) && (draft_.knowledge.has_overloads || !Impact(right).is_pure());
    }

    void wrap(Node& node, Role side, const char* id, TypeSet types) {
        set_part(node, side, &draft_.library(node[side], id, {node.find(side)}, types));
    }

    void adjust_operands(Node& node) {
        Node& right = node[Role::right];
        if (only_does(node, Behaviour::joins_as_text, Behaviour::joins_texts) &&
            !order_shows(node[Role::left], right)) {
            for (const Role side : {Role::left, Role::right})
                if (draft_.types(node[side]) != text && !carries_over(node, rule_)) wrap(node, side, "to_text", text);
        } else if (only_does(node, Behaviour::counts_booleans, Behaviour::numeric) &&
                   draft_.is(node[Role::left], boolean | number) && draft_.is(right, boolean | number)) {
            for (const Role side : {Role::left, Role::right})
                count(node, side);
        } else if (only_does(node, Behaviour::appends)) {
            set_part(node, Role::right, &draft_.list(right, {&right}));
            node.meaning.operands = rule_;
        } else if (only_does(node, Behaviour::joins_lists) && right.kind == Kind::list && right.parts.size() == 1) {
            set_part(node, Role::right, right.find(Role::item));
            node.meaning.operands = rule_;
        }
    }

    void count(Node& node, Role side) {
        const Node& operand = node[side];
        if (operand.kind == Kind::true_value || operand.kind == Kind::false_value)
            set_part(node, side, &draft_.number(operand, operand.kind == Kind::true_value ? 1 : 0));
        else if ((draft_.types(operand) & boolean) != 0)
            wrap(node, side, draft_.is(operand, boolean | integer) ? "to_integer" : "to_number",
                 (draft_.types(operand) & number) | natural);
    }

    bool joins_by_itself(TypeSet left, TypeSet right) const {
        bool joins = true;
        for_each_pair(left, right, [&](TypeSet a, TypeSet b) {
            const Behaviour what = behaviour_of(Operation::add, rule_, a, b);
            joins &= what == Behaviour::joins_texts || what == Behaviour::joins_as_text;
        });
        return joins && left != 0 && right != 0;
    }

    void drop_conversions(Node& sum) {
        for (const Role side : {Role::right, Role::left}) {
            Node& call = sum[side];
            if (!is_library_call(call, "to_text") || call.parts.size() != 1) continue;
            Node& value = call[Role::argument];
            const Node& left = side == Role::left ? value : sum[Role::left];
            const Node& right = side == Role::right ? value : sum[Role::right];
            const bool is_needless = draft_.types(sum[side == Role::left ? Role::right : Role::left]) == text &&
                                     joins_by_itself(draft_.types(left), draft_.types(right)) &&
                                     !order_shows(left, right);
            set_part(sum, side, is_needless ? &value : &as_text(call));
            if (is_needless) sum.meaning.operands = rule_;
        }
    }

    Node& as_text(Node& call) {
        if (draft_.has_function("to_text") || call.parts.size() != 1 ||
            !joins_by_itself(text, draft_.types(call[Role::argument])))
            return call;
        Node& sum = draft_.binary(Operation::add, draft_.text(call, ""), call[Role::argument], text);
        sum.meaning.operands = rule_;
        return sum;
    }

    /// Then rounding the quotient down is exact. A small divisor keeps it outside any tolerance.
    bool has_short_quotient(const Node& node) {
        constexpr int64_t small = 1000;
        const Node& dividend = node.kind == Kind::binary ? node[Role::left] : node;
        const bool floors = node.operation == Operation::divide_flooring ||
                            (node.operation == Operation::divide_truncating && draft_.is_never_negative(node));
        return floors && !draft_.options.strict && !draft_.has_operator(node.operation) &&
               draft_.has_operator(Operation::divide) && !draft_.is_closed() && draft_.is(dividend, integer) &&
               draft_.is(node[Role::right], integer) && !draft_.known(node).errors_matter &&
               !draft_.flows->may_be_huge(dividend) &&
               (draft_.header.tolerance.value_or(draft_.rules.semantics.tolerance) == 0 ||
                std::abs(integer_literal(node[Role::right]).value_or(small)) < small ||
                draft_.assumes("assumed.no_tolerance", node)) &&
               (!draft_.flows->may_be_typed(dividend) || draft_.assumes("assumed.short", node));
    }

    /// Exact while the quotient has fewer than 16 digits, so it is used only where nothing else is allowed.
    bool can_floor_a_quotient(const Node& node) {
        return draft_.options.strict && node.operation == Operation::divide_flooring &&
               !draft_.has_operator(node.operation) && !draft_.has_function(name_of(node.operation)) &&
               draft_.has_operator(Operation::divide) && draft_.has_method("floor") && carries_over(node, rule_) &&
               !node.may_call && draft_.rules.semantics.tolerance == 0;
    }

    /// The two divisions of integers, and the two remainders, differ only below zero.
    void try_sibling(Node& node, const Node& parent) {
        const bool is_rest = node.operation == Operation::modulo || node.operation == Operation::remainder;
        if (!is_rest && node.operation != Operation::divide_flooring && node.operation != Operation::divide_truncating)
            return;
        const Operation sibling = is_rest
                                      ? (node.operation == Operation::modulo ? Operation::remainder : Operation::modulo)
                                      : (node.operation == Operation::divide_flooring ? Operation::divide_truncating
                                                                                      : Operation::divide_flooring);
        const bool is_tested = parent.find(Role::condition) == &node || parent.operation == Operation::logical_not;
        const bool is_compared_with_zero =
            (parent.operation == Operation::equal || parent.operation == Operation::not_equal) &&
            parent.kind == Kind::binary && integer_literal(parent[Role::right]) == 0;
        const bool no_overload = (draft_.types(node[Role::left]) & record) == 0 || !draft_.knowledge.has_overloads;
        const auto is_natural = [&](Role side) {
            return within(draft_.types(node[side]) & number, natural) || draft_.is_never_negative(node[side]);
        };
        const bool are_natural = is_natural(Role::left) && is_natural(Role::right);
        if (draft_.has_operator(sibling) && no_overload &&
            (node.meaning.operands != Operands::sequences || carries_over(node, rule_)) &&
            (are_natural || (is_rest && (is_tested || is_compared_with_zero)) ||
             draft_.assumes("assumed.not_negative", node)))
            node.operation = sibling;
    }

    Node& equality(Node& node) {
        const auto is_alike = [&](Operands rule) {
            return equality_is_alike(draft_.known(node[Role::left]), draft_.known(node[Role::right]),
                                     node.meaning.operands, rule, draft_.known(node).errors_matter);
        };
        if (!is_alike(rule_) && counts_booleans(node.meaning.operands) &&
            draft_.is(node[Role::left], boolean | number) && draft_.is(node[Role::right], boolean | number)) {
            count(node, Role::left);
            count(node, Role::right);
        }
        if (is_alike(rule_) && draft_.spelling.operator_for(node.operation)) return node;
        const std::string& id = name_of(node.operation);
        const bool is_shadowed = (draft_.types(node[Role::left]) & record) != 0 &&
                                 draft_.knowledge.attributes.contains(draft_.target.vocabulary.methods().written(id));
        if (is_alike(Operands::mixed) && draft_.has_method(id) && !draft_.has_function(id) && !is_shadowed)
            return draft_.method(node[Role::left], id, {node.find(Role::right)}, boolean);
        return by_name(node, is_alike(Operands::mixed));
    }

    Node& sign(Node& node) {
        Node& value = node[Role::value];
        const bool counts = counts_booleans(node.meaning.operands);
        const bool differs = counts != counts_booleans(rule_) && (draft_.types(value) & boolean) != 0 &&
                             (counts || draft_.known(node).errors_matter);
        if (differs) return by_name(node, !counts);
        if (node.operation == Operation::identity && !draft_.has_operator(node.operation) && draft_.is(value, number))
            return value;
        if (node.operation == Operation::negate && !draft_.has_operator(node.operation) && draft_.options.strict)
            return draft_.binary(Operation::subtract, draft_.number(node, 0), value, draft_.types(node));
        return draft_.spelling.operator_for(node.operation) ? node : by_name(node, !counts);
    }

    Node& by_name(Node& node, bool is_default_rule) {
        Nodes arguments;
        for (const Part& part : node.parts)
            arguments.push_back(part.node);
        if (!is_default_rule)
            arguments.push_back(&draft_.text(node, operands_names().at(static_cast<size_t>(node.meaning.operands))));
        return draft_.library_for(node, name_of(node.operation), arguments);
    }

    Draft& draft_;
    Operands rule_;
    bool has_floored_ = false;
};

} // namespace

bool equality_carries_over(Draft& draft, const Node& left, const Node& right, Operands rule, bool errors_matter) {
    return equality_is_alike(draft.known(left), draft.known(right), rule, draft.rules.meaning.operands, errors_matter);
}

void adapt_operators(Draft& draft) {
    prepare_logic(draft);
    OperatorAdapter adapter(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role /*role*/) { return &adapter.adapt(node, parent); });
    spell_logic(draft);
}

} // namespace koine
