#include "parser/source/aligner.hpp"

#include "parser/source/unicode.hpp"

namespace koine {

Aligner::Aligner(std::string_view typed) : typed_(typed) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (typed.starts_with(byte_order_mark)) in_typed_ = byte_order_mark.size();
}

size_t Aligner::typed_offset(size_t normal_offset) {
    while (in_normal_ < normal_offset && in_typed_ < typed_.size())
        step();
    return in_typed_;
}

size_t Aligner::normal_offset(size_t typed_offset) {
    while (in_typed_ < std::min(typed_offset, typed_.size()))
        step();
    return in_normal_;
}

void Aligner::step() {
    if (typed_[in_typed_] != '\r' && is_ascii(typed_.substr(in_typed_, 2))) {
        ++in_typed_;
        ++in_normal_;
        return;
    }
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

} // namespace koine
