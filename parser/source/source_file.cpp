#include "parser/source/source_file.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

SourceFile::SourceFile(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)), line_starts_{0} {
    for (size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
        line_starts_.push_back(static_cast<uint32_t>(at + 1));
}

int SourceFile::line_of(uint32_t offset) const {
    return static_cast<int>(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin());
}

Position SourceFile::position(uint32_t offset) const {
    const int line = line_of(offset);
    const auto before = text().substr(line_start(line), offset - line_start(line));
    return {line, static_cast<int>(count_code_points(before)) + 1};
}

std::string_view SourceFile::line_text(int line) const {
    const auto rest = text().substr(line_start(line));
    return rest.substr(0, rest.find('\n'));
}

SourcePointer make_source(std::string name, std::string text) {
    return std::make_shared<const SourceFile>(std::move(name), std::move(text));
}

} // namespace koine
