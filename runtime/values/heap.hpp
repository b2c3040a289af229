// Memory for one run: a mark-and-sweep collector over size-class free lists, with exact accounting for --max-memory.
// Nothing is collected while C++ code allocates. The VM calls `collect` between instructions, when every live value
// is in a register, so library functions need not protect their temporaries unless they call back into the program.
#pragma once

#include "runtime/values/value.hpp"

#include <array>
#include <cstddef>
#include <cstdlib>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace koine {

struct Text;

class Heap {
public:
    explicit Heap(size_t limit);
    ~Heap();
    Heap(const Heap&) = delete;
    Heap& operator=(const Heap&) = delete;

    void* allocate(size_t bytes) {
        if (bytes > largest_pooled || used_ + bytes > limit_ || !free_lists_[size_class(bytes)]) [[unlikely]]
            return allocate_anew(bytes);
        used_ += bytes;
        FreeSlot*& free = free_lists_[size_class(bytes)];
        return std::exchange(free, free->next);
    }

    void release(void* memory, size_t bytes) {
        used_ -= bytes;
        if (bytes > largest_pooled) {
            std::free(memory);
            return;
        }
        FreeSlot*& free = free_lists_[size_class(bytes)];
        free = new (memory) FreeSlot{free};
    }

    /// Keeps the content, and the old memory too if it fails.
    void* enlarge(void* memory, size_t bytes, size_t new_bytes);

    /// Is told of each block that is too large for the free lists. It holds for all of the process.
    static inline void (*on_large_block)(void* memory, size_t bytes) = nullptr;

    /// An object followed by `extra` bytes of its own.
    template <class Kind, class... Arguments>
    [[gnu::always_inline]] Kind& make_with_tail(size_t extra, Arguments&&... arguments) {
        auto* object = new (allocate(sizeof(Kind) + extra)) Kind(std::forward<Arguments>(arguments)...);
        objects_.push_back(object);
        used_ += sizeof(void*);
        return *object;
    }

    template <class Kind, class... Arguments>
    Kind& make(Arguments&&... arguments) {
        return make_with_tail<Kind>(0, std::forward<Arguments>(arguments)...);
    }

    /// Accounts for memory that an object gets from elsewhere.
    void charge(size_t bytes) {
        require(bytes);
        used_ += bytes;
    }
    void refund(size_t bytes) { used_ -= bytes; }

    /// Fails with the memory limit unless there is room for `count` things of `size` bytes.
    void require(size_t count, size_t size = 1) const {
        if (used_ > limit_ || count > (limit_ - used_) / size) [[unlikely]]
            fail_exhausted();
    }
    [[noreturn]] void fail_exhausted() const;

    bool wants_collection() const { return used_ >= next_collection_; }
    /// Keeps what was marked since the last collection, and all that it leads to.
    void collect();
    void mark(const Value& value) {
        if (value.is_object()) mark(value.object);
    }
    void mark(Object* object) {
        if (!object || object->marked) return;
        object->marked = true;
        pending_.push_back(object);
    }

    /// Keeps a value alive while the program is called back.
    class Pin {
    public:
        Pin(Heap& heap, const Value& value) : heap_(heap) { heap.pinned_.push_back(value); }
        ~Pin() { heap_.pinned_.pop_back(); }
        Pin(const Pin&) = delete;
        Pin& operator=(const Pin&) = delete;

    private:
        Heap& heap_;
    };

    /// The texts of one ASCII character, made on first use.
    std::array<Text*, 128> characters{};

private:
    struct FreeSlot {
        FreeSlot* next;
    };

    static constexpr size_t granule = 16;
#ifdef KOINE_STRESS_COLLECTOR
    static constexpr size_t largest_pooled = 0; // A free list would hide a use after free from the sanitizer.
#else
    static constexpr size_t largest_pooled = 256;
#endif

    static size_t size_class(size_t bytes) {
        return (bytes + granule - 1) / granule;
    }
    static void* resize_large(void* memory, size_t bytes);
    void* allocate_anew(size_t bytes);
    void refill(size_t size_class);
    void trace(Object& object);
    void destroy(Object& object);
    void schedule_collection();

    size_t used_ = 0;
    size_t next_collection_ = 0;
    size_t limit_;
    std::array<FreeSlot*, largest_pooled / granule + 1> free_lists_{};
    std::vector<void*> blocks_;
    std::vector<Object*> objects_;
    std::vector<Object*> pending_;
    std::vector<Value> pinned_;
};

/// Lets standard containers count against the heap's limit.
template <class Item>
struct HeapAllocator {
    using value_type = Item;

    Heap* heap;

    HeapAllocator(Heap& heap) : heap(&heap) {}
    template <class Other>
    HeapAllocator(const HeapAllocator<Other>& other) : heap(other.heap) {}

    // NOLINTBEGIN(bugprone-sizeof-expression): a deque allocates arrays of pointers.
    Item* allocate(size_t count) { return static_cast<Item*>(heap->allocate(count * sizeof(Item))); }
    void deallocate(Item* items, size_t count) { heap->release(items, count * sizeof(Item)); }
    // NOLINTEND(bugprone-sizeof-expression)
    bool operator==(const HeapAllocator&) const = default;
};

template <class Item>
using HeapVector = std::vector<Item, HeapAllocator<Item>>;

} // namespace koine
