#include "parser/print/literals.hpp"

#include "parser/source/decimal.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace koine {
namespace {

std::optional<std::string> escape_for(char32_t character, std::string_view typed, const Lexicon& lexicon) {
    for (const auto& [escape, meant] : lexicon.escapes)
        if (meant == typed) return escape;
    if (lexicon.unicode_escape.empty() || character > 0xFFFF) return std::nullopt;
    std::array<char, 8> digits{};
    std::snprintf(digits.data(), digits.size(), "%04x", static_cast<unsigned>(character));
    return lexicon.unicode_escape + digits.data();
}

bool starts_escape(std::string_view text, const Lexicon& lexicon) {
    return (!lexicon.unicode_escape.empty() && text.starts_with(lexicon.unicode_escape)) ||
           std::ranges::any_of(lexicon.escapes, [&](const auto& escape) { return text.starts_with(escape.first); });
}

std::optional<std::string> between_quotes(std::string_view text, const std::string& closers, const Lexicon& lexicon) {
    // A file is read in NFC, which would change such a text. And a direction that stays open would be refused.
    const bool is_normal = to_nfc(text) == text && !unclosed_direction(text);
    std::string written;
    for (size_t at = 0; at < text.size();) {
        const size_t begin = at;
        const char32_t character = next_code_point(text, at);
        const auto typed = text.substr(begin, at - begin);
        const bool escapes_itself = std::ranges::count(lexicon.escapes, std::string(typed) + std::string(typed),
                                                       &TextPairs::value_type::first) > 0;
        const bool may_stay =
            (character >= ' ' || character == '\t' || (character == '\n' && lexicon.multiline_strings)) &&
            closers.find(typed) == std::string::npos && !starts_escape(text.substr(begin), lexicon) &&
            (is_normal || character < 0x80);
        const auto escape =
            may_stay && character >= ' ' && !escapes_itself ? std::nullopt : escape_for(character, typed, lexicon);
        if (!escape && !may_stay) return std::nullopt;
        written += escape.value_or(std::string(typed));
    }
    return written;
}

} // namespace

std::optional<std::string> text_literal(std::string_view text, const Lexicon& lexicon) {
    for (const auto& [opener, closers] : lexicon.quotes) {
        const auto content = between_quotes(text, closers, lexicon);
        if (!content) continue;
        std::string literal = opener + *content;
        append_utf8(literal, to_utf32(closers).front());
        return literal;
    }
    return std::nullopt;
}

std::string number_literal(const std::string& digits, const Lexicon& lexicon) {
    if (lexicon.exponents || digits.find_first_of("eE") == std::string::npos) return digits;
    const auto number = read_decimal(digits);
    if (!number) return digits;
    std::array<char, 400> fixed{};
    const std::string written(
        fixed.data(), std::to_chars(fixed.data(), fixed.data() + fixed.size(), *number, std::chars_format::fixed).ptr);
    return written.find('.') == std::string::npos ? written + ".0" : written;
}

} // namespace koine
