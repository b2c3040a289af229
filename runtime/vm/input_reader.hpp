// A program's input, by lines or by words, and the values that typed text stands for.
#pragma once

#include "parser/tree/style.hpp"
#include "runtime/host/host.hpp"
#include "runtime/values/heap.hpp"

namespace koine {

class InputReader {
public:
    InputReader(Host& host, const Style& style) : host_(host), style_(style) {}

    /// The rest of a line that `word` has begun, or else the next one. Nothing at the end of the input.
    std::optional<std::string> line();
    std::optional<std::string> word();

    /// How often in a row nothing more was there.
    int vain_reads() const { return vain_reads_; }

private:
    int vain_reads_ = 0;
    Host& host_;
    const Style& style_;
    std::string begun_;
    size_t position_ = 0;
};

/// A number as people type it, perhaps with a decimal comma or a typographic minus.
std::optional<Value> parse_typed_number(Heap& heap, std::string_view text, const Style& style);

/// A number, Boolean, none, or a list or dictionary of such and of quoted texts; else the line as a text.
Value parse_typed_value(Heap& heap, std::string_view line, const Style& style);

} // namespace koine
