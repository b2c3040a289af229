#include "runtime/values/compare.hpp"

#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/objects.hpp"
#include "runtime/values/sorted_tree.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace koine {
namespace {

using Pair = std::pair<Value, Value>;

bool has_contents(const Value& value) {
    return value.is_container() || (value.is(Type::record) && !has_identity(value)) || value.is(Type::monad);
}

template <class Number>
int order_of(Number a, Number b) {
    return a < b ? -1 : a > b ? 1 : 0;
}

/// For two values of one family that have no contents.
int order_flat(const Value& left, const Value& right) {
    if (left.is_number()) return compare_numbers(left, right);
    if (left.is(Type::text)) return left.as<Text>().compare(right.as<Text>());
    if (left.is(Type::closure) && right.is(Type::closure)) {
        // Storing a function in an object copies it, and the copy is still the same function.
        auto& a = left.as<Closure>();
        auto& b = right.as<Closure>();
        const bool same_object = a.self == b.self || !a.self || !has_identity(*a.self);
        if (a.function == b.function && std::ranges::equal(a.cells(), b.cells()) && same_object) return 0;
    }
    return order_of(left.integer, right.integer);
}

/// For two integers, decimals or texts.
inline std::optional<int> order_alike(const Value& left, const Value& right) {
    if (left.type != right.type) return std::nullopt;
    if (left.is(Type::integer)) return order_of(left.integer, right.integer);
    if (left.is(Type::text)) return left.as<Text>().compare(right.as<Text>());
    if (left.is(Type::decimal)) return order_of(left.decimal, right.decimal);
    return std::nullopt;
}

/// For lists that such items decide: most keys, and most of what is sorted.
std::optional<int> order_rows(const Value& left, const Value& right) {
    if (left.type != right.type || !left.is_array()) return std::nullopt;
    const Items &ours = left.as<List>().items, &theirs = right.as<List>().items;
    for (size_t index = 0; index < std::min(ours.size(), theirs.size()); ++index)
        if (const auto side = order_alike(ours[index], theirs[index]); side != 0) return side;
    return order_of(ours.size(), theirs.size());
}

enum class Verdict : uint8_t { unequal, equal, by_contents };

Verdict verdict_of(bool are_equal) {
    return are_equal ? Verdict::equal : Verdict::unequal;
}

[[gnu::noinline]] Verdict judge_any(const Value& left, const Value& right, Operands rule) {
    const Value a = counts_booleans(rule) ? counted(left) : left, b = counts_booleans(rule) ? counted(right) : right;
    if (family_of(a) != family_of(b) || (rule == Operands::sequences && a.is(Type::tuple) != b.is(Type::tuple)))
        return Verdict::unequal;
    return has_contents(a) && has_contents(b) ? Verdict::by_contents : verdict_of(order_flat(a, b) == 0);
}

/// Whether two values are equal, as far as that shows without a look inside.
inline Verdict judge(const Value& left, const Value& right, Operands rule) {
    if (left.type == right.type) {
        if (left.type <= Type::integer) return verdict_of(left.integer == right.integer);
        if (left.is(Type::text)) return verdict_of(left.object == right.object || left.as<Text>() == right.as<Text>());
        if (left.is(Type::decimal)) return verdict_of(left.decimal == right.decimal);
        if (left.is(Type::big_integer)) return verdict_of(left.as<BigInteger>() == right.as<BigInteger>());
        if (left.is_array()) return Verdict::by_contents;
    } else if (left.is_integer() && right.is_integer()) {
        return Verdict::unequal;
    }
    return judge_any(left, right, rule);
}

/// Up to the first pair of items that have contents of their own.
Verdict judge_rows(const Items& ours, const Items& theirs, Operands rule) {
    if (ours.size() != theirs.size()) return Verdict::unequal;
    for (size_t index = 0; index < ours.size(); ++index)
        if (const Verdict verdict = judge(ours[index], theirs[index], rule); verdict != Verdict::equal) return verdict;
    return Verdict::equal;
}

/// In their sizes, or in an integer or a text before any other item. A search through rows is mostly settled by this.
inline bool differ_plainly(std::span<const Value> ours, std::span<const Value> theirs) {
    if (ours.size() != theirs.size()) return true;
    const auto is_identical = [](const Value& a, const Value& b) { return a.integer == b.integer && a.type == b.type; };
    const auto [a, b] = std::ranges::mismatch(ours, theirs, is_identical);
    if (a == ours.end() || a->type != b->type) return false;
    return a->is(Type::integer) || (a->is(Type::text) && !(a->as<Text>() == b->as<Text>()));
}

/// Of numbers and texts, which are equal under every rule or under none. It can be compared without being sorted.
bool is_plain_set(const Value& value) {
    if (!value.is(Type::set)) return false;
    bool is_plain = true;
    value.as<SortedTree>().for_each_in_any_order(
        [&](const Value& item) { is_plain &= item.is_number() || item.is(Type::text); });
    return is_plain;
}

/// Pairs up what two values of one family hold. False if they cannot be equal.
bool pair_contents(const Value& left, const Value& right, std::vector<Pair>& pairs) {
    if (left.is_tree() && left.as<SortedTree>().size() != right.as<SortedTree>().size()) return false;
    if (is_plain_set(left) && is_plain_set(right)) return left.as<SortedTree>().contains_all(right.as<SortedTree>());
    bool matched = true;
    if (left.is(Type::dictionary)) {
        if (left.as<Dictionary>().size() != right.as<Dictionary>().size()) return false;
        left.as<Dictionary>().for_each([&](const Value& key, const Value& item) {
            const Value* other = right.as<Dictionary>().find(key);
            matched &= other != nullptr;
            if (other) pairs.emplace_back(item, *other);
        });
    } else if (left.is(Type::record)) {
        const auto& ours = left.as<Record>();
        for (const Symbol field : ours.shape->fields) {
            const Value* other = right.as<Record>().find(field);
            if (ours.find(field)->is_set()) pairs.emplace_back(*ours.find(field), other ? *other : Value());
        }
        matched = contents_of(left).size() == contents_of(right).size();
    } else {
        const auto ours = contents_of(left);
        const auto theirs = contents_of(right);
        matched = ours.size() == theirs.size();
        for (size_t index = ours.size(); matched && index-- > 0;)
            pairs.emplace_back(ours[index], theirs[index]);
    }
    return matched;
}

/// Remembers the pairs of objects met so far, once there are enough of them to suspect a cycle.
class Visited {
public:
    bool is_new(const Value& left, const Value& right) {
        constexpr size_t harmless = 64;
        return left.object != right.object && (++count_ < harmless || pairs_.emplace(left.object, right.object).second);
    }

private:
    size_t count_ = 0;
    std::set<std::pair<Object*, Object*>> pairs_;
};

[[gnu::noinline]] bool have_equal_contents(const Value& left, const Value& right, Operands rule) {
    std::vector<Pair> pending;
    Visited visited;
    Pair next(left, right);
    while (true) {
        const auto& [a, b] = next;
        Verdict verdict = judge(a, b, rule);
        if (verdict == Verdict::by_contents && !visited.is_new(a, b)) verdict = Verdict::equal;
        if (verdict == Verdict::by_contents && a.is_list())
            verdict = judge_rows(a.as<List>().items, b.as<List>().items, rule);
        if (verdict == Verdict::unequal || (verdict == Verdict::by_contents && !pair_contents(a, b, pending)))
            return false;
        if (pending.empty()) return true;
        next = pending.back();
        pending.pop_back();
    }
}

[[gnu::noinline]] int order_by_content(const Value& left, const Value& right) {
    if (left.is_number() && right.is_number()) return compare_numbers(left, right);
    if (const auto side = order_rows(left, right)) return *side;
    std::vector<Pair> pending;
    Visited visited;
    Pair next(left, right);
    while (true) {
        const auto& [a, b] = next;
        if (family_of(a) != family_of(b)) return order_of(family_of(a), family_of(b));
        if (!has_contents(a) || !has_contents(b)) {
            if (const int result = order_flat(a, b); result != 0) return result;
        } else if (visited.is_new(a, b)) {
            // Item by item, and then the shorter first.
            const auto ours = contents_of(a);
            const auto theirs = contents_of(b);
            pending.emplace_back(Value::of_size(ours.size()), Value::of_size(theirs.size()));
            for (size_t index = std::min(ours.size(), theirs.size()); index-- > 0;)
                pending.emplace_back(ours[index], theirs[index]);
        }
        if (pending.empty()) return 0;
        next = pending.back();
        pending.pop_back();
    }
}

/// Looks only a little way in, which is enough to tell keys apart and cannot go round a cycle.
uint32_t hash_to_depth(const Value& value, int depth) {
    if (value.is(Type::text)) return value.as<Text>().hash();
    if (value.is(Type::integer) || value.is(Type::boolean)) return mix_bits(value.integer);
    if (value.is_number()) {
        const double near = value.is(Type::decimal) ? value.decimal : mpz_get_d(value.as<BigInteger>().number);
        const bool fits_word = near == std::floor(near) && near >= -0x1p63 && near < 0x1p63;
        return mix_bits(fits_word ? static_cast<int64_t>(near) : std::bit_cast<int64_t>(near));
    }
    if (has_identity(value)) return mix_bits(value.integer);
    auto combined = static_cast<uint32_t>(family_of(value));
    if (depth == 0 || !has_contents(value)) return combined;
    const bool is_ordered = !value.is(Type::dictionary) && !value.is(Type::record);
    const auto contents = value.is_list() ? std::vector<Value>() : contents_of(value);
    for (const Value& item : value.is_list() ? std::span<const Value>(value.as<List>().items) : contents)
        combined = (is_ordered ? mix_bits(std::rotl(combined, 15)) : combined) + hash_to_depth(item, depth - 1);
    return mix_bits(combined);
}

} // namespace

