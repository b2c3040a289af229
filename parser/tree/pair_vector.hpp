// A vector that keeps up to two items in itself, as most nodes have no more parts than that.
#pragma once

#include "parser/tree/plain_vector.hpp"

#include <array>
#include <cstdint>
#include <utility>

namespace koine {

template <class Item>
class PairStorage {
public:
    PairStorage() = default;
    PairStorage(const PairStorage&) = delete;
    PairStorage& operator=(const PairStorage&) = delete;
    ~PairStorage() {
        if (is_outside()) ::operator delete(outside());
    }

    void swap(PairStorage& other) noexcept {
        std::swap(inside_, other.inside_);
        std::swap(count_, other.count_);
    }
    Item* data() const {
        return is_outside() ? reinterpret_cast<Item*>(outside() + 1) : const_cast<Item*>(inside_.data());
    }
    size_t size() const { return is_outside() ? outside()->size : count_; }
    size_t capacity() const { return is_outside() ? outside()->capacity : inside_.size(); }
    void set_size(size_t size) {
        if (is_outside())
            outside()->size = static_cast<uint32_t>(size);
        else
            count_ = static_cast<uint8_t>(size);
    }
    [[gnu::noinline]] void set_capacity(size_t capacity) {
        void* const header = new (::operator new(sizeof(Header) + capacity * sizeof(Item)))
            Header{static_cast<uint32_t>(size()), static_cast<uint32_t>(capacity)};
        PairStorage larger;
        std::memcpy(static_cast<void*>(&larger.inside_), &header, sizeof header);
        larger.count_ = kept_outside;
        std::uninitialized_copy_n(data(), size(), larger.data());
        swap(larger);
    }

private:
    struct Header {
        uint32_t size, capacity;
    };
    static_assert(alignof(Item) <= alignof(Header) && 2 * sizeof(Item) >= sizeof(void*));
    static constexpr uint8_t kept_outside = UINT8_MAX;

    bool is_outside() const { return count_ == kept_outside; }
    Header* outside() const {
        void* header = nullptr;
        std::memcpy(&header, &inside_, sizeof header);
        return static_cast<Header*>(header);
    }

    std::array<Item, 2> inside_{}; ///< Or the address of a header, which the items follow.
    uint8_t count_ = 0;
};

template <class Item>
using PairVector = PlainVector<Item, PairStorage<Item>>;

} // namespace koine
