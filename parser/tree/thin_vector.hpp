// A vector that is one pointer long, for the members of a tree: most of them are empty, and there are millions.
#pragma once

#include "parser/tree/plain_vector.hpp"
#include "parser/tree/short_pointer.hpp"

#include <cstdint>
#include <utility>

namespace koine {

/// Items on the heap, behind their size and capacity. Whoever holds it has to release it.
template <class Item>
class ItemBlock {
public:
    ItemBlock() = default;
    ItemBlock(const Item* items, size_t size, size_t capacity)
        : header_(new (::operator new(sizeof(Header) + capacity * sizeof(Item)))
                      Header{static_cast<uint32_t>(size), static_cast<uint32_t>(capacity)}) {
        std::uninitialized_copy_n(items, size, data());
    }
    void release() const { ::operator delete(header_.get()); }

    Item* data() const { return header_ ? reinterpret_cast<Item*>(header_.get() + 1) : nullptr; }
    size_t size() const { return header_ ? header_->size : 0; }
    size_t capacity() const { return header_ ? header_->capacity : 0; }
    void set_size(size_t size) {
        if (header_) header_->size = static_cast<uint32_t>(size);
    }

private:
    struct alignas(Item) alignas(uint32_t) Header {
        uint32_t size, capacity;
    };

    ShortPointer<Header> header_;
};

template <class Item>
class ThinStorage {
public:
    ThinStorage() = default;
    ThinStorage(const ThinStorage&) = delete;
    ThinStorage& operator=(const ThinStorage&) = delete;
    ~ThinStorage() { block_.release(); }

    void swap(ThinStorage& other) noexcept { std::swap(block_, other.block_); }
    Item* data() const { return block_.data(); }
    size_t size() const { return block_.size(); }
    size_t capacity() const { return block_.capacity(); }
    void set_size(size_t size) { block_.set_size(size); }
    void set_capacity(size_t capacity) { std::exchange(block_, {data(), size(), capacity}).release(); }

private:
    ItemBlock<Item> block_;
};

template <class Item>
using ThinVector = PlainVector<Item, ThinStorage<Item>>;

} // namespace koine
