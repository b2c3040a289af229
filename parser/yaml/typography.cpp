#include "parser/yaml/typography.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t no_column = std::u32string::npos;
constexpr char32_t no_break_space = U'\u00A0';
constexpr std::u32string_view blanks = U" \u00A0";
constexpr std::u32string_view double_quotes = U"“”„";
constexpr std::u32string_view single_quotes = U"‘’‚";

bool is_among(char32_t character, std::u32string_view marks) {
    return marks.find(character) != std::u32string_view::npos;
}

/// Returns where the quoted text that begins at `first` ends.
size_t straighten_quotes(std::u32string& line, size_t first) {
    const char32_t opener = line[first];
    const bool is_double = opener == '"' || is_among(opener, double_quotes);
    const std::u32string_view closers = opener == '"'    ? U"\""
                                        : opener == '\'' ? U"'"
                                        : is_double      ? double_quotes
                                                         : single_quotes;
    line[first] = is_double ? '"' : '\'';
    for (size_t at = first + 1; at < line.size(); ++at) {
        if ((opener == '"' && line[at] == '\\') || (opener == '\'' && line.compare(at, 2, U"''") == 0)) {
            ++at;
        } else if (is_among(line[at], closers)) {
            line[at] = line[first];
            return at;
        }
    }
    return line.size();
}

class Straightener {
public:
    void straighten(std::u32string& line) {
        const size_t indent = std::min(line.find_first_not_of(blanks), line.size());
        if (block_owner_ == no_column || (indent < line.size() && indent <= block_owner_)) {
            block_owner_ = block_indent_ = no_column;
            return straighten_entries(line);
        }
        if (block_indent_ == no_column && indent < line.size()) block_indent_ = indent;
        // A line that is indented with no-break spaces has had all its spaces changed.
        if (is_among(no_break_space, std::u32string_view(line).substr(0, std::min(block_indent_, indent))))
            std::ranges::replace(line, no_break_space, U' ');
    }

private:
    void straighten_entries(std::u32string& line) {
        bool may_begin = true; // A key or a value.
        bool has_key = false;
        size_t owner = 0;
        for (size_t at = 0; at < line.size(); ++at) {
            if (line[at] == no_break_space) line[at] = ' ';
            const char32_t next = line[at];
            if (next == ' ' || next == '\t') continue;
            if (next == '#' && (at == 0 || line[at - 1] == ' ')) return;
            const bool begins = std::exchange(may_begin, false);
            const bool before_blank = at + 1 == line.size() || is_among(line[at + 1], blanks);
            if (begins && open_brackets_ == 0 && (next == '|' || next == '>')) block_owner_ = owner;
            if (begins && !has_key) owner = at;
            if (begins && (is_among(next, U"\"'") || is_among(next, double_quotes) || is_among(next, single_quotes))) {
                at = straighten_quotes(line, at);
            } else if (begins && (next == '[' || next == '{')) {
                ++open_brackets_;
                may_begin = true;
            } else if (open_brackets_ > 0) {
                open_brackets_ -= next == ']' || next == '}' ? 1 : 0;
                may_begin = next == ',' || next == ':';
            } else {
                may_begin = !has_key && (next == ':' || (next == '-' && begins && before_blank));
                has_key |= next == ':';
            }
        }
    }

    int open_brackets_ = 0;
    size_t block_owner_ = no_column; ///< The column of the key or dash whose block is open.
    size_t block_indent_ = no_column;
};

} // namespace

std::string with_plain_typography(std::string_view text) {
    Straightener straightener;
    std::string plain;
    for (size_t start = 0; start < text.size();) {
        const size_t end = std::min(text.find('\n', start), text.size());
        std::u32string line = to_utf32(text.substr(start, end - start));
        straightener.straighten(line);
        for (const char32_t character : line)
            append_utf8(plain, character);
        plain += text.substr(end, 1);
        start = end + 1;
    }
    return plain;
}

} // namespace koine
