// A pointer in six bytes with no alignment. Programs are given no higher addresses, and a tree is mostly pointers.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace koine {

class ShortAddress {
public:
    ShortAddress() = default;
    explicit ShortAddress(uint64_t address) {
        if (address >> 48 != 0) std::abort();
        const auto low = static_cast<uint32_t>(address);
        const auto high = static_cast<uint16_t>(address >> 32);
        std::memcpy(low_, &low, sizeof low);
        std::memcpy(high_, &high, sizeof high);
    }

    uintptr_t value() const {
        uint32_t low = 0;
        uint16_t high = 0;
        std::memcpy(&low, low_, sizeof low);
        std::memcpy(&high, high_, sizeof high);
        return static_cast<uintptr_t>(uint64_t{high} << 32 | low);
    }

private:
    unsigned char low_[4] = {};
    unsigned char high_[2] = {};
};

template <class Target>
class ShortPointer {
public:
    ShortPointer() = default;
    ShortPointer(Target* target) : address_(reinterpret_cast<uintptr_t>(target)) {}

    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    Target* get() const { return reinterpret_cast<Target*>(address_.value()); }
    operator Target*() const { return get(); }
    Target* operator->() const { return get(); }
    Target& operator*() const { return *get(); }

private:
    ShortAddress address_;
};

} // namespace koine
