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

} // namespace koine
