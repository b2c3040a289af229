#include "runtime/limits/variable_limits.hpp"

#include "runtime/limits/source_limits.hpp"

namespace koine {
namespace {

std::vector<Limit> limits_counting(const Value& value) {
    using enum Limit;
    switch (value.type) {
    case Type::none: return {nones};
    case Type::boolean: return {booleans};
    case Type::integer:
    case Type::big_integer:
    case Type::decimal: return {numbers};
    case Type::text: return {strings};
    case Type::lazy_array: return {lazy_arrays, arrays, data_structures};
    case Type::static_array:
    case Type::tuple: return {static_arrays, arrays, data_structures};
    case Type::dynamic_array: return {dynamic_arrays, arrays, data_structures};
    case Type::dictionary: return {dictionaries_or_maps, data_structures};
    case Type::stack: return {stacks, data_structures};
    case Type::deque:
    case Type::queue: return {queues, data_structures};
    case Type::binary_tree: return {binary_trees, data_structures};
    case Type::set: return {sets, data_structures};
    case Type::multiset: return {multisets, data_structures};
    case Type::collection: return {data_structures};
    case Type::record: return {custom_structures};
    default: return {};
    }
}

} // namespace

void VariableLimits::observe(Vm& vm, const Node& node, std::optional<bool> outcome) {
    if (outcome) return;
    const auto count_into = [&](Counts& counts, size_t depth) {
        for (const auto& [variable, value] : vm.variables(depth)) {
            // Functions have limits of their own, whether a dialect defines them or assigns them.
            if (value.is_function() || (value.is(Type::record) && value.as<Record>().shape->is_fixed)) continue;
            ++counts.at(static_cast<size_t>(Limit::variables));
            for (const Limit limit : limits_counting(value))
                ++counts.at(static_cast<size_t>(limit));
        }
    };
    const size_t depth = vm.depth();
    totals_.resize(std::max<size_t>(std::min(totals_.size(), depth == 0 ? 1 : depth - 1), 1));
    while (totals_.size() <= depth) {
        totals_.push_back(totals_.back());
        count_into(totals_.back(), totals_.size() - 1);
    }
    Counts counts = totals_.back();
    count_into(counts, 0);

    // The most specific limit is the most telling.
    for (size_t index = static_cast<size_t>(Limit::variables) + 1; index <= limit_count; ++index) {
        const auto limit = index == limit_count ? Limit::variables : static_cast<Limit>(index);
        if (limits_[limit] && counts.at(static_cast<size_t>(limit)) > *limits_[limit])
            throw RunError({}, limit_exceeded(limit, *limits_[limit], node.span()));
    }
}

} // namespace koine
