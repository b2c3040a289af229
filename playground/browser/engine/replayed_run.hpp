// A browser's worker cannot wait for input without special headers from the host. So a run that asks is given up, and
// is made again once the line is there. It takes the same course, since it gets the same lines, chance and times.
#pragma once

#include "runtime/host/memory_files.hpp"

#include <cstdint>

namespace koine {

class Vm;

/// All that a run has had from the world, and how much of its output is already shown.
struct Recording {
    struct Time {
        double seconds;
        uint64_t times_read;
    };

    uint64_t seed = 0;
    std::vector<std::string> lines = {};
    std::vector<Time> times = {};
    size_t bytes_shown = 0;
    bool is_stopped = false; ///< While it was waiting for the next line.
};

/// No Failure, so that no program can catch it.
struct AwaitsInput {};

class ReplayingHost : public HostWithMemoryFiles {
public:
    explicit ReplayingHost(Recording& recording) : recording_(recording) {}

    void serve(Vm& vm) { vm_ = &vm; }

    void write(std::string_view text) override;
    std::optional<std::string> read_line() override;
    bool is_interactive() const override { return true; }
    double seconds_since_1970() const override;
    uint64_t random_seed() const override { return recording_.seed; }

private:
    Recording& recording_;
    Vm* vm_ = nullptr;
    size_t bytes_written_ = 0;
    size_t lines_read_ = 0;
    mutable size_t time_ = 0;
    mutable uint64_t times_read_ = 0; ///< Of that one.
};

} // namespace koine
