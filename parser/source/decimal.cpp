#include "parser/source/decimal.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string>

namespace koine {

std::optional<double> read_decimal(std::string_view text) {
    if (text.starts_with('+') || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos)
        return std::nullopt;
    double number = 0;
#ifdef __cpp_lib_to_chars
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), number);
    if (parsed.ec != std::errc() || parsed.ptr != text.data() + text.size()) return std::nullopt;
#else
    // The browser's C++ library has no from_chars for doubles. Its C library has one locale, so strtod does the same.
    const std::string terminated(text);
    char* end = nullptr;
    number = std::strtod(terminated.c_str(), &end);
    const bool has_vanished = number == 0 && text.find_first_of("123456789") < text.find_first_of("eE");
    if (text.empty() || *end != 0 || std::isinf(number) || has_vanished) return std::nullopt;
#endif
    return number;
}

} // namespace koine
