// Items that never move, in blocks that grow. A deque's blocks are too small for the processor to read ahead.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace koine {

template <class Item>
class Pool {
public:
    template <class... Arguments>
    Item& emplace_back(Arguments&&... arguments) {
        constexpr size_t smallest_block = 32;
        constexpr size_t largest_block = 8192;
        if (blocks_.empty() || blocks_.back().size() == blocks_.back().capacity())
            blocks_.emplace_back().reserve(std::clamp(size_, smallest_block, largest_block));
        ++size_;
        return blocks_.back().emplace_back(std::forward<Arguments>(arguments)...);
    }

    size_t size() const { return size_; }

    void truncate(size_t size) {
        for (; size_ > size; --size_) {
            blocks_.back().pop_back();
            if (blocks_.back().empty()) blocks_.pop_back();
        }
    }

    template <class Visit>
    void for_each(Visit visit) const {
        for (const auto& block : blocks_)
            std::ranges::for_each(block, std::ref(visit));
    }

private:
    std::vector<std::vector<Item>> blocks_;
    size_t size_ = 0;
};

} // namespace koine
