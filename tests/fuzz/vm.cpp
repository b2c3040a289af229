#include "runtime/vm/vm.hpp"
#include "common.hpp"
#include "runtime/host/memory_host.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace koine;
    if (size < 2) return 0;
    const fuzz::Input input(data, size);
    const Reading reading = read_as(input.source, *input.language);
    if (!reading.runs() || !reading.findings.imports.empty()) return 0;
    MemoryHost host("12\n[1, \"a\"]\nword\n", 100'000);
    const Wording wording(input.language->locale(), &input.language->vocabulary);
    try {
        Vm(host, input.language->vocabulary.style(wording, false),
           {.steps = 2000, .memory = size_t{1} << 20, .call_depth = 200})
            .run(reading.program);
    } catch (const Failure&) {
        // The program's own fault.
    }
    return 0;
}
