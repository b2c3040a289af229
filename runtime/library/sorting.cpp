// Sorting, and the smallest and largest, by a key and as the rule `sequences` compares.

#include "runtime/library/library.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/vm.hpp"

#include <list>
#include <numeric>

namespace koine {
namespace {

/// The items of the first argument, each with what the second makes of it. Both stay alive while the program is called.
struct Ranking {
    const Call& call;
    List& items = call.new_list_of(0);
    Heap::Pin pinned_items{call.heap(), items};
    bool has_key = call.size() > 1 && !call[1].is(Type::none);
    List& keys = has_key ? make_list(call.heap(), Type::dynamic_array, items.items) : items;
    Heap::Pin pinned_keys{call.heap(), keys};

    explicit Ranking(const Call& call) : call(call) {
        for (size_t index = 0; has_key && index < items.items.size(); ++index)
            keys.items[index] = call.vm.call(call[1], {&items.items[index], 1});
    }

    bool holds(Operation operation, size_t a, size_t b) const {
        return compare(call.vm, operation, Operands::sequences, keys.items[a], keys.items[b]);
    }
};

/// For keys whose order cannot fail or contradict itself.
class PlainOrder {
public:
    PlainOrder(Vm& vm, bool is_backwards) : vm_(vm), is_backwards_(is_backwards) {}

    bool operator()(const Value& a, const Value& b) {
        if (++comparisons_ % 4096 == 0) vm_.work(0);
        return is_backwards_ ? is_less(b, a) : is_less(a, b);
    }

private:
    static bool is_less(const Value& a, const Value& b) {
        if (a.is(Type::text)) return a.object != b.object && a.as<Text>().compare(b.as<Text>()) < 0;
        return a.is(Type::integer) && b.is(Type::integer) ? a.integer < b.integer : order(a, b) < 0;
    }

    Vm& vm_;
    bool is_backwards_;
    size_t comparisons_ = 0;
};

bool are_all(const Items& keys, Type type) {
    return std::ranges::all_of(keys, [&](const Value& key) { return key.is(type); });
}

bool are_numbers_or_texts(const Value& a, const Value& b) {
    return a.is_number() ? b.is_number() : a.is(Type::text) && b.is(Type::text);
}

/// All numbers, all texts, or rows of one kind and length with one of the two in each column.
bool have_plain_order(const Items& keys) {
    return std::ranges::all_of(keys, [&](const Value& key) {
        if (!key.is_array() || key.type != keys.front().type) return are_numbers_or_texts(key, keys.front());
        return std::ranges::equal(key.as<List>().items, keys.front().as<List>().items, are_numbers_or_texts);
    });
}

std::vector<size_t> plain_order(const Ranking& ranking, bool is_backwards) {
    const Items& keys = ranking.keys.items;
    std::vector<size_t> places(keys.size());
    std::iota(places.begin(), places.end(), 0);
    PlainOrder goes_before(ranking.call.vm, is_backwards);
    std::ranges::stable_sort(places, [&](size_t a, size_t b) { return goes_before(keys[a], keys[b]); });
    return places;
}

/// Unlike the algorithms, a list's own sort is safe with an order that the program defines and gets wrong.
std::vector<size_t> any_order(const Ranking& ranking, bool is_backwards) {
    std::list<size_t> places(ranking.keys.items.size());
    std::iota(places.begin(), places.end(), 0);
    places.sort([&](size_t a, size_t b) {
        ranking.call.vm.work(0);
        return is_backwards ? ranking.holds(Operation::less, b, a) : ranking.holds(Operation::less, a, b);
    });
    return {places.begin(), places.end()};
}

Value sorted_by(const Call& call) {
    const Ranking ranking(call);
    const Items& keys = ranking.keys.items;
    const bool is_backwards = call.size() > 2 && is_truthy(call[2]);
    // Equal ones among these cannot be told apart, so they need not keep their order.
    if (!ranking.has_key && (are_all(keys, Type::integer) || are_all(keys, Type::text))) {
        PlainOrder goes_before(call.vm, is_backwards);
        std::ranges::sort(ranking.items.items, std::ref(goes_before));
        return ranking.items;
    }
    const auto places = (have_plain_order(keys) ? plain_order : any_order)(ranking, is_backwards);
    List& result = make_list(call.heap(), Type::dynamic_array);
    result.items.reserve(places.size());
    for (const size_t place : places)
        result.items.push_back(ranking.items.items[place]);
    return result;
}

Value extreme_by(const Call& call) {
    const Ranking ranking(call);
    if (ranking.items.items.empty()) raise(error_kind::operation, Message("run.no_values").with("name", call.name()));
    size_t best = 0;
    for (size_t index = 1; index < ranking.items.items.size(); ++index)
        if (ranking.holds(call.variant<Operation>(), index, best)) best = index;
    return ranking.items.items[best];
}

} // namespace

void add_sorting(Library& library) {
    library.function("sorted_by", {"LIST[, KEY, BACKWARDS]", {may_be::array, From::ranking}, Does::call_back},
                     sorted_by);
    library.function("smallest_by", {"LIST[, KEY]", {may_be::anything, From::ranking}, Does::call_back}, extreme_by,
                     Operation::less);
    library.function("largest_by", {"LIST[, KEY]", {may_be::anything, From::ranking}, Does::call_back}, extreme_by,
                     Operation::greater);
    library.method("sort", {Type::lazy_array, Type::dynamic_array, Type::static_array},
                   {"[KEY, BACKWARDS]", {may_be::none, From::ranking}, Does::change}, [](const Call& call) {
                       const Items& sorted = sorted_by(call).as<List>().items;
                       call[0].as<List>().items.assign(sorted.begin(), sorted.end());
                       return Value::none();
                   });
}

} // namespace koine
