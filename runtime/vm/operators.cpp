#include "runtime/vm/operators.hpp"

#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/vm/sequence_rule.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The operator as this program spells it: what stands between, or before, the operands.
std::string typed_operator(const Vm& vm) {
    const Node& node = vm.origin();
    if (node.kind != Kind::binary && node.kind != Kind::unary && node.kind != Kind::assign) return typed_name(node);
    const uint32_t begin = node.kind == Kind::unary ? node.span().begin : node.parts.front().node->span().end;
    const Node& last = *node.parts.back().node;
    auto text =
        Span{node.span().file, begin, std::max(begin, last.written.implicit ? node.span().end : last.span().begin)}
            .text();
    text.remove_prefix(std::min(text.find_first_not_of(") \t\n"), text.size()));
    return std::string(text.substr(0, text.find_first_of("( \t\n")));
}

[[noreturn]] void fail_operands(Vm& vm, Operation operation, const Value& left, const Value& right) {
    std::optional<Message> hint;
    const bool mixes_text = left.is(Type::text) != right.is(Type::text);
    if (left.is(Type::none) || right.is(Type::none))
        hint = Message("hint.none_operand");
    else if (mixes_text && (left.is_number() || right.is_number()))
        hint = Message(operation == Operation::add ? "hint.join_text" : "hint.text_is_no_number");
    raise(error_kind::operation, Message("run.operands").with("operator", typed_operator(vm)),
          {{"left", left}, {"right", right}}, hint);
}

std::optional<Hook> hook_for(Operation operation) {
    switch (operation) {
    case Operation::add: return Hook::add;
    case Operation::subtract: return Hook::subtract;
    case Operation::multiply: return Hook::multiply;
    case Operation::divide: return Hook::divide;
    case Operation::modulo: return Hook::modulo;
    case Operation::power: return Hook::power;
    default: return std::nullopt;
    }
}

bool logic(Operation operation, bool a, bool b) {
    switch (operation) {
    case Operation::logical_and:
    case Operation::bitwise_and: return a && b;
    case Operation::logical_or:
    case Operation::bitwise_or: return a || b;
    case Operation::logical_nand: return !(a && b);
    case Operation::logical_nor: return !(a || b);
    case Operation::logical_xnor: return a == b;
    default: return a != b;
    }
}

Value join_texts(Vm& vm, const Value& left, const Value& right) {
    // One of the two is a text already, so showing the other, which may run the program, has nothing to lose.
    const Heap::Pin pinned_left(vm.heap(), left);
    const Heap::Pin pinned_right(vm.heap(), right);
    const Text& first = vm.as_text(left);
    return concatenate(vm.heap(), first, vm.as_text(right));
}

Value join_lists(Vm& vm, const Value& left, std::span<const Value> more) {
    const auto& items = left.as<List>().items;
    vm.work(items.size() + more.size());
    List& joined = make_list(vm.heap(), left.is(Type::lazy_array) ? left.type : Type::dynamic_array);
    joined.items.reserve(items.size() + more.size());
    for (const std::span<const Value> part : {std::span<const Value>(items), more})
        std::ranges::transform(part, std::back_inserter(joined.items), share);
    return joined;
}

/// Unset if the rule has no meaning for these two.
Value add(Vm& vm, Operands rule, const Value& left, const Value& right) {
    if (left.is(Type::text) && right.is(Type::text)) return concatenate(vm.heap(), left.as<Text>(), right.as<Text>());
    if (left.is_array() && rule == Operands::appending) return join_lists(vm, left, {&right, 1});
    if (left.is_array() && right.is_array()) return join_lists(vm, left, right.as<List>().items);
    const bool joins = rule == Operands::mixed ? left.is(Type::text) || right.is(Type::text)
                                               : rule == Operands::same_type && left.is(Type::text) &&
                                                     (right.is_number() || right.is(Type::boolean));
    return joins ? join_texts(vm, left, right) : Value();
}

Value without_first(Vm& vm, const Value& list, const Value& item) {
    List& rest = join_lists(vm, list, {}).as<List>();
    if (const size_t found = position_in(rest.items, item); found < rest.items.size())
        rest.items.erase(rest.items.begin() + static_cast<ptrdiff_t>(found));
    return rest;
}

Value repeated(Vm& vm, const Value& text, const Value& count) {
    const auto times = whole_number(count);
    if (!text.is(Type::text) || !times) return {};
    const auto copies = static_cast<size_t>(std::max<int64_t>(*times, 0));
    if (text.as<Text>().length > 0) vm.work(copies);
    return repeat(vm.heap(), text.as<Text>(), copies);
}

Value apply_to_others(Vm& vm, Operation operation, Operands rule, const Value& left, const Value& right) {
    if (const auto hook = hook_for(operation); hook && left.is(Type::record))
        if (const Value overload = vm.hook(left, *hook); overload.is_set())
            return share(vm.call(overload, {&right, 1}));
    if (rule == Operands::same_type && left.is(Type::boolean) && right.is(Type::boolean) &&
        (operation == Operation::add || operation == Operation::multiply))
        return Value::of_boolean(operation == Operation::add ? is_truthy(left) || is_truthy(right)
                                                             : is_truthy(left) && is_truthy(right));
    if (operation == Operation::add) return add(vm, rule, left, right);
    if (operation == Operation::subtract && rule == Operands::appending && left.is_array())
        return without_first(vm, left, right);
    if (operation == Operation::multiply && (rule == Operands::appending || rule == Operands::mixed))
        return left.is(Type::text) ? repeated(vm, left, right) : repeated(vm, right, left);
    return {};
}

