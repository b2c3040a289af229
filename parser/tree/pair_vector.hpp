// A vector that keeps up to two items in itself, as most nodes have no more parts than that.
#pragma once

#include "parser/tree/thin_vector.hpp"

#include <array>

namespace koine {

/// `Item::small_byte` is the offset of a byte that never has one of its three highest values. While there is no second
/// item, that byte of its place holds the count.
template <class Item>
class PairStorage {
public:
    PairStorage() { set_count(0); }
    PairStorage(const PairStorage&) = delete;
    PairStorage& operator=(const PairStorage&) = delete;
    ~PairStorage() {
        if (is_outside()) items_.outside.release();
    }

    void swap(PairStorage& other) noexcept { std::swap(items_, other.items_); }
    Item* data() const { return is_outside() ? items_.outside.data() : const_cast<Item*>(items_.inside.data()); }
    size_t size() const { return is_outside() ? items_.outside.size() : std::min<size_t>(mark(), 2); }
    size_t capacity() const { return is_outside() ? items_.outside.capacity() : items_.inside.size(); }
    void set_size(size_t size) {
        if (is_outside())
            items_.outside.set_size(size);
        else
            set_count(size);
    }
    [[gnu::noinline]] void set_capacity(size_t capacity) {
        PairStorage larger;
        std::construct_at(&larger.items_.outside, data(), size(), capacity);
        larger.set_mark(kept_outside);
        swap(larger);
    }

private:
    static constexpr size_t place_of_mark = sizeof(Item) + Item::small_byte;
    static constexpr uint8_t kept_outside = 2, full = UINT8_MAX;

    /// Turned round, so that an item's own values are the high ones.
    uint8_t mark() const { return UINT8_MAX - reinterpret_cast<const uint8_t*>(&items_)[place_of_mark]; }
    void set_mark(uint8_t mark) { reinterpret_cast<uint8_t*>(&items_)[place_of_mark] = UINT8_MAX - mark; }
    bool is_outside() const { return mark() == kept_outside; }
    void set_count(size_t count) {
        if (count < 2 || mark() < 2) set_mark(count < 2 ? static_cast<uint8_t>(count) : full);
    }

    union Items {
        std::array<Item, 2> inside;
        ItemBlock<Item> outside;

        Items() : inside() {}
    } items_;
};

template <class Item>
using PairVector = PlainVector<Item, PairStorage<Item>>;

} // namespace koine
