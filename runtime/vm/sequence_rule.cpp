#include "runtime/vm/sequence_rule.hpp"
#include "runtime/library/formatting.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/vm.hpp"

#include <cmath>

namespace koine {
namespace {

Type kind_made_from(const Value& list) {
    return list.is(Type::tuple) ? Type::tuple : Type::dynamic_array;
}

/// The quotient that goes with the remainder, which rounding `a / b` down would not always be.
double floored_quotient(double a, double b) {
    const double rest = decimal_remainder(a, b);
    const double quotient = (a - rest) / b - (rest != 0 && (rest < 0) != (b < 0) ? 1 : 0);
    return quotient == 0 ? std::copysign(0.0, a / b) : std::round(quotient);
}

Value on_decimals(Operation operation, double a, double b) {
    const auto unless_no_number = [](double result) {
        if (std::isnan(result)) raise_unsupported("nan");
        return Value::of_decimal(result);
    };
    switch (operation) {
    case Operation::add: return unless_no_number(a + b);
    case Operation::subtract: return unless_no_number(a - b);
    case Operation::multiply: return unless_no_number(a * b);
    case Operation::divide: return unless_no_number(a / b);
    case Operation::divide_flooring: return unless_no_number(floored_quotient(a, b));
    case Operation::modulo: {
        const double rest = decimal_remainder(a, b);
        return unless_no_number(rest == 0 ? std::copysign(0.0, b) : (rest < 0) != (b < 0) ? rest + b : rest);
    }
    case Operation::power:
        if (a < 0 && b != std::floor(b)) raise_unsupported("complex");
        return make_decimal(std::pow(a, b));
    default: return {};
    }
}

Value on_numbers(Vm& vm, Operation operation, const Value& a, const Value& b) {
    const bool are_integers = a.is_integer() && b.is_integer();
    const bool inverts = operation == Operation::power && compare_numbers(b, Value::of_integer(0)) < 0;
    if (inverts ? !is_truthy(a) : operation >= Operation::divide && operation <= Operation::remainder && !is_truthy(b))
        raise(error_kind::operation,
              Message("run.division_by_zero").with("case", name_of(operation) + (are_integers ? "" : "_decimal")),
              {{"value", a}});
    if (!are_integers || inverts) return on_decimals(operation, to_double(a), to_double(b));
    if (operation == Operation::divide && !is_truthy(a)) return on_decimals(operation, 0, to_double(b));
    const Value result = apply(vm, operation, Operands::mixed, a, b);
    return operation == Operation::divide ? Value::of_decimal(to_double(result)) : result;
}

std::vector<Value> items_in_any_order(Vm& vm, const SortedTree& set) {
    vm.work(set.size());
    std::vector<Value> items;
    items.reserve(set.size());
    set.for_each_in_any_order([&](const Value& item) { items.push_back(item); });
    return items;
}

/// The other may be the same set.
void update_set(Vm& vm, Operation operation, SortedTree& set, const SortedTree& other) {
    if (operation == Operation::bitwise_and) {
        for (const Value& item : items_in_any_order(vm, set))
            if (!other.contains(item)) set.remove(item);
        return;
    }
    for (const Value& item : items_in_any_order(vm, other)) {
        if (operation == Operation::subtract || (operation == Operation::bitwise_xor && set.contains(item)))
            set.remove(item);
        else
            set.insert(item);
    }
}

bool is_for_sets(Operation operation) {
    return operation == Operation::subtract || !is_arithmetic(operation);
}

Value on_sets(Vm& vm, Operation operation, const SortedTree& a, const SortedTree& b) {
    if (!is_for_sets(operation)) return {};
    auto& result = vm.heap().make<SortedTree>(vm.heap(), Type::set);
    if (operation == Operation::bitwise_and && b.size() < a.size()) {
        // Of 1 and 1.0, the left one is kept.
        vm.work(b.size());
        b.for_each_in_any_order([&](const Value& item) {
            if (const Value own = a.item_like(item); own.is_set()) result.insert(own);
        });
    } else if (operation == Operation::bitwise_and || operation == Operation::subtract) {
        vm.work(a.size());
        a.for_each_in_any_order([&](const Value& item) {
            if (b.contains(item) == (operation == Operation::bitwise_and)) result.insert(item);
        });
    } else {
        vm.work(a.size());
        a.for_each_in_any_order([&](const Value& item) { result.insert(item); });
        update_set(vm, operation, result, b);
    }
    return result;
}

void add_entries(Vm& vm, Dictionary& table, const Dictionary& more) {
    vm.work(more.size());
    if (&table != &more) more.for_each([&](const Value& key, const Value& item) { table.set(key, share(item)); });
}

Value times(Vm& vm, const Value& row, const Value& count) {
    if (row.is(Type::text)) return apply(vm, Operation::multiply, Operands::mixed, row, count);
    if (!row.is_array()) return {};
    const auto& items = row.as<List>().items;
    const int64_t copies = items.empty() ? 0 : std::max<int64_t>(*whole_number(count), 0);
    vm.heap().require(copies, std::max<size_t>(items.size(), 1) * sizeof(Value));
    vm.work(copies * items.size());
    List& result = make_list(vm.heap(), kind_made_from(row));
    result.items.reserve(copies * items.size());
    for (int64_t copy = 0; copy < copies; ++copy)
        result.items.insert(result.items.end(), items.begin(), items.end());
    return result;
}

} // namespace

Value apply_to_sequences(Vm& vm, Operation operation, const Value& left, const Value& right) {
    if (!is_arithmetic(operation) && left.is(Type::boolean) && right.is(Type::boolean))
        return apply(vm, operation, Operands::mixed, left, right);
    const Value a = counted(left), b = counted(right);
    if (a.is_number() && b.is_number()) return on_numbers(vm, operation, a, b);
    if ((a.is(Type::deque) || b.is(Type::deque)) && (operation == Operation::multiply || a.type == b.type))
        raise_unsupported(std::string(vm.origin().span().text()));
    if (a.is(Type::set) && b.is(Type::set)) return on_sets(vm, operation, a.as<SortedTree>(), b.as<SortedTree>());
    if (operation == Operation::modulo && a.is(Type::text))
        return make_text(vm.heap(), filled_in_by_percent(vm, a.as<Text>().utf8(), right));
    if (operation == Operation::multiply)
        return a.is_integer() ? times(vm, b, a) : b.is_integer() ? times(vm, a, b) : Value();
    if (operation == Operation::bitwise_or && a.is(Type::dictionary) && b.is(Type::dictionary)) {
        auto& both = vm.heap().make<Dictionary>(vm.heap());
        for (const Value& each : {a, b})
            add_entries(vm, both, each.as<Dictionary>());
        return both;
    }
    if (operation != Operation::add || family_of(a) != family_of(b) || a.is(Type::tuple) != b.is(Type::tuple))
        return {};
    if (a.is(Type::text)) return concatenate(vm.heap(), a.as<Text>(), b.as<Text>());
    if (!a.is_array()) return {};
    List& joined = make_list(vm.heap(), kind_made_from(a), a.as<List>().items);
    joined.items.insert(joined.items.end(), b.as<List>().items.begin(), b.as<List>().items.end());
    vm.work(joined.items.size());
    return joined;
}

std::optional<bool> compare_sequences(Vm& vm, Operation operation, const Value& left, const Value& right) {
    if (left.is(Type::set) && right.is(Type::set)) {
        const bool wants_less = operation <= Operation::less_or_equal;
        const auto& smaller = (wants_less ? left : right).as<SortedTree>();
        const auto& larger = (wants_less ? right : left).as<SortedTree>();
        const bool may_be_equal = operation == Operation::less_or_equal || operation == Operation::greater_or_equal;
        return (may_be_equal || smaller.size() < larger.size()) && larger.contains_all(smaller);
    }
    if (!left.is_array() || !right.is_array() || left.is(Type::tuple) != right.is(Type::tuple)) return std::nullopt;
    constexpr int deepest = 200;
    Value a = left, b = right;
    for (int depth = 0; depth < deepest; ++depth) {
        const auto &ours = a.as<List>().items, &theirs = b.as<List>().items;
        const auto [x, y] = std::ranges::mismatch(
            ours, theirs, [](const Value& one, const Value& other) { return equal(one, other, Operands::sequences); });
        const bool has_ended = x == ours.end() || y == theirs.end();
        a = has_ended ? Value::of_size(ours.size()) : *x;
        b = has_ended ? Value::of_size(theirs.size()) : *y;
        if (!a.is_array() || !b.is_array()) return compare(vm, operation, Operands::sequences, a, b);
    }
    raise_limit(Message("limit.nesting").with("limit", deepest));
}

bool has_content(Vm& vm, const Value& value) {
    if (const Value size = vm.hook(value, Hook::size); size.is_set()) return is_truthy(vm.call(size, {}));
    if (value.is_list()) return !value.as<List>().items.empty();
    if (value.is(Type::dictionary)) return value.as<Dictionary>().size() > 0;
    return value.is_tree() ? value.as<SortedTree>().size() > 0 : is_truthy(value);
}

bool extend_in_place(Vm& vm, const Value& list, const Value& items) {
    if (!list.is_pushable() || list.is(Type::stack)) return false;
    const Heap::Pin pin(vm.heap(), list);
    const auto more = contents_of(iterable(vm, items));
    vm.work(more.size());
    list.as<List>().items.insert(list.as<List>().items.end(), more.begin(), more.end());
    return true;
}

bool update_in_place(Vm& vm, Operation operation, const Value& holder, const Value& other) {
    if (!holder.is_container()) return false;
    if (operation == Operation::add) return extend_in_place(vm, holder, other);
    if (holder.is(Type::set) && other.is(Type::set) && is_for_sets(operation)) {
        update_set(vm, operation, holder.as<SortedTree>(), other.as<SortedTree>());
    } else if (holder.is(Type::dictionary) && other.is(Type::dictionary) && operation == Operation::bitwise_or) {
        add_entries(vm, holder.as<Dictionary>(), other.as<Dictionary>());
    } else if (holder.type <= Type::dynamic_array && counted(other).is_integer() && operation == Operation::multiply) {
        const Items& repeated = times(vm, holder, counted(other)).as<List>().items;
        holder.as<List>().items.assign(repeated.begin(), repeated.end());
    } else {
        return false;
    }
    return true;
}

} // namespace koine
