// The geometry of diagrams, on the test programs and on random ones.
#include "classroom/diagrams/diagram.hpp"
#include "support/random_program.hpp"
#include "support/random_python.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>

#include <cmath>

namespace koine::test {
namespace {

using Segment = std::pair<Point, Point>;

/// Whether a segment passes through a convex, clockwise outline, and does not just touch it.
bool passes_through(const Segment& segment, const std::vector<Point>& outline) {
    constexpr double touch = 0.4;
    double enters = 0, leaves = 1;
    for (Point from = outline.back(); const Point& to : outline) {
        const double length = std::hypot(to.x - from.x, to.y - from.y);
        const auto depth = [&](const Point& at) {
            return ((to.x - from.x) * (at.y - from.y) - (to.y - from.y) * (at.x - from.x)) / length - touch;
        };
        const double first = depth(segment.first), second = depth(segment.second);
        if (first <= 0 && second <= 0) return false;
        if (first < 0) enters = std::max(enters, first / (first - second));
        if (second < 0) leaves = std::min(leaves, first / (first - second));
        from = to;
    }
    return enters < leaves;
}

bool is_inside(const Point& point, const std::vector<Point>& outline) {
    bool inside = false;
    for (Point from = outline.back(); const Point& to : outline) {
        inside ^= (from.y > point.y) != (to.y > point.y) &&
                  point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y);
        from = to;
    }
    return inside;
}

std::vector<Segment> all_segments(const Figure& figure) {
    std::vector<Segment> segments;
    const auto add = [&](const std::vector<Point>& points) {
        for (size_t index = 1; index < points.size(); ++index)
            segments.emplace_back(points[index - 1], points[index]);
    };
    for (const auto& line : figure.lines)
        add(line.points);
    for (const auto& symbol : figure.symbols) {
        add(symbol.outline);
        if (!symbol.outline.empty()) add({symbol.outline.back(), symbol.outline.front()});
        std::ranges::for_each(symbol.strokes, add);
    }
    return segments;
}

/// The text of the first symbol with a fault.
std::string fault_in(const Figure& figure, bool has_flow_lines) {
    const auto segments = all_segments(figure);
    for (const auto& symbol : figure.symbols) {
        if (symbol.text.lines.empty()) continue;
        const Rectangle bounds = symbol.text.bounds();
        const auto letters = corners_of({bounds.left, bounds.top + 2, bounds.right, bounds.bottom - 2});
        const auto is_within = [&](const Point& corner) { return is_inside(corner, symbol.outline); };
        if (!symbol.outline.empty() && !std::ranges::all_of(letters, is_within))
            return "outside: " + symbol.text.lines[0];
        const bool is_solid = has_flow_lines && !symbol.outline.empty() && symbol.strokes.empty();
        for (const Segment& segment : segments)
            if (passes_through(segment, is_solid ? symbol.outline : letters)) return "crossed: " + symbol.text.lines[0];
    }
    return {};
}

void check_diagrams(const Reading& reading) {
    if (!reading.program) return;
    INFO(reading.source->text());
    REQUIRE_THAT(fault_in(diagram_of(reading, "flowchart"), true), Catch::Equals(""));
    REQUIRE_THAT(fault_in(diagram_of(reading, "structogram"), false), Catch::Equals(""));
}

} // namespace

TEST_CASE("the check of diagrams sees a line through a box, and a text that is too wide") {
    Figure figure{{{corners_of({-50, -20, 50, 20}), TextBlock::of("text")}}, {{{{50, 15}, {90, 15}}}}};
    CHECK(fault_in(figure, true).empty());
    figure.lines.push_back({{{40, -90}, {40, 90}}});
    CHECK(fault_in(figure, true) == "crossed: text");
    figure.symbols[0].text = TextBlock::of("a much longer text");
    CHECK(fault_in(figure, true) == "outside: a much longer text");
}

TEST_CASE("no line crosses a box and no text leaves one, in random programs", "[heavy]") {
    const auto locales = catalog().locale_codes();
    const uint64_t count = setting("KOINE_PROGRAMS", 8);
    for (const auto& dialect : catalog().dialect_names()) {
        for (uint64_t seed = 1; seed <= count; ++seed) {
            const bool is_closed = catalog().dialect({dialect}).manual.is_closed;
            const Language& words = language(dialect, is_closed ? "en" : locales[seed % locales.size()]);
            check_diagrams(
                read_as(make_source({}, is_closed ? random_python(seed) : random_program(words, seed)), words));
        }
    }
}

TEST_CASE("no line crosses a box and no text leaves one, in the test programs") {
    for (const auto& file : files_under("tests/programs"))
        if (const std::string text = contents(file); text.size() < 4000) check_diagrams(load(file, text));
}

} // namespace koine::test
