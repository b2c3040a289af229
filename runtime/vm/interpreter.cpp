// The dispatch loop. Each opcode gets its own indirect jump (the compiler copies the `goto` into every handler), which
// the processor predicts far better than the one jump of a switch.
#include "runtime/vm/fast_paths.hpp"

namespace koine {

#ifdef __wasm__

// WebAssembly has no indirect jump, and no signal that could redirect one. A run is interrupted by its own watch.
void Vm::interpret() {
    // Returns false at the end of the program.
    constexpr auto take_fast_paths = [](Vm & vm) __attribute__((flatten)) {
        FastPaths machine(vm);
        while (true) {
            switch (static_cast<Opcode>(machine.opcode())) {
#define KOINE_CASE(name)                                                                                               \
    case Opcode::name:                                                                                                 \
        if (machine.name()) [[likely]]                                                                                 \
            continue;                                                                                                  \
        break;
                KOINE_FAST_OPCODES(KOINE_CASE)
#undef KOINE_CASE
            default: break;
            }
            machine.save();
            return static_cast<Opcode>(machine.opcode()) != Opcode::halt;
        }
    };
    // A browser changes to a function's optimised code only at its next call, so this one must stay a call.
    bool (*const volatile call)(Vm&) = take_fast_paths;
    check_interruption();
    while (call(*this))
        perform();
}

#else

namespace {

bool has_general_path(Opcode opcode) {
    const auto is_between = [&](Opcode first, Opcode last) { return opcode >= first && opcode <= last; };
    return is_between(Opcode::add, Opcode::unary) || is_between(Opcode::jump_if, Opcode::jump_if_equal_constant) ||
           is_between(Opcode::count_from_one, Opcode::set_index) ||
           is_between(Opcode::get_attribute, Opcode::get_own_attribute) || opcode == Opcode::jump_if_in_range ||
           opcode == Opcode::call || opcode == Opcode::invoke;
}

} // namespace

[[gnu::flatten]] void Vm::interpret() {
#define KOINE_OWN_LABEL(name) &&name,
#define KOINE_GENERAL_LABEL(name) &&general,
#define KOINE_PAIR_LABEL(first, second) , &&first##_then_##second
    static const std::array<void*, handler_count> labels = {KOINE_FAST_OPCODES(KOINE_OWN_LABEL)
                                                                KOINE_OTHER_OPCODES(KOINE_GENERAL_LABEL) &&
                                                            halt KOINE_PAIRS(KOINE_PAIR_LABEL)};
#undef KOINE_OWN_LABEL
#undef KOINE_GENERAL_LABEL
#undef KOINE_PAIR_LABEL

    if (!interrupted_label_) {
        std::ranges::copy(labels, dispatch_.begin());
        for (size_t opcode = 0; !optimises_ && opcode < opcode_count; ++opcode)
            if (has_general_path(static_cast<Opcode>(opcode))) dispatch_[opcode] = &&general;
        interrupted_label_ = &&interrupted;
    }
    check_interruption();

    FastPaths machine(*this);
    while (true) {
        goto* dispatch_[machine.handler()].load(std::memory_order_relaxed);

#define KOINE_HANDLER(name)                                                                                            \
    name:                                                                                                              \
    if (machine.name()) [[likely]]                                                                                     \
        continue;                                                                                                      \
    goto general;
        KOINE_FAST_OPCODES(KOINE_HANDLER)
#undef KOINE_HANDLER
#define KOINE_HANDLER(first, second)                                                                                   \
    first##_then_##second : if (machine.both<&FastPaths::first, &FastPaths::second>()) [[likely]] continue;            \
    goto general;
        KOINE_PAIRS(KOINE_HANDLER)
#undef KOINE_HANDLER

    general:
        machine.save();
        perform();
        machine.load();
        continue;

    interrupted:
        machine.save();
        check_interruption();
        continue;

    halt:
        machine.save();
        return;
    }
}

#endif

} // namespace koine
