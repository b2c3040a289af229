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

uint32_t hash_of(const Value& key) {
    if (key.is(Type::text) && key.as<Text>().cached_hash != 0) return key.as<Text>().cached_hash;
    return key.is(Type::integer) ? mix_bits(key.integer) : hash(key);
}

} // namespace

[[gnu::always_inline]] inline Dictionary::Slot& Dictionary::probe(const Value& key, uint32_t key_hash) {
    const size_t mask = slots_.size() - 1;
    for (size_t index = home_of(key_hash, slots_.size());; index = (index + 1) & mask) {
        Slot& slot = slots_[index];
        if (slot.entry == 0 || (slot.hash == key_hash && same_key(entries_[slot.entry - 1].key, key))) return slot;
    }
}

Value* Dictionary::search(const Value& key) {
    if (size_ == 0) return nullptr;
    const Slot& slot = probe(key, hash_of(key));
    return slot.entry == 0 ? nullptr : &(last_ = &entries_[slot.entry - 1])->item;
}

void Dictionary::set(const Value& key, const Value& item) {
    last_ = nullptr;
    if (entries_.size() * 2 >= slots_.size()) rebuild();
    const uint32_t key_hash = hash_of(key);
    Slot& slot = probe(key, key_hash);
    if (slot.entry != 0) {
        entries_[slot.entry - 1].item = item;
        return;
    }
    // A list as a key is copied, or changing it later would lose the entry.
    Heap& heap = *entries_.get_allocator().heap;
    entries_.push_back({key.is_array() ? share(*list_items(heap, key, key.type)) : key, item});
    slot = {key_hash, static_cast<uint32_t>(entries_.size())};
    has_only_half_words_ &= is_half_word(key);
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
