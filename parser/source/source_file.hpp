// Decoded text and places in it. Offsets count bytes of UTF-8; people are shown lines and code points.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace koine {

struct Position {
    int line = 1;
    int column = 1;
};

/// Always owned by a shared_ptr, so that a diagnostic can outlive the program it is about.
class SourceFile : public std::enable_shared_from_this<SourceFile> {
public:
    /// `text` is UTF-8 with "\n" line ends, as `decode` returns it.
    SourceFile(std::string name, std::string text);

    const std::string& name() const { return name_; }
    std::string_view text() const { return text_; }
    Position position(uint32_t offset) const;
    int line_of(uint32_t offset) const;
    uint32_t line_start(int line) const { return line_starts_.at(line - 1); }
    std::string_view line_text(int line) const;

private:
    std::string name_;
    std::string text_;
    std::vector<uint32_t> line_starts_;
};

using SourcePointer = std::shared_ptr<const SourceFile>;

SourcePointer make_source(std::string name, std::string text);

struct Span {
    const SourceFile* file = nullptr;
    uint32_t begin = 0;
    uint32_t end = 0;

    std::string_view text() const { return file->text().substr(begin, end - begin); }
    int line() const { return file->line_of(begin); }
};

} // namespace koine
