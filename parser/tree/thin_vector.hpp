// A vector that is one word long, for the members of a tree: most of them are empty, and there are millions.
#pragma once

#include "parser/tree/plain_vector.hpp"

#include <cstdint>
#include <utility>

namespace koine {

template <class Item>
class ThinStorage {
public:
    ThinStorage() = default;
    ThinStorage(const ThinStorage&) = delete;
    ThinStorage& operator=(const ThinStorage&) = delete;
    ~ThinStorage() { ::operator delete(header_); }

    void swap(ThinStorage& other) noexcept { std::swap(header_, other.header_); }
    Item* data() const { return header_ ? reinterpret_cast<Item*>(header_ + 1) : nullptr; }
    size_t size() const { return header_ ? header_->size : 0; }
    size_t capacity() const { return header_ ? header_->capacity : 0; }
    void set_size(size_t size) {
        if (header_) header_->size = static_cast<uint32_t>(size);
    }
    void set_capacity(size_t capacity) {
        ThinStorage larger;
        larger.header_ = new (::operator new(sizeof(Header) + capacity * sizeof(Item)))
            Header{static_cast<uint32_t>(size()), static_cast<uint32_t>(capacity)};
        std::uninitialized_copy_n(data(), size(), larger.data());
        swap(larger);
    }

private:
    struct alignas(Item) alignas(uint32_t) Header {
        uint32_t size, capacity;
    };

    Header* header_ = nullptr;
};

template <class Item>
using ThinVector = PlainVector<Item, ThinStorage<Item>>;

} // namespace koine
