#include "runtime/library/shortcuts.hpp"

#include "runtime/values/dictionary.hpp"

namespace koine {
namespace {

/// The integers that `span` would list.
struct Integers {
    int64_t first, count, step;

    /// Only for bounds so small that nothing here overflows.
    static std::optional<Integers> between(std::span<const Value> bounds) {
        constexpr int64_t largest = int64_t{1} << 61;
        const auto is_small = [](const Value& each) {
            return each.is(Type::integer) && each.integer > -largest && each.integer < largest;
        };
        if (!std::ranges::all_of(bounds, is_small)) return {};
        const int64_t first = bounds.size() > 1 ? bounds[0].integer : 0,
                      end = bounds[bounds.size() > 1 ? 1 : 0].integer;
        const int64_t step = bounds.size() > 2 ? bounds[2].integer : 1;
        if (step == 0) return {};
        return Integers{first, std::max<int64_t>((end - first + step + (step > 0 ? -1 : 1)) / step, 0), step};
    }
};

Value is_in_span(const Call& call) {
    const auto integers = Integers::between(call.arguments.subspan(1));
    int64_t distance = 0;
    if (!integers || !call[0].is(Type::integer) ||
        __builtin_sub_overflow(call[0].integer, integers->first, &distance) || distance == INT64_MIN)
        return {};
    const int64_t position = distance / integers->step;
    return Value::of_boolean(distance % integers->step == 0 && position >= 0 && position < integers->count);
}

Value length_of_span(const Call& call) {
    const auto integers = Integers::between(call.arguments);
    return integers ? Value::of_integer(integers->count) : Value();
}

/// As long as it fits a word, which is not for many factors.
Value product_of_span(const Call& call) {
    const auto integers = Integers::between(call.arguments);
    if (!integers || integers->first <= 0 || integers->step < 0) return {};
    int64_t product = 1;
    for (int64_t index = 0; index < integers->count; ++index)
        if (__builtin_mul_overflow(product, integers->first + index * integers->step, &product)) return {};
    return Value::of_integer(product);
}

Value is_among_keys(const Call& call) {
    if (!call[1].is(Type::dictionary) || (call[0].type > Type::text && !call[0].is(Type::tuple))) return {};
    const Value key = call[1].as<Dictionary>().key_like(call[0]);
    return Value::of_boolean(key.is_set() && equal(key, call[0], Operands::sequences));
}

Value count_entries(const Call& call) {
    return call[0].is(Type::dictionary) ? Value::of_size(call[0].as<Dictionary>().size()) : Value();
}

struct Shortcut {
    std::string_view outer, inner;
    Native native;
};

} // namespace

const Native* find_shortcut(std::string_view outer, std::string_view inner, size_t count) {
    const auto taking = [](uint8_t least, uint8_t most, Native::Body body) {
        return Native{.least = least, .most = most, .body = body, .signature = {"", {may_be::anything}}};
    };
    static const std::array<Shortcut, 6> shortcuts = {{
        {"is_in", "span", taking(2, 4, is_in_span)},
        {"length", "span", taking(1, 3, length_of_span)},
        {"product", "span", taking(1, 3, product_of_span)},
        {"is_in", ".keys", taking(2, 2, is_among_keys)},
        {"length", ".keys", taking(1, 1, count_entries)},
        {"length", ".values", taking(1, 1, count_entries)},
    }};
    for (const auto& [known_outer, known_inner, native] : shortcuts)
        if (known_outer == outer && known_inner == inner && count >= native.least && count <= native.most)
            return &native;
    return nullptr;
}

} // namespace koine
