// The usual interface of a vector, for items that can be copied as bytes, over a storage that decides how they are
// kept. A storage has `data`, `size`, `capacity`, `set_size` and `set_capacity`, and may have `drop_first` and
// `add_first`.
#pragma once

#include <algorithm>
#include <cstring>
#include <iterator>
#include <memory>
#include <vector>

namespace koine {

template <class Item, class Storage>
class PlainVector : private Storage {
public:
    using value_type = Item;

    using Storage::capacity;
    using Storage::size;
    using Storage::Storage;

    PlainVector() = default;
    PlainVector(std::initializer_list<Item> items) { assign(items.begin(), items.end()); }
    PlainVector(const std::vector<Item>& items) { assign(items.begin(), items.end()); }
    PlainVector(const PlainVector& other) : Storage() { assign(other.begin(), other.end()); }
    PlainVector(PlainVector&& other) noexcept : Storage() { swap(other); }
    PlainVector& operator=(PlainVector other) noexcept {
        swap(other);
        return *this;
    }
    ~PlainVector() = default;

    void swap(PlainVector& other) noexcept { Storage::swap(other); }
    operator std::vector<Item>() const { return {begin(), end()}; }

    Item* data() { return Storage::data(); }
    const Item* data() const { return Storage::data(); }
    Item* begin() { return data(); }
    const Item* begin() const { return data(); }
    Item* end() { return data() + size(); }
    const Item* end() const { return data() + size(); }
    auto rbegin() const { return std::reverse_iterator(end()); }
    auto rend() const { return std::reverse_iterator(begin()); }

    bool empty() const { return size() == 0; }
    Item& operator[](size_t index) { return data()[index]; }
    const Item& operator[](size_t index) const { return data()[index]; }
    Item& front() { return *begin(); }
    const Item& front() const { return *begin(); }
    Item& back() { return end()[-1]; }
    const Item& back() const { return end()[-1]; }

    void reserve(size_t count) {
        if (count > capacity()) Storage::set_capacity(count);
    }
    void clear() { Storage::set_size(0); }
    void pop_back() { Storage::set_size(size() - 1); }
    void pop_front() { Storage::drop_first(); }
    void push_front(Item item) {
        Storage::add_first();
        front() = item;
    }
    void push_back(Item item) { emplace_back() = item; }
    /// The new item is not initialised.
    Item& emplace_back() { return *lengthen(1); }
    void resize(size_t count, Item item = {}) {
        if (count <= size()) return Storage::set_size(count);
        const size_t added = count - size();
        std::fill_n(lengthen(added), added, item);
    }

    /// The items must be another vector's, as with `insert`.
    template <class Iterator>
    void assign(Iterator first, Iterator last) {
        clear();
        std::copy(first, last, lengthen(std::distance(first, last)));
    }
    template <class Iterator>
    void insert(const Item* place, Iterator first, Iterator last) {
        const auto index = place - begin();
        const auto count = std::distance(first, last);
        Item* const old_end = lengthen(count);
        shift(begin() + index, old_end, begin() + index + count);
        std::copy(first, last, begin() + index);
    }
    void insert(const Item* place, Item item) { insert(place, &item, &item + 1); }
    void insert(const Item* place, std::initializer_list<Item> items) { insert(place, items.begin(), items.end()); }

    Item* erase(Item* first, Item* last) {
        shift(last, end(), first);
        Storage::set_size(size() - (last - first));
        return first;
    }
    Item* erase(Item* place) { return erase(place, place + 1); }
    template <class Predicate>
    size_t erase_if(Predicate unwanted) {
        const size_t before = size();
        erase(std::remove_if(begin(), end(), unwanted), end());
        return before - size();
    }

    bool operator==(const PlainVector& other) const { return std::ranges::equal(*this, other); }

private:
    /// Out of line, or GCC warns of what a null pointer would do here.
    [[gnu::noinline]] static void shift(const Item* first, const Item* last, void* to) {
        if (first != last) std::memmove(to, static_cast<const void*>(first), (last - first) * sizeof(Item));
    }

    /// Returns the first of the new items.
    Item* lengthen(size_t count) {
        const size_t before = size();
        if (count > capacity() - before) [[unlikely]]
            Storage::set_capacity(before + std::max(before, count));
        Storage::set_size(before + count);
        return data() + before;
    }
};

} // namespace koine
