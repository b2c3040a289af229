#include "cli/shell/process.hpp"

#include "cli/shell/streams.hpp"
#include "runtime/vm/vm.hpp"

#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <csignal>

namespace koine {
namespace {

std::atomic<Vm*> running = nullptr;

void stop_run(int signal) {
    if (Vm* vm = running) vm->interrupt(signal == SIGINT ? Interruption::by_user : Interruption::timeout);
}

/// Without SA_RESTART, so that a program waiting for input stops too.
void handle(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
}

void set_alarm(int clock, double seconds) {
    constexpr int64_t micro = 1'000'000;
    constexpr double longest = 1e8;
    const auto wait = static_cast<int64_t>(std::ceil(std::min(seconds, longest) * micro));
    // It rings again, should the first ring come just before a wait for input begins.
    const itimerval timer{{0, wait > 0 ? micro / 10 : 0}, {wait / micro, wait % micro}};
    setitimer(static_cast<__itimer_which_t>(clock), &timer, nullptr);
}

} // namespace

void prepare_process() {
    make_cin_patient();
    // The parser and the compiler recurse, as deep as the nesting guard lets them.
    constexpr rlim_t wanted_stack = rlim_t{64} << 20;
    rlimit stack{};
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < wanted_stack) {
        stack.rlim_cur = std::min(wanted_stack, stack.rlim_max);
        setrlimit(RLIMIT_STACK, &stack);
    }
}

void cap_process([[maybe_unused]] size_t bytes, double seconds) {
    const auto cap = [](auto resource, rlim_t most) {
        const rlimit limit{most, most};
        setrlimit(resource, &limit);
    };
#ifndef KOINE_STRESS_COLLECTOR // AddressSanitizer needs terabytes of address space.
    cap(RLIMIT_AS, bytes);
#endif
    cap(RLIMIT_CPU, static_cast<rlim_t>(std::min(seconds, 1e9)) + 1);
    cap(RLIMIT_CORE, 0);
}

Interrupts::Interrupts() {
    handle(SIGINT, stop_run);
}

Interrupts::Interrupts(Vm& vm, std::optional<double> seconds, Clock clock) {
    running = &vm;
    // A run on the processor's clock is a batch job, which Ctrl-C ends whole.
    if (clock == Clock::wall) handle(SIGINT, stop_run);
    handle(clock == Clock::wall ? SIGALRM : SIGPROF, stop_run);
    set_alarm(clock == Clock::wall ? ITIMER_REAL : ITIMER_PROF, seconds.value_or(0));
}

Interrupts::~Interrupts() {
    set_alarm(ITIMER_REAL, 0);
    set_alarm(ITIMER_PROF, 0);
    handle(SIGINT, SIG_DFL);
    running = nullptr;
}

void run_as_batch_job(Vm& vm, double seconds, const std::function<void()>& run) {
    const Interrupts interrupts(vm, seconds, Interrupts::Clock::processor);
    run();
}

} // namespace koine
