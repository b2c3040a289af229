// A vector that may get as long as the source. It grows in place where it can, so it never needs its room twice.
#pragma once

#include "parser/tree/plain_vector.hpp"

#include <cstdlib>
#include <new>
#include <utility>

namespace koine {

template <class Item>
class LongStorage {
public:
    LongStorage() = default;
    LongStorage(const LongStorage&) = delete;
    LongStorage& operator=(const LongStorage&) = delete;
    ~LongStorage() { std::free(data_); }

    void swap(LongStorage& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }
    Item* data() const { return data_; }
    size_t size() const { return size_; }
    size_t capacity() const { return capacity_; }
    void set_size(size_t size) { size_ = size; }
    [[gnu::noinline]] void set_capacity(size_t wanted) {
        const size_t capacity = std::max<size_t>(wanted, 32);
        void* larger = std::realloc(static_cast<void*>(data_), capacity * sizeof(Item));
        if (!larger) throw std::bad_alloc();
        data_ = static_cast<Item*>(larger);
        capacity_ = capacity;
    }

private:
    Item* data_ = nullptr;
    size_t size_ = 0, capacity_ = 0;
};

template <class Item>
using LongVector = PlainVector<Item, LongStorage<Item>>;

} // namespace koine
