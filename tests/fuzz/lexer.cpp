#include "common.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    if (size < 2) return 0;
    const koine::fuzz::Input input(data, size);
    uint32_t previous = 0;
    for (const koine::Token& token : tokenize(*input.source, input.language->vocabulary).tokens) {
        if (token.begin < previous || token.end < token.begin || token.end > input.source->text().size()) std::abort();
        previous = token.begin;
    }
    return 0;
}
