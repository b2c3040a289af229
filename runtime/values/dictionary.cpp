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

Value Dictionary::key_like(const Value& key) {
    const uint32_t entry = size_ > 0 ? probe(key, hash(key)).entry : 0;
    return entry != 0 ? entries_[entry - 1].key : Value();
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
    listed = nullptr;
    ++size_;
}

Value Dictionary::remove(const Value& key) {
    if (size_ == 0) return {};
    const Slot& slot = probe(key, hash(key));
    if (slot.entry == 0) return {};
    const Value item = std::exchange(entries_[slot.entry - 1], {}).item;
    free_slot(&slot - slots_.data());
    while (!entries_.empty() && !entries_.back().key.is_set())
        entries_.pop_back();
    listed = nullptr;
    --size_;
    return item;
}

/// Later slots move up. A mark in their way would slow every search for a key that comes and goes.
void Dictionary::free_slot(size_t index) {
    const size_t mask = slots_.size() - 1;
    for (size_t later = (index + 1) & mask; slots_[later].entry != 0; later = (later + 1) & mask) {
        const size_t from_home = (later - home_of(slots_[later].hash, slots_.size())) & mask;
        if (from_home >= ((later - index) & mask)) slots_[std::exchange(index, later)] = slots_[later];
    }
    slots_[index] = {};
}

void Dictionary::rebuild() {
    HeapVector<Slot> slots(std::bit_ceil(std::max<size_t>(size_t{size_} * 3, 8)), slots_.get_allocator());
    if (size_ < entries_.size()) {
        std::vector<uint32_t> renumbered(entries_.size() + 1);
        uint32_t kept = 0;
        for (size_t index = 0; index < entries_.size(); ++index) {
            if (!entries_[index].key.is_set()) continue;
            entries_[kept] = entries_[index];
            renumbered[index + 1] = ++kept;
        }
        entries_.resize(kept);
        for (Slot& slot : slots_)
            slot.entry = renumbered[slot.entry];
    }
    const size_t mask = slots.size() - 1;
    for (const Slot& old : slots_) {
        if (old.entry == 0) continue;
        size_t index = home_of(old.hash, slots.size());
        while (slots[index].entry != 0)
            index = (index + 1) & mask;
        slots[index] = old;
    }
    slots_.swap(slots);
}

} // namespace koine
