#include "classroom/diagrams/flow_piece.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr double note_margin = 6;

} // namespace

void FlowPiece::place(FlowPiece other, const Point& entry) {
    left = std::max(left, other.left - entry.x);
    right = std::max(right, other.right + entry.x);
    for (const Jump& jump : other.jumps)
        jumps.push_back({jump.type, {jump.from.x + entry.x, jump.from.y + entry.y}});
    figure.add(std::move(other.figure), entry);
}

void FlowPiece::append(FlowPiece next) {
    if (next.height == 0 && next.flows_on) return;
    if (height == 0 && flows_on) {
        *this = std::move(next);
        return;
    }
    if (flows_on) draw({{0, height}, {0, height + gap}}, next.starts_with_symbol);
    const double top = height + gap;
    height = top + next.height;
    flows_on = next.flows_on;
    place(std::move(next), {0, top});
}

void FlowPiece::draw(std::vector<Point> points, bool has_arrow) {
    for (const Point& point : points) {
        left = std::max(left, -point.x);
        right = std::max(right, point.x);
    }
    figure.lines.push_back({std::move(points), has_arrow});
}

void FlowPiece::note_beside(const std::string& text, const Point& from, double side) {
    const double width = TextBlock::of(text).width;
    figure.add_note(text, {from.x + side * (width / 2 + note_margin), from.y - diagram_line_height / 2 - 1});
    double& extent = side > 0 ? right : left;
    extent = std::max(extent, side * from.x + width + note_margin);
}

void FlowPiece::note_below(const std::string& text) {
    constexpr double length = diagram_line_height + 3 - gap / 2; // At least half a gap follows.
    draw({{0, height}, {0, height + length}});
    note_beside(text, {0, height + diagram_line_height + 2}, 1);
    height += length;
}

void FlowPiece::land(PlanStep::Type type, std::optional<Point> also_from) {
    std::vector<Point> starts;
    if (also_from) starts.push_back(*also_from);
    for (const Jump& jump : jumps)
        if (jump.type == type) starts.push_back(jump.from);
    if (starts.empty()) return;
    std::erase_if(jumps, [&](const Jump& jump) { return jump.type == type; });
    const double lane = right + gap, bottom = height + gap;
    const Point highest = *std::ranges::min_element(starts, {}, &Point::y);
    draw({highest, {lane, highest.y}, {lane, bottom}, {0, bottom}}, flows_on);
    for (const Point& start : starts)
        if (start != highest) draw({start, {lane, start.y}}, true);
    if (flows_on) draw({{0, height}, {0, bottom}});
    height = bottom;
    flows_on = true;
}

FlowPiece flow_symbol(FlowSymbol shape, const Caption& caption) {
    constexpr double padding = 10, least_half_width = 40, slant = 12, side_bar = 8, tip = 18;
    const bool is_decision = shape == FlowSymbol::decision;
    Figure::Symbol symbol{{}, TextBlock::of(caption.text, is_decision ? 14 : 22), caption.begin, caption.end};
    const TextBlock& text = symbol.text;
    // In a rhombus, the text gets two thirds of the width and a third of the height, or half of each if it is tall.
    const double share = text.lines.size() > 1 ? 0.5 : 2.0 / 3;
    const double height = is_decision ? (text.height + 1) / (1 - share) : text.height + 13;
    const double half =
        std::max(least_half_width, is_decision ? (text.width / 2 + 3) / share : text.width / 2 + padding);
    double extent = half;
    symbol.outline = corners_of({-half, 0, half, height});
    if (is_decision) {
        symbol.outline = {{0, 0}, {half, height / 2}, {0, height}, {-half, height / 2}};
    } else if (shape == FlowSymbol::data) {
        extent += slant;
        symbol.outline = {{-half, 0}, {extent, 0}, {half, height}, {-extent, height}};
    } else if (shape == FlowSymbol::preparation) {
        extent += tip;
        symbol.outline = {{-half, 0},     {half, 0},       {extent, height / 2},
                          {half, height}, {-half, height}, {-extent, height / 2}};
    } else if (shape != FlowSymbol::process) {
        extent += side_bar;
        symbol.outline = corners_of({-extent, 0, extent, height});
        symbol.is_rounded = shape == FlowSymbol::terminator;
        if (!symbol.is_rounded) symbol.strokes = {{{-half, 0}, {-half, height}}, {{half, 0}, {half, height}}};
    }
    symbol.text.centre = {0, height / 2};
    return {{{std::move(symbol)}, {}}, extent, extent, height, true, true, {}};
}

} // namespace koine
