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
        if (data_) heap_.release(data_ - dropped_, (dropped_ + capacity_) * sizeof(Value));
    }

    Value* data() const { return data_; }
    size_t size() const { return size_; }
    size_t capacity() const { return capacity_; }
    void set_size(size_t size) { size_ = size; }
    void set_capacity(size_t capacity) {
        if (capacity > SIZE_MAX / sizeof(Value)) heap_.fail_exhausted();
        if (data_) return enlarge(capacity);
        data_ = static_cast<Value*>(heap_.allocate(capacity * sizeof(Value)));
        capacity_ = capacity;
    }
    /// In constant time, for the many programs whose queue is a list.
    void drop_first() {
        ++data_;
        ++dropped_;
        --size_;
        --capacity_;
    }
    /// Also in constant time, on average. The new item is not initialised.
    void add_first() {
        if (dropped_ == 0) make_room_in_front();
        --data_;
        --dropped_;
        ++size_;
        ++capacity_;
    }

private:
    void enlarge(size_t capacity);
    void make_room_in_front();

    Value* data_ = nullptr;
    size_t size_ = 0;
    size_t capacity_ = 0;
    size_t dropped_ = 0; ///< Places before the first item.
    Heap& heap_;
};

using Items = PlainVector<Value, ItemStorage>;

} // namespace koine
