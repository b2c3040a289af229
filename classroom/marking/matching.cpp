#include "classroom/marking/matching.hpp"

#include "classroom/marking/comparing.hpp"
#include "parser/source/decimal.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cmath>
#include <unicode/regex.h>

namespace koine {
namespace {

constexpr double default_tolerance = 1e-6;

bool is_digit_at(std::string_view text, size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

size_t after_digits(std::string_view text, size_t at) {
    while (is_digit_at(text, at))
        ++at;
    return at;
}

/// `1,2,3` is a list, and stays.
std::string with_decimal_points(std::string text) {
    for (size_t at = 0; at < text.size(); ++at) {
        if (!is_digit_at(text, at)) continue;
        std::vector<size_t> signs;
        for (at = after_digits(text, at); is_digit_at(text, at + 1) && (text[at] == ',' || text[at] == '.');
             at = after_digits(text, at + 1))
            signs.push_back(at);
        if (signs.size() == 1) text[signs.front()] = '.';
    }
    return text;
}

struct Numbers {
    std::vector<std::string> all;
    std::string rest; ///< The text between them.
};

Numbers numbers_in(std::string_view text) {
    Numbers found;
    for (size_t at = 0; at < text.size();) {
        // The dash of `3-4` is no sign.
        const bool is_signed =
            text[at] == '-' && (at == 0 || std::isalnum(static_cast<unsigned char>(text[at - 1])) == 0);
        size_t end = at + (is_signed ? 1 : 0);
        if (!is_digit_at(text, end)) {
            found.rest += text[at++];
            continue;
        }
        end = after_digits(text, end);
        if (is_digit_at(text, end + 1) && text[end] == '.') end = after_digits(text, end + 1);
        if (end + 1 < text.size() && (text[end] == 'e' || text[end] == 'E')) {
            const size_t digits = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
            if (is_digit_at(text, digits)) end = after_digits(text, digits);
        }
        found.all.emplace_back(text.substr(at, end - at));
        found.rest += '#';
        at = end;
    }
    return found;
}

/// Unless the test gives a tolerance, whole numbers must be equal however long they are.
bool is_near(const std::string& found, const std::string& wanted, const Test& test) {
    const auto is_whole = [](const std::string& number) { return number.find_first_of(".eE") == std::string::npos; };
    const auto ours = read_decimal(found), theirs = read_decimal(wanted);
    constexpr double exact_below = 1e15, rounding = 1e-12;
    if (!ours || !theirs) return found == wanted;
    if (!test.tolerance && is_whole(found) && is_whole(wanted))
        return std::abs(*ours) < exact_below ? *ours == *theirs : found == wanted;
    return std::abs(*ours - *theirs) <= test.tolerance.value_or(default_tolerance) + rounding * std::abs(*theirs);
}

using Items = std::vector<std::string>;

/// A program may as well print an answer before its next input. So each question counts if that makes the output right.
template <class Split, class Same>
bool fits_with_some_questions(const std::vector<PrintedLine>& printed, const Items& wanted, Split items_of, Same same) {
    std::set<size_t> places{0};
    for (const PrintedLine& line : printed) {
        const Items items = items_of(line.text);
        std::set<size_t> next = line.is_question ? places : std::set<size_t>();
        for (const size_t place : places) {
            if (place + items.size() <= wanted.size() &&
                std::ranges::equal(items, std::span(wanted).subspan(place, items.size()), same))
                next.insert(place + items.size());
            if (place == wanted.size() && trim(line.text).empty()) next.insert(place);
        }
        places = std::move(next);
    }
    return places.contains(wanted.size());
}

Items lines_in(std::string_view text) {
    Items lines;
    for (size_t start = 0; start < text.size();) {
        const auto line = text.substr(start, text.find('\n', start) - start);
        lines.emplace_back(line.substr(0, line.find_last_not_of(" \t\r") + 1));
        start += line.size() + 1;
    }
    return lines;
}

Message shown(std::string_view text) {
    return quote(excerpt(to_utf32(trim(text)), 0));
}

void require_lines(const std::vector<PrintedLine>& printed, const Test& test, const CommonSpelling& spelling) {
    Items wanted = lines_in(spelling.of_output(*test.expected));
    while (!wanted.empty() && wanted.back().empty())
        wanted.pop_back();
    const auto line_of = [&](const std::string& line) { return lines_in(spelling.of_output(line) + "\n"); };
    if (!fits_with_some_questions(printed, wanted, line_of, std::equal_to()))
        require_same_output(spelling.of_output(without_questions(printed)), spelling.of_output(*test.expected));
}

void require_numbers(const std::vector<PrintedLine>& printed, const Test& test) {
    const auto same = [&](const std::string& found, const std::string& wanted) { return is_near(found, wanted, test); };
    const auto with_commas = [](const std::string& text) { return numbers_in(with_decimal_points(text)).all; };
    const auto between_commas = [](const std::string& text) { return numbers_in(text).all; };
    const Items wanted = with_commas(*test.expected);
    if (fits_with_some_questions(printed, wanted, with_commas, same) ||
        fits_with_some_questions(printed, wanted, between_commas, same))
        return;
    const Items found = with_commas(without_questions(printed));
    const auto [ours, theirs] = std::ranges::mismatch(found, wanted, same);
    fail_program({}, Message("grade.number_differs")
                         .with("count", ours - found.begin() + 1)
                         .with("wanted", theirs == wanted.end() ? Message("grade.nothing") : shown(*theirs))
                         .with("found", ours == found.end() ? Message("grade.nothing") : shown(*ours)));
}

/// `12` is not in `120`, nor `even` in `uneven`.
bool has_whole(std::string_view text, std::string_view part) {
    const auto is_wordy = [](std::string_view all, size_t at) {
        return at < all.size() &&
               (std::isalnum(static_cast<unsigned char>(all[at])) != 0 || static_cast<unsigned char>(all[at]) > 127);
    };
    for (size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) {
        const size_t end = at + part.size();
        const bool is_longer_number =
            (is_digit_at(part, part.size() - 1) && is_digit_at(text, end + 1) && text[end] == '.') ||
            (is_digit_at(part, 0) && at > 0 &&
             (text[at - 1] == '-' || (text[at - 1] == '.' && is_digit_at(text, at - 2))));
        if (!(is_wordy(part, 0) && is_wordy(text, at - 1)) &&
            !(is_wordy(part, part.size() - 1) && is_wordy(text, end)) && !is_longer_number)
            return true;
    }
    return false;
}

/// Nothing if the pattern is malformed, or takes too long.
std::optional<bool> has_match(std::string_view text, std::string_view pattern) {
    constexpr int32_t most_work = 2000; // In ICU's own steps, so the same on every machine.
    const auto wide = [](std::string_view each) {
        return icu::UnicodeString::fromUTF8({each.data(), static_cast<int32_t>(each.size())});
    };
    UErrorCode status = U_ZERO_ERROR;
    const icu::UnicodeString input = wide(text);
    icu::RegexMatcher matcher(wide(trim(pattern)), input, UREGEX_MULTILINE, status);
    matcher.setTimeLimit(most_work, status);
    const bool is_found = matcher.find(status) != 0;
    return U_FAILURE(status) != 0 ? std::nullopt : std::optional(is_found);
}

} // namespace

CommonSpelling::CommonSpelling(Catalog& catalog, const Folders& folders) {
    for (const auto& code : catalog.locale_codes(folders))
        for (const char* id : {"true", "false"})
            if (const Yaml* entry = catalog.locale({code}, folders).entry("keywords", id))
                for (const auto& word : entry->texts())
                    words_.emplace(fold_case(word), id);
}

std::string CommonSpelling::of_input(std::string_view lines) const {
    std::string result;
    for (size_t start = 0; start < lines.size();) {
        const std::string line(lines.substr(start, lines.find('\n', start) - start));
        const auto word = words_.find(fold_case(line));
        const std::string number = with_decimal_points(line);
        result += (word != words_.end() ? word->second : read_decimal(number) ? number : line) + "\n";
        start += line.size() + 1;
    }
    return result;
}

std::string CommonSpelling::of_output(std::string_view text) const {
    std::string result, word;
    for (const char32_t character : to_utf32(to_nfc(text) + "\n")) {
        if (continues_name(character)) {
            append_utf8(word, character);
            continue;
        }
        const auto known = word.empty() ? words_.end() : words_.find(fold_case(word));
        result += known == words_.end() ? word : known->second;
        word.clear();
        append_utf8(result, character);
    }
    result.pop_back();
    return with_decimal_points(result);
}

bool is_plain_value(std::string_view text) {
    const Style plain;
    return read_decimal(text) || text == plain.true_word || text == plain.false_word || text == plain.none_word;
}

void require_matchable(const Test& test, const Span& where) {
    if (test.match == Match::pattern && !has_match("", *test.expected))
        fail_settings(where, Message("grade.bad_pattern"));
    const bool is_empty = test.match == Match::numbers ? test.call.empty() && numbers_in(*test.expected).all.empty()
                                                       : trim(*test.expected).empty();
    if (test.match != Match::exact && is_empty)
        fail_settings(where, Message("grade.matches_all").with("name", match_names()[static_cast<size_t>(test.match)]));
}

void require_matching_output(const std::vector<PrintedLine>& printed, const Test& test,
                             const CommonSpelling& spelling) {
    const std::string answers = without_questions(printed);
    const std::string found = spelling.of_output(answers);
    switch (test.match) {
    case Match::exact: return require_lines(printed, test, spelling);
    case Match::numbers: return require_numbers(printed, test);
    case Match::contains:
        for (const auto& line : lines_in(spelling.of_output(*test.expected)))
            if (!line.empty() && !has_whole(found, line))
                fail_program({}, Message("grade.not_contained").with("wanted", shown(line)));
        return;
    case Match::pattern:
        if (has_match(to_nfc(answers), *test.expected) != true && has_match(found, *test.expected) != true)
            fail_program({}, Message("grade.no_match").with("wanted", shown(*test.expected)));
    }
}

void require_matching_result(const std::string& found, const std::string& wanted, const Test& test,
                             const CommonSpelling& spelling) {
    if (test.match == Match::contains || test.match == Match::pattern)
        return require_matching_output({{found}}, test, spelling);
    const Numbers ours = numbers_in(spelling.of_output(found)), theirs = numbers_in(spelling.of_output(wanted));
    const auto same = [&](const std::string& one, const std::string& other) { return is_near(one, other, test); };
    if (ours.rest != theirs.rest || !std::ranges::equal(ours.all, theirs.all, same))
        fail_program({}, Message("grade.result_differs")
                             .with("call", test.call)
                             .with("wanted", shown(wanted))
                             .with("found", shown(found)));
}

std::string without_questions(const std::vector<PrintedLine>& printed) {
    std::string text;
    for (const PrintedLine& line : printed)
        if (!line.is_question) text += line.text + "\n";
    return text;
}

} // namespace koine
