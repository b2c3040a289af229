#include "cli/shell/process.hpp"

#include "runtime/vm/vm.hpp"

#include <sys/resource.h>
#include <sys/time.h>

#include <csignal>
#include <cstdio>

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

void set_alarm(double seconds) {
    constexpr int64_t micro = 1'000'000;
    constexpr double longest = 1e8;
    const auto wait = static_cast<int64_t>(std::ceil(std::min(seconds, longest) * micro));
    // It rings again, should the first ring come just before a wait for input begins.
    const itimerval timer{{0, wait > 0 ? micro / 10 : 0}, {wait / micro, wait % micro}};
    setitimer(ITIMER_REAL, &timer, nullptr);
}

} // namespace

void prepare_process() {
    // The parser and the compiler recurse, as deep as the nesting guard lets them.
    constexpr rlim_t wanted_stack = rlim_t{64} << 20;
    rlimit stack{};
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur < wanted_stack) {
        stack.rlim_cur = std::min(wanted_stack, stack.rlim_max);
        setrlimit(RLIMIT_STACK, &stack);
    }
}

void print(std::string_view text) {
    fwrite_unlocked(text.data(), 1, text.size(), stdout);
}

void print_error(std::string_view text) {
    std::fflush(stdout);
    std::fwrite(text.data(), 1, text.size(), stderr);
}

Interrupts::Interrupts(Vm& vm, std::optional<double> seconds) {
    running = &vm;
    handle(SIGINT, stop_run);
    handle(SIGALRM, stop_run);
    set_alarm(seconds.value_or(0));
}

Interrupts::~Interrupts() {
    set_alarm(0);
    handle(SIGINT, SIG_DFL);
    running = nullptr;
}

} // namespace koine
