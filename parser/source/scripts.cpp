#include "parser/source/scripts.hpp"

#include "parser/source/unicode.hpp"

#include <unicode/uchar.h>

#include <algorithm>
#include <vector>

namespace koine {
namespace {

constexpr char32_t non_joiner = 0x200C, joiner = 0x200D, stretch = 0x640;
constexpr char32_t first_strong_isolate = 0x2068, end_of_isolate = 0x2069;

int property_of(char32_t code_point, UProperty property) {
    return u_getIntPropertyValue(static_cast<UChar32>(code_point), property);
}

UCharDirection direction_of(char32_t code_point) {
    return u_charDirection(static_cast<UChar32>(code_point));
}

} // namespace

int digit_value(char32_t code_point) {
    if (code_point < 0x80) return code_point >= '0' && code_point <= '9' ? static_cast<int>(code_point - '0') : -1;
    return u_isdigit(static_cast<UChar32>(code_point)) != 0 ? u_charDigitValue(static_cast<UChar32>(code_point)) : -1;
}

std::string with_plain_digits(std::string_view text) {
    if (is_ascii(text)) return std::string(text);
    constexpr std::u32string_view signs = U"٫．－＋", meant = U"..-+";
    std::string plain;
    for (const char32_t each : to_utf32(text)) {
        const size_t sign = signs.find(each);
        if (digit_value(each) >= 0)
            plain += static_cast<char>('0' + digit_value(each));
        else if (!is_direction_mark(each))
            append_utf8(plain, sign == std::u32string_view::npos ? each : meant[sign]);
    }
    return plain;
}

bool is_needed_joiner(std::string_view text, size_t offset) {
    constexpr int virama = 9;
    size_t after = offset, before = offset;
    const char32_t found = next_code_point(text, after);
    if (found != joiner && found != non_joiner) return false;
    char32_t previous = 0;
    do {
        if (before == 0) return false;
        while (--before > 0 && (text[before] & 0xC0) == 0x80) {
        }
        size_t at = before;
        previous = next_code_point(text, at);
        if (property_of(previous, UCHAR_CANONICAL_COMBINING_CLASS) == virama) return true;
    } while (property_of(previous, UCHAR_JOINING_TYPE) == U_JT_TRANSPARENT);
    const int next = after < text.size() ? property_of(next_code_point(text, after), UCHAR_JOINING_TYPE) : 0;
    return found == non_joiner && property_of(previous, UCHAR_JOINING_TYPE) == U_JT_DUAL_JOINING &&
           (next == U_JT_DUAL_JOINING || next == U_JT_RIGHT_JOINING);
}

std::string without_vowel_signs(std::string_view text) {
    constexpr unsigned char first_byte_of_hebrew = 0xD6, last_byte_of_arabic = 0xDB;
    const auto may_begin_one = [](unsigned char byte) {
        return byte >= first_byte_of_hebrew && byte <= last_byte_of_arabic;
    };
    if (std::ranges::none_of(text, may_begin_one)) return std::string(text);
    std::string bare;
    for (const char32_t each : to_utf32(text)) {
        const UBlockCode block = ublock_getCode(static_cast<UChar32>(each));
        const bool is_sign =
            (block == UBLOCK_ARABIC || block == UBLOCK_HEBREW) && direction_of(each) == U_DIR_NON_SPACING_MARK;
        if (!is_sign && each != stretch) append_utf8(bare, each);
    }
    return bare;
}

bool is_right_to_left(char32_t code_point) {
    return code_point >= 0x80 &&
           (direction_of(code_point) == U_RIGHT_TO_LEFT || direction_of(code_point) == U_RIGHT_TO_LEFT_ARABIC);
}

bool has_right_to_left(std::string_view text) {
    return !is_ascii(text) && std::ranges::any_of(to_utf32(text), is_right_to_left);
}

bool is_direction_mark(char32_t code_point) {
    return code_point == 0x200E || code_point == 0x200F || code_point == 0x61C;
}

std::optional<size_t> unclosed_direction(std::string_view text) {
    struct Open {
        size_t offset;
        bool is_isolate;
    };
    std::vector<Open> open;
    size_t isolates = 0;
    for (size_t at = text.find('\xE2'); at < text.size();) { // They all begin with that byte.
        const size_t start = at;
        const char32_t each = next_code_point(text, at);
        if (each == '\n' && !open.empty()) break;
        if (each < 0x202A || each > end_of_isolate) continue;
        if (each == 0x202C) {
            if (!open.empty() && !open.back().is_isolate) open.pop_back();
        } else if (each == end_of_isolate) {
            for (const size_t before = isolates; before > 0 && isolates == before; open.pop_back())
                isolates -= open.back().is_isolate ? 1 : 0;
        } else if (each <= 0x202E || each >= 0x2066) {
            open.push_back({start, each >= 0x2066});
            isolates += each >= 0x2066 ? 1 : 0;
        }
    }
    return open.empty() ? std::nullopt : std::optional(open.front().offset);
}

std::string isolated(std::string_view text) {
    std::string framed;
    append_utf8(framed, first_strong_isolate);
    framed += text;
    append_utf8(framed, end_of_isolate);
    return framed;
}

} // namespace koine
