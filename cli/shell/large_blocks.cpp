// A long list costs more in page faults than in filling it, so large blocks ask the system for large pages.
#include "runtime/values/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#ifndef KOINE_STRESS_COLLECTOR // AddressSanitizer has its own.

namespace {

void ask_for_large_pages(void* memory, size_t bytes) {
    constexpr size_t page = size_t{4} << 10, large_page = size_t{2} << 20;
    const size_t lead = reinterpret_cast<uintptr_t>(memory) % page;
    // Up to the end of malloc's mapping: advice for only a part would split it, and it could not grow in place.
    if (bytes >= 2 * large_page)
        madvise(static_cast<char*>(memory) - lead, malloc_usable_size(memory) + lead, MADV_HUGEPAGE);
}

[[maybe_unused]] const auto installed = koine::Heap::on_large_block = ask_for_large_pages;

} // namespace

void* operator new(size_t bytes) {
    void* memory = std::malloc(bytes == 0 ? 1 : bytes);
    if (!memory) throw std::bad_alloc();
    ask_for_large_pages(memory, bytes);
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, size_t /*bytes*/) noexcept {
    std::free(memory);
}

#endif
