#include "parser/source/unicode.hpp"
#include "parser/source/scripts.hpp"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <utility>

namespace koine {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

icu::StringPiece piece_of(std::string_view text) {
    return {text.data(), static_cast<int32_t>(text.size())};
}

/// For ICU's functions from UTF-8 to UTF-8.
template <class Write>
std::string written_by(std::string_view text, Write write) {
    std::string result;
    icu::StringByteSink<std::string> sink(&result);
    UErrorCode status = U_ZERO_ERROR;
    write(piece_of(text), sink, status);
    return result;
}

std::string to_utf8(const icu::UnicodeString& text) {
    std::string result;
    return text.toUTF8String(result);
}

/// Negative for a broken sequence.
UChar32 decode_one(std::string_view text, size_t& offset) {
    UChar32 code_point = 0;
    U8_NEXT(text.data(), offset, text.size(), code_point);
    return code_point;
}

bool has(char32_t code_point, UProperty property) {
    return u_hasBinaryProperty(static_cast<UChar32>(code_point), property) != 0;
}

bool is_mark(char32_t code_point) {
    return (U_GET_GC_MASK(static_cast<UChar32>(code_point)) & (U_GC_MN_MASK | U_GC_ME_MASK)) != 0;
}

std::string with_alphabet_moved(std::string_view ascii, char from, char to) {
    std::string moved(ascii);
    for (char& letter : moved)
        if (letter >= from && letter <= from + ('z' - 'a')) letter = static_cast<char>(letter - from + to);
    return moved;
}

/// Whether all beyond ASCII is in the blocks from Hebrew to N'Ko or from the CJK signs to the ideographs, which have
/// no case. It goes by the first bytes, and spares a call of ICU for each word of those languages.
bool has_only_ascii_case(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) {
        return byte < 0xC0 || (byte >= 0xD7 && byte <= 0xDF) || (byte >= 0xE3 && byte <= 0xE9);
    });
}

bool is_ascii_letter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

} // namespace

bool is_ascii(std::string_view text) {
    uint64_t bits = 0;
    for (; text.size() >= sizeof bits; text.remove_prefix(sizeof bits)) {
        uint64_t word = 0;
        std::memcpy(&word, text.data(), sizeof word);
        bits |= word;
    }
    for (const unsigned char byte : text)
        bits |= byte;
    return (bits & 0x8080808080808080) == 0;
}

bool is_valid_utf8(std::string_view text) {
    for (size_t offset = 0; offset < text.size();)
        if (decode_one(text, offset) < 0) return false;
    return true;
}

size_t count_code_points(std::string_view text) {
    return std::ranges::count_if(text, [](char byte) { return !U8_IS_TRAIL(byte); });
}

char32_t next_code_point(std::string_view text, size_t& offset) {
    if (const auto byte = static_cast<unsigned char>(text[offset]); byte < 0x80) {
        ++offset;
        return byte;
    }
    const UChar32 code_point = decode_one(text, offset);
    return code_point < 0 ? replacement_character : static_cast<char32_t>(code_point);
}

void append_utf8(std::string& text, char32_t code_point) {
    std::array<char, U8_MAX_LENGTH> bytes{};
    size_t length = 0;
    U8_APPEND_UNSAFE(bytes, length, code_point);
    text.append(bytes.data(), length);
}

std::u32string to_utf32(std::string_view text) {
    std::u32string result;
    for (size_t offset = 0; offset < text.size();)
        result.push_back(next_code_point(text, offset));
    return result;
}

bool starts_name(char32_t code_point) {
    if (code_point < 0x80) return is_ascii_letter(code_point) || code_point == '_';
    return has(code_point, UCHAR_XID_START);
}

bool continues_name(char32_t code_point) {
    if (code_point < 0x80) return starts_name(code_point) || (code_point >= '0' && code_point <= '9');
    // Newer versions of Unicode count the joiners in, wherever they stand.
    return has(code_point, UCHAR_XID_CONTINUE) && !has(code_point, UCHAR_JOIN_CONTROL);
}

size_t name_length(std::string_view text) {
    size_t length = 0;
    while (length < text.size() && is_ascii_letter(text[length]))
        ++length;
    for (size_t after = length; after < text.size(); length = after) {
        const char32_t next = next_code_point(text, after);
        if (length == 0 ? !starts_name(next)
                        : !continues_name(next) && (next < 0x80 || !is_needed_joiner(text, length)))
            break;
    }
    return length;
}

bool is_name(std::string_view text) {
    return !text.empty() && name_length(text) == text.size();
}

bool is_letter(char32_t code_point) {
    return u_isalpha(static_cast<UChar32>(code_point)) != 0;
}

bool is_any_digit(char32_t code_point) {
    const int32_t type = u_getIntPropertyValue(static_cast<UChar32>(code_point), UCHAR_NUMERIC_TYPE);
    return type == U_NT_DECIMAL || type == U_NT_DIGIT;
}

