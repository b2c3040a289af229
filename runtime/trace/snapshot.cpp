#include "runtime/trace/snapshot.hpp"

#include "runtime/values/compare.hpp"

#include <algorithm>
#include <unordered_set>

namespace koine {
namespace {

constexpr size_t longest_shown = 120;
constexpr size_t longest_compared = size_t{64} << 10;

/// Of all that the value holds, at any depth. Far quicker than writing it out.
size_t fingerprint_of(const Value& whole) {
    size_t print = 0;
    const auto mix = [&](size_t part) { print = (print ^ part ^ (print >> 29)) * 0x9E3779B1U + 1; };
    std::unordered_set<const Object*> seen;
    for (std::vector pending{whole}; !pending.empty();) {
        const Value value = pending.back();
        pending.pop_back();
        mix(static_cast<size_t>(value.type));
        if (value.is(Type::text) || value.is(Type::big_integer)) {
            mix(hash(value));
        } else if (value.is_number() || value.is(Type::boolean)) {
            mix(static_cast<size_t>(value.integer));
        } else if (value.is_object() && !value.is_function() && !value.is(Type::fault) &&
                   seen.insert(value.object).second) {
            const auto items = contents_of(value);
            mix(items.size());
            pending.insert(pending.end(), items.begin(), items.end());
        }
    }
    return print;
}

/// `length` bytes from `first` on, give or take what keeps characters whole.
std::string_view part_of(std::string_view text, size_t first, size_t length) {
    const auto boundary = [&](size_t at) {
        while (at < text.size() && (text[at] & 0xC0) == 0x80)
            ++at;
        return std::min(at, text.size());
    };
    return text.substr(boundary(first), boundary(first + length) - boundary(first));
}

} // namespace

Snapshot take_snapshot(Vm& vm, const Value& value, const Snapshot* before) {
    const size_t fingerprint = fingerprint_of(value);
    if (before && before->fingerprint == fingerprint) return {before->shown, false, fingerprint, before->written_out};
    Snapshot now{vm.abbreviated(value, longest_shown), true, fingerprint,
                 std::make_shared<const std::string>(vm.abbreviated(value, longest_compared))};
    if (!before) return now;
    const std::string& text = *now.written_out;
    const auto change = static_cast<size_t>(std::ranges::mismatch(text, *before->written_out).in1 - text.begin());
    now.is_new = text != *before->written_out || text.size() >= longest_compared;
    constexpr size_t margin = longest_shown / 6;
    if (change + margin < longest_shown || change == text.size() || text == now.shown) return now;
    const size_t first = change - margin;
    now.shown = std::string(part_of(text, 0, margin)) + "…" + std::string(part_of(text, first, 4 * margin)) +
                (first + 4 * margin < text.size() ? "…" : "");
    return now;
}

} // namespace koine
