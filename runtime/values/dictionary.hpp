// A hash table that keeps its keys in the order of insertion: entries in a row, and an open-addressed index into them.
#pragma once

#include "runtime/values/compare.hpp"
#include "runtime/values/text.hpp"

namespace koine {

struct List;

/// A holder that a loop goes through by a list of its items.
struct Listable : Object {
    using Object::Object;

    /// The last such list, which the next loop may use again. A change or a collection drops it.
    List* listed = nullptr;
};

class Dictionary : public Listable {
public:
    explicit Dictionary(Heap& heap) : Listable(Type::dictionary), entries_(heap), slots_(heap) {}

    Dictionary(const Dictionary&) = delete;
    Dictionary& operator=(const Dictionary&) = delete;

    size_t size() const { return size_; }
    Value* find(const Value& key) {
        if (is_simple(key)) return find_simple(key);
        const Slot* slot = size_ > 0 ? &probe(key, hash(key)) : nullptr;
        return slot && slot->entry != 0 ? &entries_[slot->entry - 1].item : nullptr;
    }
    /// The key that equals this one, which may be a number of another kind. Unset if there is none.
    Value key_like(const Value& key);
    /// Null unless this very text is the key, and is where it was last found.
    Value* find_again(const Text& text) {
        Entry* guess = text.last_entry < size_ ? &entries_[text.last_entry] : nullptr;
        return guess && guess->key.is(Type::text) && guess->key.object == &text ? &guess->item : nullptr;
    }
    /// Whether the key can be looked up by comparing words alone.
    bool is_simple(const Value& key) const {
        return key.is(Type::text) ? key.as<Text>().is_short() : key.is(Type::integer) && !has_other_numbers_;
    }
    Value* find_simple(const Value& key) {
        if (size_ == 0) return nullptr;
        return key.is(Type::text) ? find_text(key.as<Text>()) : find_integer(key.integer);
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

    /// In a small table, chance would often look like order.
    static constexpr uint32_t least_size_to_guess = 256;

    /// By the hash's high bits, which spread evenly spaced integers evenly.
    static size_t home_of(uint32_t hash, size_t slot_count) {
        return static_cast<size_t>(uint64_t{hash} * slot_count >> 32);
    }
    /// No two of these have the same hash.
    static bool is_half_word(const Value& key) { return key.is(Type::integer) && std::in_range<uint32_t>(key.integer); }

    /// The slot of the entry that matches, or the free one where it would go.
    template <class Matches>
    Slot& slot_where(uint32_t key_hash, Matches matches) {
        for (size_t index = home_of(key_hash, slots_.size());; index = (index + 1) & (slots_.size() - 1)) {
            Slot& slot = slots_[index];
            if (slot.entry == 0 || (slot.hash == key_hash && matches(entries_[slot.entry - 1].key))) return slot;
        }
    }

    bool has_integer_at(size_t index, int64_t number) const {
        return index < entries_.size() && entries_[index].key.integer == number &&
               entries_[index].key.is(Type::integer);
    }

    /// Loops often ask for keys in the order they were added. A large table's slots would each be a wait for memory.
    Value* find_integer(int64_t number) {
        if (is_read_in_order_) {
            if (has_integer_at(next_entry_, number)) return &entries_[next_entry_++].item;
            if (has_integer_at(next_entry_ - 1, number)) return &entries_[next_entry_ - 1].item;
        }
        // Not looking at the key spares an assignment the wait for the entry's memory.
        const bool hash_decides = has_only_half_words_ && std::in_range<uint32_t>(number);
        const auto matches = [&](const Value& key) {
            return hash_decides || (key.is(Type::integer) && key.integer == number);
        };
        const uint32_t entry = slot_where(mix_bits(number), matches).entry;
        if (entry == 0) return nullptr;
        if (size_ >= least_size_to_guess) {
            is_read_in_order_ = entry == next_entry_ + 1;
            next_entry_ = entry;
        }
        return &entries_[entry - 1].item;
    }

    /// The text takes the place of the equal one that it finds, as it is mostly asked for again at once.
    Value* find_text(Text& text) {
        const auto matches = [&](const Value& key) {
            return key.is(Type::text) && (key.object == &text || text.equals_short(key.as<Text>()));
        };
        size_t index = text.last_entry;
        if (text.cached_hash == 0 || index >= entries_.size() || !matches(entries_[index].key)) {
            const uint32_t entry =
                slot_where(text.cached_hash != 0 ? text.cached_hash : text.hash_short(), matches).entry;
            if (entry == 0) return nullptr;
            index = entry - 1;
            text.last_entry = index & 0x7FFF;
        }
        entries_[index].key.object = &text;
        return &entries_[index].item;
    }

    Slot& probe(const Value& key, uint32_t key_hash);
    void free_slot(size_t index);
    void rebuild();

    bool has_only_half_words_ = true; ///< As keys.
    bool has_other_numbers_ = false;  ///< A key has been a decimal, which may equal an integer.
    uint32_t size_ = 0;
    bool is_read_in_order_ = false; ///< The last two integers that were found are neighbours among the entries.
    uint32_t next_entry_ = 0;       ///< The index after that of the last one.
    HeapVector<Entry> entries_;
    HeapVector<Slot> slots_;
};

} // namespace koine
