// Page faults cost more than filling the pages does, both for a long list and for the many small blocks that a start
// needs. So both ask the system for large pages.
#include "runtime/values/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>

#ifndef KOINE_STRESS_COLLECTOR // AddressSanitizer has its own.

namespace {

constexpr size_t page = size_t{4} << 10, large_page = size_t{2} << 20;

void ask_for_large_pages(void* memory, size_t bytes) {
    const size_t lead = reinterpret_cast<uintptr_t>(memory) % page;
    // Up to the end of malloc's mapping: advice for only a part would split it, and it could not grow in place.
    if (bytes >= 2 * large_page)
        madvise(static_cast<char*>(memory) - lead, malloc_usable_size(memory) + lead, MADV_HUGEPAGE);
}

[[maybe_unused]] const auto installed = koine::Heap::on_large_block = ask_for_large_pages;

/// The first blocks of the first thread. Once it is full, only what is given back to it is used again.
class FirstBlocks {
public:
    static constexpr size_t largest = 32 * page;

    static bool holds(const void* block) {
        return reinterpret_cast<uintptr_t>(block) - reinterpret_cast<uintptr_t>(start()) < size;
    }

    /// For one thread only.
    bool claim() {
        madvise(start(), size, MADV_HUGEPAGE);
        next_ = start();
        end_ = next_ + size;
        return true;
    }

    /// Null if there is no room.
    void* take(size_t bytes) {
        const size_t granules = granules_in(bytes);
        if (granules < free_.size() && free_[granules]) return std::exchange(free_[granules], free_[granules]->next);
        if (static_cast<size_t>(end_ - next_) < granules * granule) return nullptr;
        return std::exchange(next_, next_ + granules * granule);
    }

    void give_back(void* block, size_t bytes) {
        if (const size_t granules = granules_in(bytes); granules < free_.size())
            free_[granules] = new (block) Free{free_[granules]};
    }

private:
    struct Free {
        Free* next;
    };

    static constexpr size_t granule = alignof(std::max_align_t), size = 2 * large_page;

    static size_t granules_in(size_t bytes) { return (std::max<size_t>(bytes, 1) + granule - 1) / granule; }

    static char* start() {
        static std::array<char, size + large_page> memory;
        return memory.data() + (-reinterpret_cast<uintptr_t>(memory.data()) % large_page);
    }

    std::array<Free*, page / granule> free_{}; ///< By size. Larger blocks are not used again.
    char *next_ = nullptr, *end_ = nullptr;
};

[[gnu::tls_model("local-exec")]] constinit thread_local FirstBlocks first_blocks;
[[maybe_unused]] const bool is_claimed = first_blocks.claim();

[[gnu::noinline]] void* from_malloc(size_t bytes) {
    void* memory = std::malloc(bytes == 0 ? 1 : bytes);
    if (!memory) throw std::bad_alloc();
    ask_for_large_pages(memory, bytes);
    return memory;
}

} // namespace

void* operator new(size_t bytes) {
    void* block = bytes <= FirstBlocks::largest ? first_blocks.take(bytes) : nullptr;
    return block ? block : from_malloc(bytes);
}

/// Without its size, one of the first blocks is not used again.
void operator delete(void* memory) noexcept {
    if (!FirstBlocks::holds(memory)) std::free(memory);
}

void operator delete(void* memory, size_t bytes) noexcept {
    if (FirstBlocks::holds(memory))
        first_blocks.give_back(memory, bytes);
    else
        std::free(memory);
}

#endif
