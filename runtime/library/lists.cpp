// Functions that make new lists.
#include "parser/source/alphabet.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

List& new_list(const Call& call, std::span<const Value> items = {}) {
    return make_list(call.heap(), Type::dynamic_array, items);
}

void reserve(const Call& call, List& list, int64_t count) {
    call.heap().require(count, sizeof(Value));
    call.vm.work(count);
    list.items.reserve(count);
}

List& range(const Call& call, const Value& from, const Value& to, const Value& step) {
    for (const Value& each : {from, to, step})
        if (!each.is_number())
            raise(error_kind::type,
                  Message("run.bad_argument").with("name", call.name()).with("wanted", Message("wanted.number")),
                  {{"value", each}});
    if (!is_truthy(step)) raise(error_kind::operation, Message("run.bad_step"), {{"value", step}});
    const auto compute = [&](Operation operation, const Value& a, const Value& b) {
        return apply(call.vm, operation, Operands::mixed, a, b);
    };
    const Value steps_back = compute(Operation::divide_flooring, compute(Operation::subtract, from, to), step);
    const int64_t count = std::max<int64_t>(*whole_number(negated(call.heap(), steps_back)), 0);

    List& result = new_list(call);
    reserve(call, result, count);
    const bool fits_words = from.is(Type::integer) && to.is(Type::integer) && step.is(Type::integer);
    for (int64_t index = 0; index < count; ++index) {
        if (fits_words)
            result.items.push_back(index == 0 ? from : Value::of_integer(result.items.back().integer + step.integer));
        else
            result.items.push_back(
                compute(Operation::add, from, compute(Operation::multiply, Value::of_integer(index), step)));
    }
    return result;
}

/// Between two points, the first coordinate changes slowest and is listed last.
Value points(const Call& call, const Value& step) {
    const auto& from = call.items(0);
    const auto& to = call.items(1);
    if (from.size() != to.size() || (step.is_array() && step.as<List>().items.size() != from.size()))
        raise(error_kind::operation, Message("run.sizes_differ").with("name", call.name()));
    List* result = &new_list(call);
    result->items.push_back(new_list(call));
    for (size_t axis = 0; axis < from.size(); ++axis) {
        const List& along = range(call, from[axis], to[axis], step.is_array() ? step.as<List>().items[axis] : step);
        List& longer = new_list(call);
        reserve(call, longer, static_cast<int64_t>(result->items.size() * along.items.size()));
        for (const Value& point : result->items) {
            call.vm.work(along.items.size() * axis);
            for (const Value& coordinate : along.items) {
                List& next = new_list(call, {&coordinate, 1});
                next.items.insert(next.items.end(), point.as<List>().items.begin(), point.as<List>().items.end());
                longer.items.push_back(next);
            }
        }
        result = &longer;
    }
    return *result;
}

Value span(const Call& call) {
    const Value step = call.size() > 2 ? call[2] : Value::of_integer(1);
    if (call.size() == 1) return range(call, Value::of_integer(0), call[0], step);
    return call[0].is_array() ? points(call, step) : range(call, call[0], call[1], step);
}

Value filter_or_map(const Call& call) {
    List& source = new_list(call, call.items(0));
    List& result = new_list(call);
    const Heap::Pin pinned_source(call.heap(), source);
    const Heap::Pin pinned_result(call.heap(), result);
    const bool filters = call.variant<bool>();
    for (const Value& item : source.items) {
        const Value answer = call.vm.call(call[1], {&item, 1});
        if (!filters || is_truthy(answer)) result.items.push_back(filters ? item : share(answer));
    }
    return result;
}

