#include "runtime/values/items.hpp"

namespace koine {

void ItemStorage::enlarge(size_t capacity) {
    if (dropped_ > 0) {
        std::copy_n(data_, size_, data_ - dropped_);
        data_ -= dropped_;
        capacity_ += std::exchange(dropped_, 0);
    }
    if (capacity <= capacity_) return;
    data_ = static_cast<Value*>(heap_.enlarge(data_, capacity_ * sizeof(Value), capacity * sizeof(Value)));
    capacity_ = capacity;
}

void ItemStorage::make_room_in_front() {
    const size_t room = size_ / 2 + 1;
    if (capacity_ < size_ + room) set_capacity(size_ + 2 * room);
    std::copy_backward(data_, data_ + size_, data_ + size_ + room);
    data_ += room;
    capacity_ -= room;
    dropped_ = room;
}

} // namespace koine
