// What yaml-cpp drops without a word, or refuses without a cause. Every settings file passes through here.
#pragma once

#include "parser/source/diagnostic.hpp"

namespace koine {

/// From `offset`, to the end of its line at most.
Span span_in_line(const SourceFile& file, size_t offset, size_t length = 1);

/// Fails at a second document, a quote that is not closed, and signs that swallow the text after them.
void require_whole_yaml(const SourceFile& file);

/// For an error of yaml-cpp at `offset`.
[[noreturn]] void fail_invalid_yaml(const SourceFile& file, size_t offset);

} // namespace koine
