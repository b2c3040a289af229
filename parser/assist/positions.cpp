#include "parser/assist/positions.hpp"

#include "parser/source/aligner.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

size_t units_of(char32_t character) {
    return character > 0xFFFF ? 2 : 1;
}

} // namespace

Positions::Positions(std::string_view typed, const SourceFile& source) : source_(source) {
    for (size_t start = 0; start <= typed.size();) {
        const size_t end = std::min(typed.find_first_of("\r\n", start), typed.size());
        typed_lines_.push_back(typed.substr(start, end - start));
        start = end + (typed.substr(end).starts_with("\r\n") ? 2 : 1);
    }
}

EditorPosition Positions::at(uint32_t offset) const {
    const int line = source_.line_of(offset);
    const auto typed = typed_lines_.at(line - 1);
    if (line != last_.line || offset < last_.offset) last_ = {line, 0, Aligner(typed)};
    last_.offset = offset;
    for (const size_t end = last_.aligner.typed_offset(offset - source_.line_start(line)); last_.typed_bytes < end;)
        last_.units += units_of(next_code_point(typed, last_.typed_bytes));
    return {static_cast<size_t>(line - 1), last_.units};
}

uint32_t Positions::offset_of(EditorPosition position) const {
    if (position.line >= typed_lines_.size()) return static_cast<uint32_t>(source_.text().size());
    const auto typed = typed_lines_[position.line];
    size_t bytes = 0;
    for (size_t units = 0; units < position.character && bytes < typed.size();)
        units += units_of(next_code_point(typed, bytes));
    return source_.line_start(static_cast<int>(position.line) + 1) +
           static_cast<uint32_t>(Aligner(typed).normal_offset(bytes));
}

} // namespace koine
