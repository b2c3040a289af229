#include "runtime/values/dictionary.hpp"

#include "runtime/values/compare.hpp"
#include "runtime/values/objects.hpp"

#include <algorithm>
#include <bit>

namespace koine {
namespace {

/// By `order` and not `equal`, which looks keys up and so could come back here without end.
inline bool same_key(const Value& a, const Value& b) {
    if (a.type == b.type && a.integer == b.integer) return true;
    if (a.is(Type::text) && b.is(Type::text)) return a.as<Text>() == b.as<Text>();
    return order(a, b) == 0;
}

} // namespace

Dictionary::Slot& Dictionary::probe(const Value& key, uint32_t key_hash) {
    return slot_where(key_hash, [&](const Value& other) { return same_key(other, key); });
}

void Dictionary::set(const Value& key, const Value& item) {
    if (entries_.size() * 2 >= slots_.size()) rebuild();
    const uint32_t key_hash = key.is(Type::integer) ? mix_bits(key.integer) : hash(key);
    Slot& slot = probe(key, key_hash);
    if (slot.entry != 0) {
        entries_[slot.entry - 1].item = item;
        return;
    }
    entries_.push_back({as_key(*entries_.get_allocator().heap, key), item});
    slot = {key_hash, static_cast<uint32_t>(entries_.size())};
    has_only_half_words_ &= is_half_word(key);
    has_other_numbers_ |= key.is(Type::decimal);
    ++size_;
}

Value Dictionary::remove(const Value& key) {
    if (size_ == 0) return {};
    const Slot& slot = probe(key, hash(key));
    if (slot.entry == 0) return {};
    has_only_half_words_ = false;
    --size_;
    return std::exchange(entries_[slot.entry - 1], {}).item;
}

void Dictionary::rebuild() {
    HeapVector<Slot> slots(std::bit_ceil(std::max<size_t>(size_t{size_} * 3, 8)), slots_.get_allocator());
    std::vector<uint32_t> renumbered(entries_.size() + 1);
    uint32_t kept = 0;
    for (size_t index = 0; index < entries_.size(); ++index) {
        if (!entries_[index].key.is_set()) continue;
        entries_[kept] = entries_[index];
        renumbered[index + 1] = ++kept;
    }
    entries_.resize(kept);
    const size_t mask = slots.size() - 1;
    for (const Slot& old : slots_) {
        if (renumbered[old.entry] == 0) continue;
        size_t index = home_of(old.hash, slots.size());
        while (slots[index].entry != 0)
            index = (index + 1) & mask;
        slots[index] = {old.hash, renumbered[old.entry]};
    }
    slots_.swap(slots);
}

} // namespace koine
