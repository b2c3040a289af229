#include "classroom/diagrams/figure.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cmath>

namespace koine {
namespace {

/// Where the first line ends. A mark stays with its letter, since it has no width.
size_t line_end(std::string_view text, double ems) {
    size_t last_space = 0;
    double width = 0;
    for (size_t at = 0; at < text.size();) {
        const size_t start = at;
        if (next_code_point(text, at) == ' ' && width > ems / 3) last_space = start;
        const double more = width_in_ems(text.substr(start, at - start));
        if (more > 0 && (width += more) > ems) return last_space > 0 ? last_space : start;
    }
    return text.size();
}

std::string block_markup(const Figure::Symbol& symbol) {
    std::string markup;
    const TextBlock& text = symbol.text;
    double baseline = text.bounds().top + diagram_font_size;
    for (const auto& line : text.lines) {
        const double width = width_in_ems(line) * diagram_font_size;
        markup += "<text" + svg_attribute("x", text.centre.x) + svg_attribute("y", baseline);
        // Which font has the letters of another script cannot be known.
        if (!is_ascii(line)) markup += svg_attribute("textLength", width) + R"( lengthAdjust="spacingAndGlyphs")";
        if (symbol.is_title) markup += R"( font-weight="bold")";
        markup += R"( fill="#000" stroke="none">)" + svg_text(line) + "</text>";
        baseline += diagram_line_height;
    }
    return markup;
}

std::string symbol_markup(const Figure::Symbol& symbol) {
    std::string markup = "<g";
    if (symbol.end > symbol.begin)
        markup += svg_attribute("data-begin", symbol.begin) + svg_attribute("data-end", symbol.end);
    markup += ">";
    if (symbol.is_rounded) {
        const Point &first = symbol.outline[0], &last = symbol.outline[2];
        markup += "<rect" + svg_attribute("x", first.x) + svg_attribute("y", first.y) +
                  svg_attribute("width", last.x - first.x) + svg_attribute("height", last.y - first.y) +
                  R"( rx="16" fill="#fff"/>)";
    } else if (!symbol.outline.empty()) {
        markup += "<polygon" + svg_points(symbol.outline) + R"( fill="#fff"/>)";
    }
    for (const auto& stroke : symbol.strokes)
        markup += "<polyline" + svg_points(stroke) + "/>";
    return markup + block_markup(symbol) + "</g>\n";
}

std::string line_markup(const Figure::Line& line) {
    constexpr double length = 7, spread = 3.2;
    std::string markup =
        "<polyline" + svg_points(line.points) + (line.is_dashed ? R"( stroke-dasharray="5 4"/>)" : "/>");
    const Point &tip = line.points.back(), &from = line.points[line.points.size() - 2];
    const double distance = std::hypot(tip.x - from.x, tip.y - from.y);
    if (!line.has_arrow || distance == 0) return markup + "\n";
    const Point along{(tip.x - from.x) / distance, (tip.y - from.y) / distance};
    const auto wing = [&](double side) {
        return Point{tip.x - length * along.x + side * along.y, tip.y - length * along.y - side * along.x};
    };
    return markup + "<polygon" + svg_points(std::vector{tip, wing(spread), wing(-spread)}) + " fill=\"#000\"/>\n";
}

} // namespace

TextBlock TextBlock::of(const std::string& text, double ems) {
    constexpr size_t most_lines = 12;
    TextBlock block;
    for (std::string_view rest = text; !rest.empty();) {
        const size_t end = line_end(rest, ems);
        block.lines.emplace_back(rest.substr(0, end));
        rest = trim(rest.substr(end));
        if (block.lines.size() == most_lines && !std::exchange(rest, {}).empty()) block.lines.back() += "…";
        block.width = std::max(block.width, std::ceil(width_in_ems(block.lines.back()) * diagram_font_size));
    }
    block.height = static_cast<double>(std::max<size_t>(block.lines.size(), 1)) * diagram_line_height;
    return block;
}

Rectangle TextBlock::bounds() const {
    return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
}

void Figure::add(Figure other, const Point& offset) {
    const auto shift = [&](Point& point) { point = {point.x + offset.x, point.y + offset.y}; };
    for (Symbol& symbol : other.symbols) {
        std::ranges::for_each(symbol.outline, shift);
        for (auto& stroke : symbol.strokes)
            std::ranges::for_each(stroke, shift);
        shift(symbol.text.centre);
        symbols.push_back(std::move(symbol));
    }
    for (Line& line : other.lines) {
        std::ranges::for_each(line.points, shift);
        lines.push_back(std::move(line));
    }
}

void Figure::add_note(const std::string& text, const Point& centre) {
    symbols.push_back({{}, TextBlock::of(text)});
    symbols.back().text.centre = centre;
}

Rectangle Figure::bounds() const {
    Rectangle all;
    for (const Symbol& symbol : symbols)
        for (const Point& point : symbol.outline.empty() ? corners_of(symbol.text.bounds()) : symbol.outline)
            all.take_in(point);
    for (const Line& line : lines)
        for (const Point& point : line.points)
            all.take_in(point);
    return all;
}

std::vector<Point> corners_of(const Rectangle& box) {
    return {{box.left, box.top}, {box.right, box.top}, {box.right, box.bottom}, {box.left, box.bottom}};
}

std::string figure_as_svg(const Figure& figure, bool is_right_to_left) {
    constexpr double margin = 12;
    std::string content;
    for (const auto& symbol : figure.symbols)
        content += symbol_markup(symbol);
    for (const auto& line : figure.lines)
        content += line_markup(line);
    const Rectangle box = figure.bounds();
    return svg_document({box.left - margin, box.top - margin, box.right + margin, box.bottom + margin},
                        R"( fill="none" stroke="#000" stroke-width="1.2" text-anchor="middle")" +
                            svg_attribute("font-size", diagram_font_size) +
                            svg_attribute("font-family", "'DejaVu Sans Mono', Consolas, Menlo, monospace") +
                            svg_attribute("direction", is_right_to_left ? "rtl" : "ltr"),
                        content);
}

} // namespace koine
