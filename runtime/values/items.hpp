// The items of a list. Unlike a std::vector, it knows its size without a subtraction, and grows in place where it can.
#pragma once

#include "parser/tree/plain_vector.hpp"
#include "runtime/values/heap.hpp"

namespace koine {

class ItemStorage {
public:
    explicit ItemStorage(Heap& heap) : heap_(heap) {}
    ItemStorage(const ItemStorage&) = delete;
    ItemStorage& operator=(const ItemStorage&) = delete;
    ~ItemStorage() {
        if (data_) heap_.release(data_, capacity_ * sizeof(Value));
    }

    Value* data() const { return data_; }
    size_t size() const { return size_; }
    size_t capacity() const { return capacity_; }
    void set_size(size_t size) { size_ = size; }
    void set_capacity(size_t capacity) {
        if (capacity > SIZE_MAX / sizeof(Value)) heap_.fail_exhausted();
        const size_t bytes = capacity * sizeof(Value);
        data_ =
            static_cast<Value*>(data_ ? heap_.enlarge(data_, capacity_ * sizeof(Value), bytes) : heap_.allocate(bytes));
        capacity_ = capacity;
    }

private:
    Value* data_ = nullptr;
    size_t size_ = 0;
    size_t capacity_ = 0;
    Heap& heap_;
};

using Items = PlainVector<Value, ItemStorage>;

} // namespace koine
