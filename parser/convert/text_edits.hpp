#pragma once

#include "parser/source/source_file.hpp"

namespace koine {

struct TextEdit {
    Span span;
    std::string text;
};

/// The edits have their places in `normal`, which is `typed` in NFC with "\n" line ends and no byte order mark.
/// Of two that overlap, the first is made.
std::string apply_edits(std::string_view typed, std::string_view normal, std::vector<TextEdit> edits);

} // namespace koine
