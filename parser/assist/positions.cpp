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
    const int line = source_.position(offset).line;
    const auto typed = typed_lines_.at(line - 1);
    EditorPosition position{static_cast<size_t>(line - 1), offset - source_.line_start(line)};
    if (is_ascii(typed)) return position;
    const auto before = typed.substr(0, Aligner(typed).typed_offset(position.character));
    position.character = 0;
    for (const char32_t character : to_utf32(before))
        position.character += units_of(character);
    return position;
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
