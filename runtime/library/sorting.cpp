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
    List& keys = make_list(call.heap(), Type::dynamic_array, items.items);
    Heap::Pin pinned_keys{call.heap(), keys};

    explicit Ranking(const Call& call) : call(call) {
        for (size_t index = 0; call.size() > 1 && !call[1].is(Type::none) && index < items.items.size(); ++index)
            keys.items[index] = call.vm.call(call[1], {&items.items[index], 1});
    }

    bool holds(Operation operation, size_t a, size_t b) const {
        return compare(call.vm, operation, Operands::sequences, keys.items[a], keys.items[b]);
    }
};

/// Of keys that are all numbers or all texts, whose order cannot fail or contradict itself.
std::vector<size_t> plain_order(const Ranking& ranking, bool is_backwards) {
    const Items& keys = ranking.keys.items;
    std::vector<size_t> places(keys.size());
    std::iota(places.begin(), places.end(), 0);
    size_t comparisons = 0;
    std::ranges::stable_sort(places, [&](size_t a, size_t b) {
        if (++comparisons % 4096 == 0) ranking.call.vm.work(0);
        if (is_backwards) std::swap(a, b);
        return keys[a].is(Type::integer) && keys[b].is(Type::integer) ? keys[a].integer < keys[b].integer
                                                                      : order(keys[a], keys[b]) < 0;
    });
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
    const bool is_plain = std::ranges::all_of(keys, &Value::is_number) ||
                          std::ranges::all_of(keys, [](const Value& key) { return key.is(Type::text); });
    const auto places = (is_plain ? plain_order : any_order)(ranking, call.size() > 2 && is_truthy(call[2]));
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