Value is_in(const Call& call) {
    const Value& holder = call[1];
    if (holder.is(Type::text)) return Value::of_boolean(holder.as<Text>().find(call.text(0)) != std::string::npos);
    if (holder.is(Type::dictionary)) return Value::of_boolean(holder.as<Dictionary>().find(call[0]) != nullptr);
    if (holder.is_tree()) return Value::of_boolean(holder.as<SortedTree>().contains(call[0]));
    const auto& items = call.vm.hook(holder, Hook::iterate).is_set() ? call.new_list_of(1).items : call.items(1);
    // A tuple is not found where a list stands, and yet a truth value is no number.
    size_t found = position_in(items, call[0]);
    while (found < items.size() && !equal(items[found], call[0], Operands::sequences))
        found = position_in(items, call[0], Operands::mixed, found + 1);
    return Value::of_boolean(found < items.size());
}

/// Appends the items of one argument that are, or are not, in the other.
void select(const Call& call, size_t source, bool in_other, List& result) {
    auto& other = call.heap().make<Dictionary>(call.heap());
    for (const Value& item : call.items(1 - source))
        other.set(item, Value::none());
    for (const Value& item : call.items(source))
        if ((other.find(item) != nullptr) == in_other) result.items.push_back(share(item));
}

Value in_both(const Call& call) {
    List& result = new_list(call);
    select(call, 0, true, result);
    return result;
}

Value in_one(const Call& call) {
    List& result = new_list(call);
    select(call, 0, false, result);
    select(call, 1, false, result);
    return result;
}

Value sorted(const Call& call) {
    List& result = new_list(call, call.items(0));
    size_t comparisons = 0;
    std::stable_sort(result.items.begin(), result.items.end(), [&](const Value& a, const Value& b) {
        if (++comparisons % 4096 == 0) call.vm.work(4096);
        return order(a, b) < 0;
    });
    return result;
}

/// The language is an argument, since a program must do the same in every locale.
Value sorted_by_alphabet(const Call& call) {
    const Alphabet alphabet(call.size() > 1 ? call.text(1).utf8() : "");
    if (!alphabet.is_known()) call.reject(1, Message("wanted.language"));
    std::vector<std::pair<std::string, Value>> keyed;
    size_t key_bytes = 0;
    for (const Value& item : call.items(0)) {
        if (!item.is(Type::text)) call.reject(0, Message("wanted.texts"));
        keyed.emplace_back(alphabet.sort_key(item.as<Text>().utf8()), item);
        call.vm.work(keyed.back().first.size());
        call.heap().require(key_bytes += keyed.back().first.size());
    }
    std::ranges::stable_sort(keyed, {}, &std::pair<std::string, Value>::first);
    List& result = new_list(call);
    for (const auto& entry : keyed)
        result.items.push_back(entry.second);
    return result;
}

Value reversed(const Call& call) {
    List& result = new_list(call, call.items(0));
    std::reverse(result.items.begin(), result.items.end());
    if (!call[0].is(Type::text)) return result;
    std::string text;
    for (const Value& character : result.items)
        character.as<Text>().append_to(text);
    return call.text_result(text);
}

} // namespace

void add_lists(Library& library) {
    library.function("span", {"FROM_OR_END[, END, STEP]", {may_be::array, From::counting}}, span);
    library.function("filter", {"LIST, FUNCTION", {may_be::array, From::filtering}, Does::call_back}, filter_or_map,
                     true);
    library.function("map", {"LIST, FUNCTION", {may_be::array, From::mapping}, Does::call_back}, filter_or_map, false);
    library.function("is_in", {"ITEM, LIST", {may_be::boolean}}, is_in);
    library.function("in_both", {"LIST, LIST", {may_be::array, From::both}}, in_both);
    library.function("in_one", {"LIST, LIST", {may_be::array, From::both}}, in_one);
    library.function("sorted", {"LIST", {may_be::array, From::items}}, sorted);
    library.function("sorted_by_alphabet", {"TEXTS[, LANGUAGE]", {may_be::array, From::items}}, sorted_by_alphabet);
    library.function("reversed", {"LIST", {may_be::text | may_be::array, From::reversal}}, reversed);
}

} // namespace koine
