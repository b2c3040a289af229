// Division by a number that is known beforehand, as a multiplication and a shift.
#pragma once

#include <bit>
#include <cstdint>

namespace koine {

struct Reciprocal {
    uint64_t factor;
    int shift;

    /// For a divisor above 1.
    static Reciprocal of(int64_t divisor) {
        const auto shift = static_cast<int>(std::bit_width(static_cast<uint64_t>(divisor) - 1)) - 1;
        return {static_cast<uint64_t>(((Wide{1} << (64 + shift)) + divisor - 1) / divisor), shift};
    }

    /// For a dividend that is not negative.
    int64_t divide(int64_t dividend) const {
        return static_cast<int64_t>(static_cast<uint64_t>(Wide{factor} * static_cast<uint64_t>(dividend) >> 64) >>
                                    shift);
    }

private:
    __extension__ using Wide = unsigned __int128;
};

} // namespace koine
