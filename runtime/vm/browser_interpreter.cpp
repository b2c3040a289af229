// The dispatch loop for WebAssembly, which has no indirect jump, and no signal that could redirect one. A run is
// interrupted by its own watch.
#include "runtime/vm/fast_paths.hpp"

#ifdef __wasm__

namespace koine {
namespace {

/// Every round of a loop and every call begins with a `step`. Asking for it is quicker than the switch.
constexpr bool may_begin_round(Opcode last) {
    return (last >= Opcode::jump_if && last <= Opcode::count_by) || last == Opcode::iterate || last == Opcode::call ||
           last == Opcode::invoke;
}

} // namespace

void Vm::interpret() {
    // Returns false at the end of the program.
    constexpr auto take_fast_paths = [](Vm & vm) __attribute__((flatten)) {
        FastPaths machine(vm, vm.frame_->ip, vm.frame_->base, vm.frame_->base);
        while (true) {
            switch (machine.opcode()) {
#define KOINE_CASE(name)                                                                                               \
    case Opcode::name:                                                                                                 \
        if (!machine.name()) [[unlikely]]                                                                              \
            break;                                                                                                     \
        if (may_begin_round(Opcode::name) && machine.opcode() == Opcode::step) machine.step();                         \
        continue;
                KOINE_FAST_OPCODES(KOINE_CASE)
#undef KOINE_CASE
            default: break;
            }
            machine.save();
            return machine.opcode() != Opcode::halt;
        }
    };
    // A browser changes to a function's optimised code only at its next call, so this one must stay a call.
    bool (*const volatile call)(Vm&) = take_fast_paths;
    check_interruption();
    while (call(*this))
        perform();
}

} // namespace koine

#endif
