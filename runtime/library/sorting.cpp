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

Value sorted_by(const Call& call) {
    const Ranking ranking(call);
    const bool is_backwards = call.size() > 2 && is_truthy(call[2]);
    // Unlike the algorithms, a list's own sort is safe with an order that the program defines and gets wrong.
    std::list<size_t> order(ranking.items.items.size());
    std::iota(order.begin(), order.end(), 0);
    order.sort([&](size_t a, size_t b) {
        call.vm.work(0);
        return is_backwards ? ranking.holds(Operation::less, b, a) : ranking.holds(Operation::less, a, b);
    });
    List& result = make_list(call.heap(), Type::dynamic_array);
    for (const size_t index : order)
        result.items.push_back(ranking.items.items[index]);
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
