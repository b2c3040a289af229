#include "parser/convert/text_edits.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Walks both texts side by side.
class Aligner {
public:
    Aligner(std::string_view typed, std::string_view normal) : typed_(typed) {
        constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
        if (typed.starts_with(byte_order_mark) && !normal.starts_with(byte_order_mark))
            in_typed_ = byte_order_mark.size();
    }

    /// Offsets must not go back.
    size_t typed_offset(size_t normal_offset) {
        while (in_normal_ < normal_offset && in_typed_ < typed_.size())
            step();
        return in_typed_;
    }

private:
    void step() {
        size_t end = in_typed_;
        if (next_code_point(typed_, end) == '\r') {
            in_typed_ = end + (typed_.substr(end).starts_with('\n') ? 1 : 0);
            ++in_normal_;
            return;
        }
        for (size_t after = end; after < typed_.size() && !starts_nfc_segment(next_code_point(typed_, after));)
            end = after;
        in_normal_ += to_nfc(typed_.substr(in_typed_, end - in_typed_)).size();
        in_typed_ = end;
    }

    std::string_view typed_;
    size_t in_typed_ = 0, in_normal_ = 0;
};

} // namespace

std::string apply_edits(std::string_view typed, std::string_view normal, std::vector<TextEdit> edits) {
    std::ranges::stable_sort(edits, {}, [](const TextEdit& edit) { return edit.span.begin; });
    Aligner aligner(typed, normal);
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
