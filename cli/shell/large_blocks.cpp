// A long list costs more in page faults than in filling it, so large blocks ask the system for large pages.
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#ifndef KOINE_STRESS_COLLECTOR // AddressSanitizer has its own.

void* operator new(size_t bytes) {
    constexpr size_t page = size_t{4} << 10, large_page = size_t{2} << 20;
    auto* memory = static_cast<char*>(std::malloc(bytes == 0 ? 1 : bytes));
    if (!memory) throw std::bad_alloc();
    const size_t lead = reinterpret_cast<uintptr_t>(memory) % page;
    if (bytes >= 2 * large_page) madvise(memory - lead, bytes + lead, MADV_HUGEPAGE);
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, size_t /*bytes*/) noexcept {
    std::free(memory);
}

#endif
