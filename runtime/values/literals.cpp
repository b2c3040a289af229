#include "runtime/values/literals.hpp"
#include "parser/source/unicode.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>

namespace koine {

std::string decimal_literal(double number) {
    std::array<char, 64> digits{};
    const double size = std::abs(number);
    const auto format =
        size == 0 || (size >= 1e-4 && size < 1e16) ? std::chars_format::fixed : std::chars_format::scientific;
    const std::string text(digits.data(),
                           std::to_chars(digits.data(), digits.data() + digits.size(), number, format).ptr);
    return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
}

std::string quoted_with_escapes(std::string_view text, char quote) {
    const char other = quote == '"' ? '\'' : '"';
    if (text.find(quote) != std::string_view::npos && text.find(other) == std::string_view::npos) quote = other;
    constexpr std::u32string_view controls = U"\n\r\t\\";
    std::string written(1, quote);
    for (const char32_t character : to_utf32(text)) {
        if (const size_t control = controls.find(character); control != std::u32string_view::npos) {
            written += {'\\', "nrt\\"[control]};
        } else if (character != ' ' && (character < ' ' || is_space(character) || is_invisible(character))) {
            std::array<char, 16> code{};
            std::snprintf(code.data(), code.size(),
                          character < 0x100     ? "\\x%02x"
                          : character < 0x10000 ? "\\u%04x"
                                                : "\\U%08x",
                          static_cast<unsigned>(character));
            written += code.data();
        } else {
            if (character == static_cast<char32_t>(quote)) written += '\\';
            append_utf8(written, character);
        }
    }
    return written + quote;
}

} // namespace koine