bool is_space(char32_t code_point) {
    if (code_point < 0x80) return code_point == ' ' || (code_point >= '\t' && code_point <= '\r');
    return has(code_point, UCHAR_WHITE_SPACE);
}

bool is_invisible(char32_t code_point) {
    return has(code_point, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) || u_iscntrl(static_cast<UChar32>(code_point)) != 0;
}

std::string to_nfc(std::string_view text) {
    if (is_ascii(text)) return std::string(text);
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2& form = *icu::Normalizer2::getNFCInstance(status);
    if (is_valid_utf8(text) && form.isNormalizedUTF8(piece_of(text), status) != 0) return std::string(text);
    return to_utf8(form.normalize(icu::UnicodeString::fromUTF8(piece_of(text)), status));
}

bool starts_nfc_segment(char32_t code_point) {
    UErrorCode status = U_ZERO_ERROR;
    return code_point < 0x80 ||
           icu::Normalizer2::getNFCInstance(status)->hasBoundaryBefore(static_cast<UChar32>(code_point)) != 0;
}

std::string fold_case(std::string_view text) {
    if (has_only_ascii_case(text)) return with_alphabet_moved(text, 'A', 'a');
    return written_by(
        text, [](auto piece, auto& sink, auto& status) { icu::CaseMap::utf8Fold(0, piece, sink, nullptr, status); });
}

std::string to_upper(std::string_view text, const std::string& language) {
    if (language.empty() && is_ascii(text)) return with_alphabet_moved(text, 'a', 'A');
    return written_by(text, [&](auto piece, auto& sink, auto& status) {
        icu::CaseMap::utf8ToUpper(language.c_str(), 0, piece, sink, nullptr, status);
    });
}

std::string to_lower(std::string_view text, const std::string& language) {
    // Only a capital I is lowered differently from language to language.
    if (has_only_ascii_case(text) && (language.empty() || text.find('I') == std::string_view::npos))
        return with_alphabet_moved(text, 'A', 'a');
    return written_by(text, [&](auto piece, auto& sink, auto& status) {
        icu::CaseMap::utf8ToLower(language.c_str(), 0, piece, sink, nullptr, status);
    });
}

std::string strip_accents(std::string_view text) {
    if (is_ascii(text)) return std::string(text);
    const std::string decomposed = written_by(text, [](auto piece, auto& sink, auto& status) {
        icu::Normalizer2::getNFDInstance(status)->normalizeUTF8(0, piece, sink, nullptr, status);
    });
    constexpr char32_t first_accent = 0x300, last_accent = 0x36F;
    std::string bare;
    for (size_t at = 0, next = 0; at < decomposed.size(); at = next)
        if (const char32_t each = next_code_point(decomposed, next); each < first_accent || each > last_accent)
            bare.append(decomposed, at, next - at);
    return to_nfc(bare);
}

std::string_view trim(std::string_view text) {
    const auto is_visible_ascii = [](unsigned char byte) { return byte > ' ' && byte < 0x80; };
    if (!text.empty() && is_visible_ascii(text.front()) && is_visible_ascii(text.back())) return text;
    size_t begin = text.size();
    size_t end = text.size();
    for (size_t offset = 0; offset < text.size();) {
        const size_t start = offset;
        if (is_space(next_code_point(text, offset))) continue;
        begin = std::min(begin, start);
        end = offset;
    }
    return text.substr(begin, end - begin);
}

std::string printable(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters)
        append_utf8(text, character);
    // Isolates that are closed change nothing outside themselves.
    const bool keeps_isolates = !unclosed_direction(std::exchange(text, {}));
    for (const char32_t character : characters) {
        const bool is_harmless = is_direction_mark(character) || (keeps_isolates && character >= 0x2066);
        const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0) ||
                                (!is_harmless && has(character, UCHAR_BIDI_CONTROL));
        if (character == '\t')
            text += "    ";
        else
            append_utf8(text, character == '\n' ? U'⏎' : is_control ? replacement_character : character);
    }
    return text;
}

std::string printable(std::string_view text) {
    return printable(to_utf32(text));
}

int display_width(std::string_view text) {
    int width = 0;
    for (const char32_t code_point : to_utf32(text)) {
        if (is_mark(code_point) || is_invisible(code_point)) continue;
        const auto shape = u_getIntPropertyValue(static_cast<UChar32>(code_point), UCHAR_EAST_ASIAN_WIDTH);
        width += shape == U_EA_WIDE || shape == U_EA_FULLWIDTH ? 2 : 1;
    }
    return width;
}

std::string name_of_character(char32_t code_point) {
    std::array<char, 128> name{};
    UErrorCode status = U_ZERO_ERROR;
    u_charName(static_cast<UChar32>(code_point), U_UNICODE_CHAR_NAME, name.data(), name.size() - 1, &status);
    return name.data();
}

std::string code_of(char32_t code_point) {
    std::array<char, 16> number{};
    std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(code_point));
    return number.data();
}

} // namespace koine
