// The little that diagrams and scenes share in writing SVG.
#pragma once

#include "runtime/scene/drawing.hpp"

#include <span>

namespace koine {

struct Rectangle {
    double left = 0, top = 0, right = 0, bottom = 0;

    double width() const { return right - left; }
    double height() const { return bottom - top; }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    void take_in(const Point& point, double margin = 0);
};

std::string svg_number(double number);
/// With a space in front.
std::string svg_attribute(std::string_view name, std::string_view value);
std::string svg_attribute(std::string_view name, double value);
std::string svg_points(std::span<const Point> points);
/// Safe as content, without the characters that XML forbids.
std::string svg_text(std::string_view text);
std::string svg_document(const Rectangle& view, const std::string& attributes, const std::string& content);

/// In a font of fixed pitch, as a multiple of its size. No font is at hand, so the SVG makes the text this wide.
double width_in_ems(std::string_view text);

} // namespace koine
