// A hash table that keeps its keys in the order of insertion: entries in a row, and an open-addressed index into them.
#pragma once

#include "runtime/values/heap.hpp"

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
    Value* find_again(const Value& key) {
        return last_ && last_->key.type == key.type && last_->key.integer == key.integer ? &last_->item : nullptr;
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

    Value* search(const Value& key);
    /// The slot of the key, or the free one where it would go.
    Slot& probe(const Value& key, uint32_t key_hash);
    void rebuild();

    uint32_t size_ = 0;
    Entry* last_ = nullptr;
    HeapVector<Entry> entries_;
    HeapVector<Slot> slots_;
};

} // namespace koine
