// The dispatch loop. Each opcode gets its own indirect jump (the compiler copies the `goto` into every handler), which
// the processor predicts far better than the one jump of a switch.
#include "runtime/vm/fast_paths.hpp"

namespace koine {

[[gnu::flatten]] void Vm::interpret() {
#define KOINE_OWN_LABEL(name) &&name,
#define KOINE_GENERAL_LABEL(name) &&general,
    static const std::array<void*, opcode_count> labels = {
        KOINE_FAST_OPCODES(KOINE_OWN_LABEL) KOINE_OTHER_OPCODES(KOINE_GENERAL_LABEL) && halt};
#undef KOINE_OWN_LABEL
#undef KOINE_GENERAL_LABEL

    if (!interrupted_label_) {
        std::ranges::copy(labels, dispatch_.begin());
        interrupted_label_ = &&interrupted;
    }
    check_interruption();

    FastPaths machine(*this);
    while (true) {
        goto* dispatch_[machine.opcode()].load(std::memory_order_relaxed);

#define KOINE_HANDLER(name)                                                                                            \
    name:                                                                                                              \
    if (machine.name()) [[likely]]                                                                                     \
        continue;                                                                                                      \
    goto general;
        KOINE_FAST_OPCODES(KOINE_HANDLER)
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

} // namespace koine
