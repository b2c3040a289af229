#include "classroom/marking/comparing.hpp"

#include "parser/source/diagnostic.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

std::vector<std::u32string> trimmed_lines(std::string_view text) {
    std::vector<std::u32string> lines;
    for (size_t start = 0; start < text.size();) {
        const auto line = text.substr(start, text.find('\n', start) - start);
        lines.push_back(to_utf32(to_nfc(line.substr(0, line.find_last_not_of(" \t\r") + 1))));
        start += line.size() + 1;
    }
    while (!lines.empty() && lines.back().empty())
        lines.pop_back();
    return lines;
}

/// Odd spaces, invisible characters, and letters of another script that stand where a Latin one is wanted.
bool could_pass_for(char32_t character, char32_t other) {
    constexpr char32_t after_latin = 0x250;
    return (character != ' ' && (character < ' ' || is_space(character) || is_invisible(character))) ||
           (character >= after_latin && other > ' ' && other < after_latin);
}

Message shown(std::u32string line, std::u32string_view other) {
    const auto at = static_cast<size_t>(std::ranges::mismatch(line, other).in1 - line.begin());
    if (at < line.size() && could_pass_for(line[at], at < other.size() ? other[at] : 0))
        line.replace(at, 1, to_utf32("<" + code_of(line[at]) + ">"));
    return quote(excerpt(line, at));
}

} // namespace

std::string excerpt(std::u32string_view line, size_t focus) {
    constexpr size_t longest = 120, margin = 40;
    const size_t first = line.size() > longest && focus + margin > longest ? focus - margin : 0;
    return (first > 0 ? "…" : "") + printable(line.substr(first, longest)) + (first + longest < line.size() ? "…" : "");
}

void require_same_output(std::string_view output, std::string_view expected) {
    const auto found = trimmed_lines(output);
    const auto wanted = trimmed_lines(expected);
    const auto [ours, theirs] = std::ranges::mismatch(found, wanted);
    const bool has_ours = ours != found.end(), has_theirs = theirs != wanted.end();
    if (!has_ours && !has_theirs) return;
    fail_program({},
                 Message("grade.differs")
                     .with("line", ours - found.begin() + 1)
                     .with("wanted", has_theirs ? shown(*theirs, has_ours ? *ours : U"") : Message("grade.nothing"))
                     .with("found", has_ours ? shown(*ours, has_theirs ? *theirs : U"") : Message("grade.nothing")));
}

} // namespace koine
