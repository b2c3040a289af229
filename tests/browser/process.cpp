// WebAssembly has no signals: the clock is watched from within the run, as in a browser.
#include "cli/shell/process.hpp"

#include "cli/shell/streams.hpp"
#include "runtime/vm/vm.hpp"

#include <chrono>

/// Emscripten takes every standard stream for a terminal.
extern "C" int isatty(int /*descriptor*/) {
    return 0;
}

namespace koine {
namespace {

Vm* watched = nullptr;

} // namespace

void prepare_process() {
    make_cin_patient();
}

Interrupts::Interrupts(Vm& vm, std::optional<double> seconds, Clock /*clock*/) {
    watched = &vm;
    vm.call_now_and_then([&vm, seconds, start = std::chrono::steady_clock::now()] {
        const std::chrono::duration<double> passed = std::chrono::steady_clock::now() - start;
        if (seconds && passed.count() > *seconds) vm.interrupt(Interruption::timeout);
    });
}

Interrupts::~Interrupts() {
    watched->call_now_and_then({});
}

void run_as_batch_job(Vm& vm, double seconds, const std::function<void()>& run) {
    const Interrupts interrupts(vm, seconds);
    run();
}

} // namespace koine
