#include "classroom/pictures/svg.hpp"

#include "classroom/intake/markup.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cmath>

namespace koine {

void Rectangle::take_in(const Point& point, double margin) {
    *this = {std::min(left, point.x - margin), std::min(top, point.y - margin), std::max(right, point.x + margin),
             std::max(bottom, point.y + margin)};
}

std::string svg_number(double number) {
    const long long hundredths = std::llround(std::abs(number) * 100);
    std::string text = (number < 0 && hundredths > 0 ? "-" : "") + std::to_string(hundredths / 100);
    if (hundredths % 100 != 0) text += "." + std::to_string(100 + hundredths % 100).substr(1);
    return text;
}

std::string svg_attribute(std::string_view name, std::string_view value) {
    return " " + std::string(name) + "=\"" + svg_text(value) + '"';
}

std::string svg_attribute(std::string_view name, double value) {
    return svg_attribute(name, svg_number(value));
}

std::string svg_points(std::span<const Point> points) {
    std::string text;
    for (const Point& point : points)
        text += (text.empty() ? "" : " ") + svg_number(point.x) + "," + svg_number(point.y);
    return svg_attribute("points", text);
}

std::string svg_text(std::string_view text) {
    std::string allowed;
    for (const char32_t code : to_utf32(text))
        append_utf8(allowed, code < ' ' || code == 0xFFFE || code == 0xFFFF ? ' ' : code);
    return escaped_for_markup(allowed);
}

std::string svg_document(const Rectangle& view, const std::string& attributes, const std::string& content) {
    const std::string box = svg_number(view.left) + " " + svg_number(view.top) + " " + svg_number(view.width()) + " " +
                            svg_number(view.height());
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\"" + svg_attribute("viewBox", box) +
           svg_attribute("width", view.width()) + svg_attribute("height", view.height()) + attributes + ">\n<rect" +
           svg_attribute("x", view.left) + svg_attribute("y", view.top) +
           R"( width="100%" height="100%" fill="#fff" stroke="none"/>)" + "\n" + content + "</svg>\n";
}

double width_in_ems(std::string_view text) {
    constexpr double narrow = 0.605;
    double width = 0;
    for (size_t at = 0; at < text.size();) {
        const size_t start = at;
        next_code_point(text, at);
        const int columns = display_width(text.substr(start, at - start));
        width += columns > 1 ? 1 : columns * narrow;
    }
    return width;
}

} // namespace koine
