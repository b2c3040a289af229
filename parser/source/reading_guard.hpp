// Holds the reading of a program to the guards on time and memory, as the VM holds its run.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace koine {

struct ReadingGuard {
    std::optional<size_t> memory;
    std::function<bool()> is_late;

    /// Calls `read` under this guard. If that stops it, fails with the blame on a limit.
    void watch(const std::function<void()>& read) const;
};

/// For the loops that read. `pieces` is how many tokens or nodes the reading holds by now.
void mind_reading_guard(size_t pieces = 0);

} // namespace koine
