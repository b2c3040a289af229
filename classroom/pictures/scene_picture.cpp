#include "classroom/pictures/scene_picture.hpp"

#include "classroom/pictures/svg.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

namespace koine {
namespace {

constexpr size_t for_ever = SIZE_MAX;
constexpr double square_side = 48;

class Film {
public:
    explicit Film(bool is_moving) : is_moving_(is_moving) {}

    void show(const std::string& markup, size_t from = 0, size_t until = for_ever) {
        if (markup.empty() || (!is_moving_ && until != for_ever)) return;
        std::string times = from > 0 ? svg_attribute("data-from", std::to_string(from)) : "";
        if (until != for_ever) times += svg_attribute("data-until", std::to_string(until));
        content += (is_moving_ && !times.empty() ? "<g" + times + ">" + markup + "</g>" : markup) + "\n";
    }

    std::string content;
    std::vector<Pose> poses;
    Rectangle view;

private:
    bool is_moving_;
};

Point on_paper(const Point& point) {
    return {point.x, -point.y};
}

std::string text_markup(const Mark& mark, Rectangle& view) {
    std::vector<std::string> lines;
    std::istringstream text(mark.text);
    for (std::string line; std::getline(text, line);)
        lines.push_back(line);
    std::string markup;
    Point at = on_paper(mark.points.front());
    at.y -= mark.size * (1.2 * static_cast<double>(lines.size()) - 0.9);
    for (const auto& line : lines) {
        const double width = width_in_ems(line) * mark.size;
        view.take_in({at.x - mark.alignment * width, at.y}, mark.size);
        view.take_in({at.x + (1 - mark.alignment) * width, at.y}, mark.size);
        const char* anchor = mark.alignment < 0.25 ? "start" : mark.alignment < 0.75 ? "middle" : "end";
        markup += "<text" + svg_attribute("x", at.x) + svg_attribute("y", at.y) +
                  svg_attribute("font-size", mark.size) + svg_attribute("text-anchor", anchor) +
                  svg_attribute("fill", mark.colour) + ">" + svg_text(line) + "</text>";
        at.y += 1.2 * mark.size;
    }
    return markup;
}

std::string mark_markup(const Mark& mark, const Rectangle& view) {
    std::vector<Point> points;
    std::ranges::transform(mark.points, std::back_inserter(points), on_paper);
    const std::string fill = svg_attribute("fill", mark.colour) + "/>";
    switch (mark.shape) {
    case Mark::Shape::line:
        return "<polyline" + svg_points(points) + svg_attribute("stroke", mark.colour) +
               svg_attribute("stroke-width", std::max(mark.size, 1.0)) + "/>";
    case Mark::Shape::area: return "<polygon" + svg_points(points) + fill;
    case Mark::Shape::dot:
        return "<circle" + svg_attribute("cx", points[0].x) + svg_attribute("cy", points[0].y) +
               svg_attribute("r", mark.size / 2) + fill;
    case Mark::Shape::background:
        return "<rect" + svg_attribute("x", view.left) + svg_attribute("y", view.top) +
               R"( width="100%" height="100%")" + fill;
    default: return {};
    }
}

void film_drawing(const Drawing& drawing, Film& film) {
    constexpr double least_reach = 120, margin = 16;
    const auto& marks = drawing.marks;
    film.view = {-least_reach, -least_reach, least_reach, least_reach};
    film.poses.emplace_back();
    std::map<size_t, std::string> texts;
    std::vector<std::pair<double, size_t>> layers;
    for (size_t index = 0; index < marks.size(); ++index) {
        const Mark& mark = marks[index];
        film.poses.push_back({on_paper(mark.pose.at), -mark.pose.heading});
        for (const Point& point : mark.shape == Mark::Shape::none ? std::vector<Point>() : mark.points)
            film.view.take_in(on_paper(point), mark.size / 2 + margin);
        if (mark.shape == Mark::Shape::text) texts[index] = text_markup(mark, film.view);
        layers.emplace_back(mark.shape == Mark::Shape::background ? -1
                            : mark.shape == Mark::Shape::area     ? static_cast<double>(mark.beneath) - 0.5
                                                                  : static_cast<double>(index),
                            index);
    }
    std::vector<size_t> wiped_at(marks.size(), for_ever), next_wipe(drawing.turtles.size(), for_ever);
    for (size_t index = marks.size(); index-- > 0;) {
        if (marks[index].shape == Mark::Shape::wipe) next_wipe[marks[index].turtle] = index + 1;
        if (marks[index].shape != Mark::Shape::background) wiped_at[index] = next_wipe[marks[index].turtle];
    }
    std::ranges::sort(layers);
    for (const auto& [layer, index] : layers)
        film.show(texts.contains(index) ? texts[index] : mark_markup(marks[index], film.view), index + 1,
                  wiped_at[index]);
}

Pose pose_of(const Robot& robot) {
    return {{(robot.column + 0.5) * square_side, (robot.row + 0.5) * square_side},
            -90.0 * static_cast<int>(robot.facing)};
}

std::string placed_at(const Pose& pose, const std::string& markup) {
    return "<g transform=\"translate(" + svg_number(pose.at.x) + " " + svg_number(pose.at.y) + ") rotate(" +
           svg_number(pose.heading) + ")\">" + markup + "</g>";
}

std::string pile_markup(const Square& square, const Robot& place) {
    const auto count = [](int number, const char* where) {
        return number > 1 ? "<text font-size=\"12\" fill=\"#000\" " + std::string(where) + ">" +
                                std::to_string(number) + "</text>"
                          : "";
    };
    std::string markup;
    if (square.bricks > 0)
        markup += R"(<path d="M-21-12h42v24h-42zM-21 0h42M-7-12v12M7 0v12" fill="#e9a08b" stroke="#7a2e18"/>)" +
                  count(square.bricks, R"(x="-22" y="-13")");
    if (square.markers > 0)
        markup += R"(<circle cx="13" cy="13" r="9" fill="#ffd84d" stroke="#6b5200"/>)" +
                  count(square.markers, R"(x="13" y="17" text-anchor="middle")");
    return markup.empty() ? markup : placed_at(pose_of({place.column, place.row}), markup);
}

void film_world(const Scene& scene, Film& film) {
    const World& world = *scene.first_world;
    film.view = {-2, -2, world.columns * square_side + 2, world.rows * square_side + 2};
    struct Shown {
        Square square;
        size_t since = 0;
    };
    std::map<std::pair<int, int>, Shown> piles;
    for (int row = 0; row < world.rows; ++row) {
        for (int column = 0; column < world.columns; ++column) {
            const Square& square = piles[{column, row}].square = *world.under({column, row});
            std::string markup = R"(<path d="M-24-24h48v48h-48z" stroke="#999")" +
                                 svg_attribute("fill", square.is_wall   ? "#3a4152"
                                                       : square.is_goal ? "#d3efd6"
                                                                        : "#fff") +
                                 "/>";
            if (square.is_goal)
                markup += R"(<path d="M-15 19v-38l22 8-22 8" fill="#1a7433" stroke="#1a7433" stroke-width="2"/>)";
            film.show(placed_at(pose_of({column, row}), markup));
        }
    }
    film.poses.push_back(pose_of(world.robot));
    for (const RobotMove& move : scene.moves) {
        const size_t moment = film.poses.size();
        film.poses.push_back(pose_of(move.robot));
        Shown& shown = piles[{move.place.column, move.place.row}];
        if (shown.square == move.square) continue;
        film.show(pile_markup(shown.square, move.place), shown.since, moment);
        shown = {move.square, moment};
    }
    for (const auto& [place, shown] : piles)
        film.show(pile_markup(shown.square, {place.first, place.second}), shown.since);
}

constexpr const char* robot_markup =
    R"(<path class="actor" d="M16 0-13 13-6 0-13-13z" fill="#2457d6" stroke="#fff" stroke-width="1.5"/>)";
constexpr const char* turtle_markup =
    R"(<g class="actor" fill="#2e9e4f" stroke="#14532d"><path d="M-8-9 7 9M-8 9 7-9" stroke-width="3.5"/>)"
    R"(<circle cx="12" r="4"/><ellipse rx="10" ry="8"/></g>)";

std::string document_of(const Film& film) {
    return svg_document(
        film.view,
        R"( fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif")",
        film.content);
}

Film film_of(const Scene& scene, bool is_moving) {
    Film film(is_moving);
    scene.shows_robot() ? film_world(scene, film) : film_drawing(scene.drawing, film);
    if (scene.shows_robot() ? scene.world->has_robot : is_moving)
        film.show(placed_at(film.poses.back(), scene.shows_robot() ? robot_markup : turtle_markup));
    return film;
}

} // namespace

std::string scene_as_svg(const Scene& scene) {
    return document_of(film_of(scene, false));
}

Json with_picture(Json answer, const Scene& scene) {
    if (!scene.world && scene.drawing.marks.empty()) return answer;
    const Film film = film_of(scene, true);
    Json poses = Json::array();
    for (const auto& [at, heading] : film.poses)
        poses.push_back({std::lround(at.x), std::lround(at.y), std::lround(heading)});
    answer["picture"] = {{"svg", document_of(film)}, {"poses", std::move(poses)}, {"robot", scene.shows_robot()}};
    return answer;
}

} // namespace koine
