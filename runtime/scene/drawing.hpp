// What the turtles have drawn, one mark for each thing that they did. The y axis points up.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace koine {

struct Point {
    double x = 0, y = 0;

    bool operator==(const Point&) const = default;
};

struct Pose {
    Point at;
    double heading = 0; ///< In degrees, anticlockwise from east.
};

struct Mark {
    enum class Shape : uint8_t { none, line, area, dot, text, background, wipe };

    Shape shape = Shape::none;
    std::vector<Point> points = {};
    std::string colour = {};
    double size = 0; ///< A line's width, a dot's diameter, a text's height.
    std::string text = {};
    double alignment = 0; ///< How much of a text stands left of its point, from 0 to 1.
    size_t beneath = 0;   ///< An area lies under this mark and those after it, so that its outline shows.
    size_t turtle = 0;
    Pose pose = {}; ///< The turtle's, afterwards.
};

struct Turtle {
    Pose pose;
    bool draws = true;
    std::string pen_colour = "black", fill_colour = "black";
    double width = 1;
    std::vector<Point> outline = {}; ///< Of the area being filled, if one is.
    size_t outline_start = 0;
};

struct Drawing {
    std::vector<Turtle> turtles{1};
    std::vector<Mark> marks;
    double full_colour = 1; ///< The number for all of red, green or blue.

    /// Those that no later wipe has taken away.
    std::vector<const Mark*> visible_marks() const;
};

/// As SVG knows it, for an English name in any case and spacing, or `#rgb`, `#rrggbb`.
std::optional<std::string> colour_called(std::string_view name);

} // namespace koine
