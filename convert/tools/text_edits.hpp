#pragma once

#include "parser/source/source_file.hpp"

namespace koine {

struct TextEdit {
    Span span;
    std::string text;
};

/// The edits have their places in the text that `decode` makes of `typed`.
/// Of two that overlap, the first is made.
std::string apply_edits(std::string_view typed, std::vector<TextEdit> edits);

} // namespace koine
