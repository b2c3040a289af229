// A vector that keeps up to two items in itself, as most nodes have no more parts than that.
#pragma once

#include "parser/tree/thin_vector.hpp"

#include <array>

namespace koine {

template <class Item>
class PairStorage {
public:
    PairStorage() = default;
    PairStorage(const PairStorage&) = delete;
    PairStorage& operator=(const PairStorage&) = delete;
    ~PairStorage() {
        if (is_outside()) items_.outside.release();
    }

    void swap(PairStorage& other) noexcept {
        std::swap(items_, other.items_);
        std::swap(count_, other.count_);
    }
    Item* data() const { return is_outside() ? items_.outside.data() : const_cast<Item*>(items_.inside.data()); }
    size_t size() const { return is_outside() ? items_.outside.size() : count_; }
    size_t capacity() const { return is_outside() ? items_.outside.capacity() : items_.inside.size(); }
    void set_size(size_t size) {
        if (is_outside())
            items_.outside.set_size(size);
        else
            count_ = static_cast<uint8_t>(size);
    }
    [[gnu::noinline]] void set_capacity(size_t capacity) {
        PairStorage larger;
        std::construct_at(&larger.items_.outside, data(), size(), capacity);
        larger.count_ = kept_outside;
        swap(larger);
    }

private:
    static constexpr uint8_t kept_outside = UINT8_MAX;

    bool is_outside() const { return count_ == kept_outside; }

    union Items {
        std::array<Item, 2> inside;
        ItemBlock<Item> outside;

        Items() : inside() {}
    } items_;
    uint8_t count_ = 0;
};

template <class Item>
using PairVector = PlainVector<Item, PairStorage<Item>>;

} // namespace koine
