// A hash table that keeps its keys in the order of insertion: entries in a row, and an open-addressed index into them.
#pragma once

#include "runtime/values/compare.hpp"
#include "runtime/values/text.hpp"

namespace koine {

class Dictionary : public Object {
public:
    explicit Dictionary(Heap& heap) : Object(Type::dictionary), entries_(heap), slots_(heap) {}

    Dictionary(const Dictionary&) = delete;
    Dictionary& operator=(const Dictionary&) = delete;

    size_t size() const { return size_; }
    Value* find(const Value& key) {
        Value* item = find_again(key);
        return item ? item : search(key);
    }
    /// Counting and the like ask for one key several times in a row. Null unless this is the very key of last time.
    Value* find_again(const Value& key) { return last_ && is_very_key(last_->key, key) ? &last_->item : nullptr; }
    /// For an integer or a text. Null also where the answer would take more than comparing words.
    Value* find_quickly(const Value& key) {
        if (key.is(Type::text)) {
            const size_t guess = key.as<Text>().last_entry;
            if (guess < entries_.size() && is_very_key(entries_[guess].key, key)) return &entries_[guess].item;
        }
        if (size_ == 0) return nullptr;
        const uint32_t key_hash = key.is(Type::text) ? key.as<Text>().cached_hash : mix_bits(key.integer);
        for (size_t index = home_of(key_hash, slots_.size());; index = (index + 1) & (slots_.size() - 1)) {
            const Slot slot = slots_[index];
            if (slot.entry == 0) return nullptr;
            if (slot.hash != key_hash) continue;
            Entry& entry = entries_[slot.entry - 1];
            // Not looking at the key spares an assignment the wait for the entry's memory.
            if (has_only_half_words_ && is_half_word(key)) return &entry.item;
            if (!is_very_key(entry.key, key)) return nullptr;
            if (key.is(Type::text)) key.as<Text>().last_entry = (slot.entry - 1) & 0x7FFF;
            return &entry.item;
        }
    }
    void set(const Value& key, const Value& item);
    /// What was under the key, or unset.
    Value remove(const Value& key);

    template <class Visit>
    void for_each(Visit visit) const {
        for (const Entry& entry : entries_)
            if (entry.key.is_set()) visit(entry.key, entry.item);
    }

private:
    struct Entry {
        Value key; ///< Unset once removed.
        Value item;
    };

    struct Slot {
        uint32_t hash = 0;
        uint32_t entry = 0; ///< One more than the index; zero if the slot is free.
    };

    /// By the hash's high bits, which spread evenly spaced integers evenly.
    static size_t home_of(uint32_t hash, size_t slot_count) {
        return static_cast<size_t>(uint64_t{hash} * slot_count >> 32);
    }
    static bool is_very_key(const Value& one, const Value& other) {
        return one.integer == other.integer && one.type == other.type;
    }
    /// No two of these have the same hash.
    static bool is_half_word(const Value& key) { return key.is(Type::integer) && std::in_range<uint32_t>(key.integer); }

    Value* search(const Value& key);
    /// The slot of the key, or the free one where it would go.
    Slot& probe(const Value& key, uint32_t key_hash);
    void rebuild();

    bool has_only_half_words_ = true; ///< As keys, and none has been removed.
    uint32_t size_ = 0;
    Entry* last_ = nullptr;
    HeapVector<Entry> entries_;
    HeapVector<Slot> slots_;
};

} // namespace koine