Type family_of(const Value& value) {
    if (value.is_number()) return Type::integer;
    if (value.is_array()) return Type::lazy_array;
    return value.is_function() ? Type::closure : value.type;
}

std::vector<Value> contents_of(const Value& value) {
    std::vector<Value> contents;
    if (value.is_list()) {
        contents.assign(value.as<List>().items.begin(), value.as<List>().items.end());
    } else if (value.is_tree()) {
        value.as<SortedTree>().for_each([&](const Value& item) { contents.push_back(item); });
    } else if (value.is(Type::queue)) {
        contents.assign(value.as<Queue>().items.begin(), value.as<Queue>().items.end());
    } else if (value.is(Type::dictionary)) {
        value.as<Dictionary>().for_each([&](const Value& key, const Value& item) {
            contents.insert(contents.end(), {key, item});
        });
    } else if (value.is(Type::record)) {
        for (Value& slot : value.as<Record>().values().subspan(first_attribute(value)))
            if (through_cell(slot).is_set()) contents.push_back(through_cell(slot));
    } else if (value.is(Type::monad)) {
        contents.push_back(value.as<Cell>().value);
    }
    return contents;
}

bool equal_by_content(const Value& left, const Value& right, Operands rule) {
    Verdict verdict = judge(left, right, rule);
    if (verdict == Verdict::by_contents && left.is_list() && left.object != right.object)
        verdict = judge_rows(left.as<List>().items, right.as<List>().items, rule);
    return verdict == Verdict::by_contents ? have_equal_contents(left, right, rule) : verdict == Verdict::equal;
}

