#include "classroom/marking/scenes.hpp"

#include "classroom/pictures/svg.hpp"
#include "classroom/reports/json_report.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

namespace koine {
namespace {

/// A drawing on a coarse grid. Each cell knows the lines through it, and the uppermost area.
class Raster {
public:
    Raster(const Drawing& drawing, const Rectangle& view)
        : view_(view), cell_(std::max({1.0, view.width() / cells_a_side, view.height() / cells_a_side})) {
        for (const Mark* mark : drawing.visible_marks()) {
            const std::string ink = mark->colour + " " + svg_number(mark->size) + " " + mark->text;
            if (mark->shape == Mark::Shape::background) background = mark->colour;
            if (mark->shape == Mark::Shape::area) fill(*mark);
            if (mark->shape == Mark::Shape::dot || mark->shape == Mark::Shape::text)
                strokes_[ink].insert(cell_of(mark->points.at(0)));
            for (size_t index = 1; mark->shape == Mark::Shape::line && index < mark->points.size(); ++index)
                stroke(mark->points[index - 1], mark->points[index], strokes_[ink]);
        }
        for (const auto& [cell, colour] : areas_)
            strokes_[std::string(colour)].insert(cell);
    }

    /// A place where this has ink, and the other has none of that kind within a cell.
    std::optional<Point> surplus_over(const Raster& other) const {
        for (const auto& [ink, cells] : strokes_) {
            const auto theirs = other.strokes_.find(ink);
            for (const auto& [x, y] : cells) {
                bool is_matched = false;
                for (int near = 0; near < 9 && !is_matched && theirs != other.strokes_.end(); ++near)
                    is_matched = theirs->second.contains({x + near % 3 - 1, y + near / 3 - 1});
                if (!is_matched) return Point{x * cell_, y * cell_};
            }
        }
        return std::nullopt;
    }

    std::string background = "white";

private:
    using Cell = std::pair<int, int>;
    static constexpr double cells_a_side = 300;

    Cell cell_of(const Point& point) const {
        return {static_cast<int>(std::lround(point.x / cell_)), static_cast<int>(std::lround(point.y / cell_))};
    }

    void stroke(const Point& from, const Point& to, std::set<Cell>& cells) const {
        const int count = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / cell_ * 2) + 1;
        for (int at = 0; at <= count && from != to; ++at)
            cells.insert(cell_of({from.x + (to.x - from.x) * at / count, from.y + (to.y - from.y) * at / count}));
    }

    void fill(const Mark& area) {
        for (int row = cell_of({0, view_.top}).second; row <= cell_of({0, view_.bottom}).second; ++row) {
            std::vector<double> crossings;
            const double y = row * cell_;
            for (Point from = area.points.at(area.points.size() - 1); const Point& to : area.points) {
                if ((from.y < y) != (to.y < y))
                    crossings.push_back(from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y));
                from = to;
            }
            std::ranges::sort(crossings);
            for (size_t index = 0; index + 1 < crossings.size(); index += 2)
                for (int x = cell_of({crossings[index], 0}).first; x <= cell_of({crossings[index + 1], 0}).first; ++x)
                    areas_[{x, row}] = area.colour;
        }
    }

    Rectangle view_;
    double cell_;
    std::map<std::string, std::set<Cell>> strokes_;
    std::map<Cell, std::string_view> areas_;
};

[[noreturn]] void fail_at_square(const char* id, const Robot& place) {
    fail_program({}, Message(id).with("line", place.row + 1).with("count", place.column + 1));
}

} // namespace

std::string drawing_as_text(const Drawing& drawing) {
    Json marks = Json::array();
    for (const Mark* mark : drawing.visible_marks()) {
        Json points = Json::array();
        for (const Point& point : mark->points)
            points.push_back({std::round(point.x * 10) / 10, std::round(point.y * 10) / 10});
        marks.push_back({mark->shape, mark->colour, mark->size, mark->text, points});
    }
    return to_text(marks);
}

Drawing drawing_from_text(const std::string& text) {
    constexpr double farthest = 1e15;
    Drawing drawing;
    for (const Json& entry : Json::parse(text)) {
        Mark& mark = drawing.marks.emplace_back(Mark{entry.at(0), {}, entry.at(1), entry.at(2), entry.at(3)});
        for (const Json& point : entry.at(4))
            mark.points.push_back({std::clamp<double>(point.at(0), -farthest, farthest),
                                   std::clamp<double>(point.at(1), -farthest, farthest)});
        if (mark.points.empty() && mark.shape != Mark::Shape::background) drawing.marks.pop_back();
    }
    return drawing;
}

void require_same_drawing(const Drawing& found, const Drawing& wanted) {
    Rectangle view;
    for (const Drawing* drawing : {&found, &wanted})
        for (const Mark* mark : drawing->visible_marks())
            for (const Point& point : mark->points)
                view.take_in(point);
    const Raster ours(found, view), theirs(wanted, view);
    const auto fail_near = [](const char* id, const Point& place) {
        fail_program(
            {}, Message(id).with("text", svg_number(std::round(place.x)) + ", " + svg_number(std::round(place.y))));
    };
    if (const auto place = theirs.surplus_over(ours)) fail_near("grade.drawing_lacks", *place);
    if (const auto place = ours.surplus_over(theirs)) fail_near("grade.drawing_has_more", *place);
    if (ours.background != theirs.background) fail_program({}, Message("grade.background"));
}

void require_final_world(const World& found, const Test& test) {
    if (!test.final_world) {
        if (std::ranges::any_of(found.squares, &Square::is_goal) && !found.under(found.robot)->is_goal)
            fail_program({}, Message("grade.not_at_goal"));
        return;
    }
    const World& wanted = *test.final_world;
    if (wanted.has_robot && !wanted.robot.shares_square_with(found.robot))
        fail_at_square("grade.robot_elsewhere", wanted.robot);
    if (wanted.has_facing && wanted.robot.facing != found.robot.facing) fail_program({}, Message("grade.robot_facing"));
    for (int row = 0; row < wanted.rows; ++row) {
        for (int column = 0; column < wanted.columns; ++column) {
            const Square &ours = *found.under({column, row}), &theirs = *wanted.under({column, row});
            if (ours.markers != theirs.markers || ours.bricks != theirs.bricks)
                fail_at_square("grade.square_differs", {column, row});
        }
    }
}

} // namespace koine
