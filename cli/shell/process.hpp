// The process's own affairs: its stack, its limits and its signals.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace koine {

class Vm;

void prepare_process();

/// Has the system end this process if it takes more address space or processor time.
void cap_process(size_t bytes, double seconds);

/// While this lives, Ctrl-C and the timeout stop the run and not the process.
class Interrupts {
public:
    enum class Clock : uint8_t { wall, processor };

    /// Without a run, Ctrl-C only cuts a wait for input short.
    Interrupts();
    Interrupts(Vm& vm, std::optional<double> seconds, Clock clock = Clock::wall);
    ~Interrupts();
    Interrupts(const Interrupts&) = delete;
    Interrupts& operator=(const Interrupts&) = delete;
};

/// A `TimedRun` on the processor's clock.
void run_as_batch_job(Vm& vm, double seconds, const std::function<void()>& run);

} // namespace koine
