#include "parser/project/header.hpp"

#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace koine {
namespace {

constexpr std::string_view marker = "koine:";

bool has_letters(std::string_view text) {
    return std::ranges::any_of(to_utf32(text), continues_name);
}

void read_setting(std::string_view word, Span where, Header& header) {
    const size_t equals = word.find('=');
    const Yaml value = Yaml::scalar(word.substr(equals + 1), where);
    const Yaml key = Yaml::scalar(word.substr(0, equals), where);
    if (read_convention(key.value, value, header.conventions)) return;
    if (key.choice({"tolerance", "lists", "first_index", "division", "rules"}) == 0)
        header.tolerance = value.number();
    else
        header.lists_are_copied = value.choice({"shared", "copied"}) == 1;
}

} // namespace

bool read_convention(std::string_view key, const Yaml& value, Conventions& conventions) {
    if (key == "first_index") conventions.first_index = value.choice({"0", "1"});
    if (key == "division") conventions.divides_whole = value.choice({"exact", "whole"}) == 1;
    if (key == "rules") conventions.has_plain_rules = value.choice({"own", "plain"}) == 1;
    return key == "first_index" || key == "division" || key == "rules";
}

void Header::apply_to(Semantics& semantics) const {
    semantics.tolerance = tolerance.value_or(semantics.tolerance);
    semantics.lists_are_copied = lists_are_copied.value_or(semantics.lists_are_copied);
}

std::string Header::text() const {
    std::string result(marker);
    for (const Reference* name : {&dialect, &locale})
        if (*name) result += " " + name->text;
    if (tolerance) {
        std::array<char, 400> digits{};
        const auto written =
            std::to_chars(digits.data(), digits.data() + digits.size(), *tolerance, std::chars_format::fixed);
        result += " tolerance=" + std::string(digits.data(), written.ptr);
    }
    if (lists_are_copied) result += *lists_are_copied ? " lists=copied" : " lists=shared";
    if (conventions.first_index) result += " first_index=" + std::to_string(*conventions.first_index);
    if (conventions.divides_whole) result += *conventions.divides_whole ? " division=whole" : " division=exact";
    if (conventions.has_plain_rules) result += " rules=plain";
    return result;
}

Header read_header(const SourceFile& file, const std::vector<std::string>& locale_codes) {
    const bool after_shebang = file.text().starts_with("#!") && file.text().find('\n') != std::string_view::npos;
    const int line_number = after_shebang ? 2 : 1;
    const auto line = file.line_text(line_number);
    const size_t start = line.find(marker);
    // The dialect is not known yet, so any punctuation passes for the start of a comment.
    const auto opener = trim(line.substr(0, start));
    if (start == std::string_view::npos || opener.empty() || has_letters(opener) ||
        opener.find_first_of("\"'") != std::string_view::npos)
        return {};

    Header header;
    const auto offset = [&](size_t column) { return file.line_start(line_number) + static_cast<uint32_t>(column); };
    header.span = {&file, offset(start), offset(start + marker.size())};
    for (size_t at = start + marker.size(); at < line.size();) {
        const size_t begin = at;
        size_t end = at;
        while (at < line.size() && !is_space(next_code_point(line, at)))
            end = at;
        const std::string word(line.substr(begin, end - begin));
        if (!has_letters(word)) continue;
        const Span where{&file, offset(begin), offset(end)};
        header.span.end = where.end;
        if (word.find('=') != std::string::npos)
            read_setting(word, where, header);
        else if (!header.locale && (header.dialect || std::ranges::count(locale_codes, word) > 0))
            header.locale = {word, where, folder_of(file.name())};
        else if (!header.dialect)
            header.dialect = {word, where, folder_of(file.name())};
        else
            fail_settings(where, Message("file.bad_header").with("word", word));
    }
    return header;
}

} // namespace koine