size_t position_in(std::span<const Value> items, const Value& wanted, Operands rule, size_t from) {
    const auto first_that = [&](auto matches) -> size_t {
        return std::ranges::find_if(items.subspan(from), matches) - items.begin();
    };
    if (wanted.is(Type::text))
        return first_that(
            [&text = wanted.as<Text>()](const Value& item) { return item.is(Type::text) && text == item.as<Text>(); });
    if (wanted.is(Type::integer))
        return first_that([rule, wanted](const Value& item) {
            return item.is(Type::integer) ? item.integer == wanted.integer : equal_by_content(item, wanted, rule);
        });
    if (wanted.is(Type::big_integer))
        return first_that([&](const Value& item) {
            if (item.is(Type::big_integer)) return item.as<BigInteger>() == wanted.as<BigInteger>();
            return item.is(Type::decimal) && equal_by_content(item, wanted, rule);
        });
    if (wanted.is_array())
        return first_that([&, row = std::span<const Value>(wanted.as<List>().items)](const Value& item) {
            return item.is_array() && !differ_plainly(item.as<List>().items, row) &&
                   equal_by_content(item, wanted, rule);
        });
    return first_that([&](const Value& item) { return equal(item, wanted, rule); });
}

int order(const Value& left, const Value& right) {
    const auto side = order_alike(left, right);
    return side ? *side : order_by_content(left, right);
}

uint32_t hash(const Value& value) {
    return hash_to_depth(value, 2);
}

} // namespace koine