/// An instance defines less or greater. The other two follow from those and from equality.
std::optional<bool> compare_by_overload(Vm& vm, Operation operation, const Value& left, const Value& right) {
    const bool wants_less = operation == Operation::less || operation == Operation::less_or_equal;
    const bool or_equal = operation == Operation::less_or_equal || operation == Operation::greater_or_equal;
    const Heap::Pin pinned_left(vm.heap(), left);
    const Heap::Pin pinned_right(vm.heap(), right);
    const Value same = vm.hook(left, wants_less ? Hook::less : Hook::greater);
    const Value opposite = vm.hook(left, wants_less ? Hook::greater : Hook::less);
    if (or_equal && opposite.is_set()) return !is_truthy(vm.call(opposite, {&right, 1}));
    const Value mirrored = vm.hook(right, wants_less ? Hook::greater : Hook::less);
    if (or_equal)
        if (const Value reversed = vm.hook(right, wants_less ? Hook::less : Hook::greater); reversed.is_set())
            return !is_truthy(vm.call(reversed, {&left, 1}));
    if (same.is_set()) return is_truthy(vm.call(same, {&right, 1})) || (or_equal && equal(left, right));
    if (mirrored.is_set()) return is_truthy(vm.call(mirrored, {&left, 1})) || (or_equal && equal(left, right));
    return std::nullopt;
}

Value calculate_within_limits(Vm& vm, Operation operation, const Value& left, const Value& right) {
    const Value result = calculate(vm.heap(), operation, left, right);
    if (result.is(Type::big_integer)) vm.work(result.as<BigInteger>().digit_bytes());
    return snapped(result, vm.semantics().tolerance);
}

/// All rules agree where two integers give another.
bool stays_whole(Operation operation, const Value& left, const Value& right) {
    return left.is_integer() && right.is_integer() && operation >= Operation::add &&
           (operation <= Operation::multiply || (operation > Operation::divide && operation <= Operation::power &&
                                                 right.is(Type::integer) && right.integer > 0));
}

} // namespace

Value apply(Vm& vm, Operation operation, Operands rule, Value left, Value right) {
    if (stays_whole(operation, left, right)) return calculate_within_limits(vm, operation, left, right);
    if (is_comparison(operation)) return Value::of_boolean(compare(vm, operation, rule, left, right));
    if (rule == Operands::sequences && !is_logical(operation) && !left.is(Type::record)) {
        const Value result = apply_to_sequences(vm, operation, left, right);
        if (!result.is_set()) fail_operands(vm, operation, left, right);
        return result;
    }
    if (!is_arithmetic(operation)) {
        if (!is_logical(operation) && left.is_integer() && right.is_integer())
            return calculate(vm.heap(), operation, left, right);
        return Value::of_boolean(logic(operation, is_truthy(left), is_truthy(right)));
    }
    const Value a = counts_booleans(rule) ? counted(left) : left;
    const Value b = counts_booleans(rule) ? counted(right) : right;
    if (a.is_number() && b.is_number()) return calculate_within_limits(vm, operation, a, b);
    const Value result = apply_to_others(vm, operation, rule, left, right);
    if (!result.is_set()) fail_operands(vm, operation, left, right);
    if (result.is(Type::text) && (left.is_number() || right.is_number()) &&
        (left.is(Type::text) || right.is(Type::text)))
        vm.note_text_beside_number((left.is_number() ? right : left).as<Text>());
    return result;
}

Value apply(Vm& vm, Operation operation, Operands rule, Value operand) {
    if (operation == Operation::bitwise_not && operand.is_integer()) return flipped(vm.heap(), operand);
    if (operation == Operation::bitwise_not || operation == Operation::logical_not)
        return Value::of_boolean(!is_truthy(operand));
    if (counts_booleans(rule)) operand = counted(operand);
    if (!operand.is_number())
        raise(error_kind::operation, Message("run.operand").with("operator", typed_operator(vm)), {{"value", operand}});
    return operation == Operation::negate ? negated(vm.heap(), operand) : operand;
}

bool compare(Vm& vm, Operation operation, Operands rule, Value left, Value right) {
    const bool same_family = family_of(left) == family_of(right);
    if (operation == Operation::equal || operation == Operation::not_equal) {
        if (rule == Operands::same_type && !same_family) fail_operands(vm, operation, left, right);
        if (left.is_array() && same_family) vm.work(left.as<List>().items.size());
        return equal(left, right, rule) == (operation == Operation::equal);
    }
    const Value a = counts_booleans(rule) ? counted(left) : left;
    const Value b = counts_booleans(rule) ? counted(right) : right;
    if (!(a.is_number() && b.is_number()) && !(a.is(Type::text) && b.is(Type::text))) {
        if (const auto answer =
                rule == Operands::sequences ? compare_sequences(vm, operation, left, right) : std::nullopt)
            return *answer;
        if (const auto answer = compare_by_overload(vm, operation, left, right)) return *answer;
        fail_operands(vm, operation, left, right);
    }
    const int side = a.is_number() ? compare_numbers(a, b) : a.as<Text>().compare(b.as<Text>());
    switch (operation) {
    case Operation::less: return side < 0;
    case Operation::less_or_equal: return side <= 0;
    case Operation::greater: return side > 0;
    default: return side >= 0;
    }
}

bool truth_of(const Value& condition, bool boolean_only) {
    if (boolean_only && !condition.is(Type::boolean))
        raise(error_kind::type, Message("run.not_boolean"), {{"value", condition}}, Message("hint.not_boolean"));
    return is_truthy(condition);
}

bool append_in_place(const Value& list, const Value& item) {
    share(item);
    if (!list.is_array() || list.type > Type::dynamic_array || list.as<List>().sharers != 0) return false;
    list.as<List>().items.push_back(item);
    return true;
}

} // namespace koine
