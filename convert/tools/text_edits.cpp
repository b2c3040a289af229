#include "convert/tools/text_edits.hpp"

#include "parser/source/aligner.hpp"

#include <algorithm>

namespace koine {
std::string apply_edits(std::string_view typed, std::vector<TextEdit> edits) {
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return edit.span.begin; });
    Aligner aligner(typed);
    std::string result;
    size_t copied = 0;
    size_t done = 0;
    for (const TextEdit& edit : edits) {
        if (edit.span.begin < done || edit.text == edit.span.text()) continue;
        const size_t begin = aligner.typed_offset(edit.span.begin);
        result.append(typed.substr(copied, begin - copied)).append(edit.text);
        copied = aligner.typed_offset(done = edit.span.end);
    }
    return result.append(typed.substr(copied));
}

} // namespace koine
