// A diagram that has been laid out: symbols, texts and lines, each at its place. The y axis points down.
#pragma once

#include "classroom/diagrams/plan.hpp"
#include "classroom/pictures/svg.hpp"

namespace koine {

constexpr double diagram_font_size = 14;
constexpr double diagram_line_height = 19;

struct TextBlock {
    std::vector<std::string> lines;
    double width = 0, height = 0;
    Point centre = {};

    /// Broken into lines of about `ems`, at spaces where there are any.
    static TextBlock of(const std::string& text, double ems = 22);
    Rectangle bounds() const;
};

struct Figure {
    struct Symbol {
        std::vector<Point> outline; ///< Convex, except for a loop of a structogram. Empty for a text alone.
        TextBlock text;
        uint32_t begin = 0, end = 0; ///< In the source.
        bool is_rounded = false, is_title = false;
        std::vector<std::vector<Point>> strokes = {}; ///< Inside it.
    };
    struct Line {
        std::vector<Point> points;
        bool has_arrow = false, is_dashed = false;
    };

    std::vector<Symbol> symbols;
    std::vector<Line> lines;

    void add(Figure other, const Point& offset);
    void add_note(const std::string& text, const Point& centre);
    Rectangle bounds() const;
};

std::vector<Point> corners_of(const Rectangle& box);

/// Black on white. Each symbol says in `data-begin` and `data-end` which bytes of the source it stands for.
std::string figure_as_svg(const Figure& figure, bool is_right_to_left);

} // namespace koine
