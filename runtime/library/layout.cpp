// One value by one specification.

#include "parser/source/unicode.hpp"
#include "runtime/library/formatting.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <charconv>
#include <cmath>
#include <cstdio>
#include <utility>

namespace koine {
namespace {

struct Layout {
    char32_t fill = 0, align = 0, sign = 0, grouping = 0, kind = 0;
    bool is_alternative = false, has_zeros = false;
    size_t width = 0;
    std::optional<size_t> places;
};

/// A set of ASCII characters.
struct Choices {
    std::array<uint64_t, 2> bits{};

    consteval Choices(const char* characters) {
        for (const char each : std::string_view(characters))
            bits.at(each / 64) |= uint64_t{1} << each % 64;
    }
};

bool is_among(char32_t character, Choices choices) {
    return character < 128 && ((character < 64 ? choices.bits[0] : choices.bits[1]) >> character % 64 & 1) != 0;
}

std::optional<Layout> read_layout(std::u32string_view rest) {
    const auto take = [&](Choices choices) -> char32_t {
        if (rest.empty() || !is_among(rest.front(), choices)) return 0;
        return std::exchange(rest, rest.substr(1)).front();
    };
    const auto take_number = [&] {
        constexpr size_t largest = 100'000'000;
        size_t number = 0;
        while (const char32_t digit = take("0123456789"))
            number = std::min(number * 10 + digit - '0', largest);
        return number;
    };
    Layout layout;
    if (rest.size() > 1 && is_among(rest[1], "<>^=")) layout.fill = std::exchange(rest, rest.substr(1)).front();
    layout.align = take("<>^=");
    layout.sign = take("+- ");
    layout.is_alternative = take("#") != 0;
    layout.has_zeros = take("0") != 0;
    layout.width = take_number();
    layout.grouping = take(",_");
    if (take(".") != 0) {
        if (rest.empty() || !is_among(rest.front(), "0123456789")) return std::nullopt;
        layout.places = take_number();
    }
    layout.kind = take("sdnbxXocfFeEgG%");
    return rest.empty() ? std::optional(layout) : std::nullopt;
}

bool fits(const Layout& layout, const Value& value) {
    if (value.is(Type::text))
        return (layout.kind == 0 || layout.kind == 's') && layout.sign == 0 && layout.grouping == 0 &&
               layout.align != '=' && !layout.is_alternative;
    if (is_among(layout.kind, "fFeEgG%")) return true;
    return value.is_integer() ? layout.kind != 's' && !layout.places : layout.kind == 0 || layout.kind == 'n';
}

std::string padded(const std::string& sign, const std::string& body, const Layout& layout, char32_t usual_align) {
    if (layout.width == 0) return sign + body;
    const size_t missing = layout.width - std::min(layout.width, sign.size() + count_code_points(body));
    if (missing == 0) return sign + body;
    const auto filling = [&](size_t count) {
        std::string text;
        while (count-- > 0)
            append_utf8(text, layout.fill != 0 ? layout.fill : layout.has_zeros ? '0' : ' ');
        return text;
    };
    const char32_t align = layout.align != 0 ? layout.align : usual_align;
    if (align == '=') return sign + filling(missing) + body;
    const size_t before = align == '>' ? missing : align == '^' ? missing / 2 : 0;
    return filling(before) + sign + body + filling(missing - before);
}

std::string printed(double number, char kind, size_t places, bool is_alternative) {
    constexpr size_t longest_whole_part = 320;
    std::string digits(longest_whole_part + places, 0);
    const int precision = static_cast<int>(places);
    if (kind == 'f' && !is_alternative) { // The usual case, without the cost of printf.
        char* start = digits.data();
        digits.resize(std::to_chars(start, start + digits.size(), number, std::chars_format::fixed, precision).ptr -
                      start);
    } else {
        const std::string format = std::string(is_alternative ? "%#.*" : "%.*") + kind;
        digits.resize(std::snprintf(digits.data(), digits.size(), format.c_str(), precision, number));
    }

    return digits;
}

std::string decimal_digits(Vm& vm, double size, const Layout& layout) {
    constexpr size_t usual_places = 6;
    const size_t places = layout.places.value_or(usual_places);
    if (layout.kind == '%') return printed(size * 100, 'f', places, layout.is_alternative) + "%";
    if (layout.kind != 0)
        return printed(size, layout.kind == 'n' ? 'g' : static_cast<char>(layout.kind), places, layout.is_alternative);
    if (!layout.places || std::isinf(size)) return vm.display(Value::of_decimal(size));
    // As `g`, but there is always a digit after the point, and it counts.
    std::string digits = printed(size, 'g', places, false);
    if (digits.find_first_of(".e") != std::string::npos) return digits;
    if (digits.size() < std::max<size_t>(places, 1)) return digits + ".0";
    digits = printed(size, 'e', std::max<size_t>(places, 1) - 1, true);
    const size_t exponent = digits.find('e');
    const size_t end = digits.find_last_not_of('0', exponent - 1);
    return digits.substr(0, digits[end] == '.' ? end : end + 1) + digits.substr(exponent);
}

std::string grouped(std::string digits, size_t least_width, const Layout& layout) {
    const bool is_decimal = !is_among(layout.kind, "bxXo");
    const size_t group = is_decimal ? 3 : 4;
    size_t whole = is_decimal ? std::min(digits.find_first_not_of("0123456789"), digits.size()) : digits.size();
    if (whole == 0) return digits;
    std::string backwards(digits.rbegin(), digits.rend() - static_cast<ptrdiff_t>(whole));
    for (size_t count = 0; whole > 0 || backwards.size() < least_width; ++count) {
        if (count > 0 && count % group == 0) backwards += static_cast<char>(layout.grouping);
        backwards += whole > 0 ? digits[--whole] : '0';
    }
    return {backwards.rbegin(), backwards.rend()};
}

bool shows_minus(Vm& vm, const Value& number, const Layout& layout) {
    if (!number.is(Type::decimal)) return compare_numbers(number, Value::of_integer(0)) < 0;
    // Only some styles show the sign of a zero.
    const bool follows_style = number.decimal == 0 && layout.kind == 0 && !layout.places;
    return follows_style ? vm.display(number).starts_with('-') : std::signbit(number.decimal);
}

std::string number_laid_out(Vm& vm, const Value& number, const Layout& layout) {
    const bool is_negative = shows_minus(vm, number, layout);
    const Value size = is_negative ? negated(vm.heap(), number) : number;
    std::string sign = is_negative ? "-" : layout.sign == '+' ? "+" : layout.sign == ' ' ? " " : "";
    std::string digits;
    if (!size.is_integer() || is_among(layout.kind, "fFeEgG%")) {
        digits = decimal_digits(vm, to_double(size), layout);
    } else if (layout.kind == 'c') {
        raise_unsupported(":c");
    } else if (is_among(layout.kind, "bxXo")) {
        digits = digits_of(size, layout.kind == 'b' ? 2 : layout.kind == 'o' ? 8 : 16);
        if (layout.kind == 'X') digits = to_upper(digits);
        if (layout.is_alternative) sign += {'0', static_cast<char>(layout.kind)};
    } else {
        digits = digits_of(size);
    }
    const bool fills_with_zeros = layout.has_zeros && layout.align == 0;
    if (layout.grouping != 0)
        digits = grouped(digits, fills_with_zeros ? layout.width - std::min(layout.width, sign.size()) : 0, layout);
    return padded(sign, digits, layout, fills_with_zeros ? '=' : '>');
}

} // namespace

std::string laid_out(Vm& vm, const Value& value, std::string_view specification) {
    if (specification.empty()) return vm.display(value);
    const auto fail = [&](std::string_view kind) {
        raise(kind, Message(kind == error_kind::type ? "run.no_layout" : "run.bad_layout").with("text", specification),
              {{"value", value}});
    };
    const Value number = counted(value);
    if (!number.is_number() && !value.is(Type::text)) fail(error_kind::type);
    const auto layout = read_layout(to_utf32(specification));
    if (!layout || !fits(*layout, number)) fail(error_kind::operation);
    vm.heap().require(layout->width + layout->places.value_or(0), 2 * sizeof(char32_t));
    if (number.is_number()) return number_laid_out(vm, number, *layout);
    const Text& text = value.as<Text>();
    return padded("", substring(vm.heap(), text, 0, std::min(text.length, layout->places.value_or(SIZE_MAX))).utf8(),
                  *layout, '<');
}

} // namespace koine
