// The turtle. It starts in the middle and looks east. Each command may name another turtle as its first argument.
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace koine {
namespace {

constexpr double full_turn = 360;
constexpr double farthest = 1e9;
constexpr const char* turtle_field = "turtle";

bool is_turtle(const Value& value) {
    if (!value.is(Type::record)) return false;
    const Shape& shape = *value.as<Record>().shape;
    return shape.is_fixed && shape.fields.size() == 1 && *shape.fields.front() == turtle_field;
}

/// Exact along the axes, so that a square ends where it began.
Point direction(double degrees) {
    const double angle = degrees * std::numbers::pi / (full_turn / 2);
    const Point unit{std::cos(angle), std::sin(angle)};
    return std::fmod(degrees, full_turn / 4) == 0 ? Point{std::round(unit.x), std::round(unit.y)} : unit;
}

Point beyond(const Point& from, double degrees, double distance) {
    const Point unit = direction(degrees);
    return {from.x + distance * unit.x, from.y + distance * unit.y};
}

/// One command: its turtle, and its other arguments.
class Command {
public:
    explicit Command(const Call& whole)
        : Command(whole, whole.size() > 0 && is_turtle(whole[0]) ? whole[0].as<Record>().slots[0].integer : 0) {}

    const Call call;
    Turtle& turtle;

    double number(size_t index) const {
        const double value = call.decimal(index);
        if (!(std::abs(value) <= farthest)) call.reject(index, Message("wanted.modest_number"));
        return value;
    }
    double size(size_t index) const {
        if (number(index) < 0) call.reject(index, Message("wanted.size"));
        return number(index);
    }

    Value add(Mark mark) const {
        mark.turtle = index_;
        mark.pose = turtle.pose;
        const size_t bytes = sizeof mark + 2 * mark.points.size() * sizeof(Point) + mark.text.size();
        call.vm.scene(bytes).drawing.marks.push_back(std::move(mark));
        return Value::none();
    }

    Value face(double degrees) const {
        turtle.pose.heading = std::fmod(std::fmod(degrees, full_turn) + full_turn, full_turn);
        return add({});
    }

    Value walk(std::vector<Point> path) const {
        if (!turtle.outline.empty()) turtle.outline.insert(turtle.outline.end(), path.begin(), path.end());
        path.insert(path.begin(), std::exchange(turtle.pose.at, path.back()));
        return add(
            {turtle.draws ? Mark::Shape::line : Mark::Shape::none, std::move(path), turtle.pen_colour, turtle.width});
    }

private:
    Command(const Call& whole, size_t index)
        : call(whole.vm, whole.arguments.subspan(index > 0 ? 1 : 0), whole.native()),
          turtle(whole.vm.scene().drawing.turtles.at(index)), index_(index) {
        const Parameters& parameters = whole.native().signature.parameters;
        if (call.size() < parameters.least || call.size() >= parameters.most)
            fail_argument_count(call.name(), parameters.least, parameters.most - 1, call.size());
    }

    size_t index_;
};

/// A name, or red, green and blue, loose or in a list.
std::string colour_from(const Call& call, size_t first) {
    if (call.size() == first + 1 && call[first].is(Type::text)) {
        const std::string name = call.text(first).utf8();
        const auto& translate = call.vm.style().library_text;
        auto colour = colour_called(name);
        if (!colour && translate) colour = colour_called(translate(name));
        if (!colour) call.reject(first, Message("wanted.colour"));
        return *colour;
    }
    const auto parts = call[first].is_list() && call.size() == first + 1 ? std::span(call.items(first))
                                                                         : call.arguments.subspan(first);
    const double full = call.vm.scene().drawing.full_colour;
    if (parts.size() != 3) call.reject(first, Message("wanted.colour"));
    std::string colour = "#";
    for (const Value& part : parts) {
        if (!part.is_number() || to_double(part) < 0 || to_double(part) > full)
            raise(error_kind::type, Message("run.colour_range").with("limit", static_cast<int64_t>(full)));
        const auto byte = std::lround(to_double(part) / full * UINT8_MAX);
        colour += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
    }
    return colour;
}

Value advance(const Call& call) {
    const Command command(call);
    const Pose& pose = command.turtle.pose;
    return command.walk({beyond(pose.at, pose.heading, call.variant<int8_t>() * command.number(0))});
}

Value turn(const Call& call) {
    const Command command(call);
    return command.face(command.turtle.pose.heading + call.variant<int8_t>() * command.call.decimal(0));
}

Value go_to(const Call& call) {
    const Command command(call);
    if (command.call.size() == 2) return command.walk({{command.number(0), command.number(1)}});
    if (!command.call[0].is_list() || command.call.items(0).size() != 2) fail_argument_count(call.name(), 2, 2, 1);
    const auto& place = command.call.items(0);
    std::vector<Value> spread(call.arguments.begin(), call.arguments.end() - 1);
    spread.insert(spread.end(), place.begin(), place.end());
    return go_to(Call(call.vm, spread, call.native()));
}

/// The centre is on the turtle's left, or on its right for a radius below zero.
Value circle(const Call& call) {
    constexpr double degrees_a_side = 5;
    constexpr int64_t most_sides = 10'000;
    const Command command(call);
    Pose& pose = command.turtle.pose;
    const double radius = command.number(0);
    const double angle = (command.call.size() > 1 ? command.number(1) : full_turn) * (radius < 0 ? -1 : 1);
    const auto smooth = 1 + static_cast<int64_t>(std::abs(angle) / degrees_a_side);
    const int64_t sides = std::min(command.call.size() > 2 ? command.call.whole(2) : smooth, most_sides);
    if (sides < 1) command.call.reject(2, Message("wanted.size"));
    const Point centre = beyond(pose.at, pose.heading + full_turn / 4, radius);
    std::vector<Point> path;
    for (int64_t side = 1; side <= sides; ++side)
        path.push_back(beyond(
            centre, pose.heading - full_turn / 4 + angle * static_cast<double>(side) / static_cast<double>(sides),
            radius));
    command.walk(std::move(path));
    return command.face(pose.heading + angle);
}

Value begin_fill(const Call& call) {
    Turtle& turtle = Command(call).turtle;
    turtle.outline = {turtle.pose.at};
    turtle.outline_start = call.vm.scene().drawing.marks.size();
    return Value::none();
}

Value end_fill(const Call& call) {
    const Command command(call);
    Turtle& turtle = command.turtle;
    auto outline = std::exchange(turtle.outline, {});
    if (outline.size() < 3) return Value::none();
    return command.add({.shape = Mark::Shape::area,
                        .points = std::move(outline),
                        .colour = turtle.fill_colour,
                        .beneath = turtle.outline_start});
}

Value draw_dot(const Call& call) {
    const Command command(call);
    const Turtle& turtle = command.turtle;
    const bool has_size = command.call.size() > 0 && command.call[0].is_number();
    const size_t colour = has_size ? 1 : 0;
    return command.add({Mark::Shape::dot,
                        {turtle.pose.at},
                        command.call.size() > colour ? colour_from(command.call, colour) : turtle.pen_colour,
                        has_size ? command.size(0) : std::max(turtle.width + 4, 2 * turtle.width)});
}

Value draw_text(const Call& call) {
    constexpr double usual_size = 12;
    // Showing a value may run the program, which may make turtles.
    const std::string text = call.vm.display(Command(call).call[0]);
    const Command command(call);
    return command.add({Mark::Shape::text,
                        {command.turtle.pose.at},
                        command.turtle.pen_colour,
                        command.call.size() > 1 ? command.size(1) : usual_size,
                        text,
                        command.call.size() > 2 ? std::min(command.size(2), 1.0) : 0});
}

enum class Paints : uint8_t { pen, fill, both };

Value set_colour(const Call& call) {
    const Command command(call);
    const std::string colour = colour_from(command.call, 0);
    if (call.variant<Paints>() != Paints::fill) command.turtle.pen_colour = colour;
    if (call.variant<Paints>() != Paints::pen) command.turtle.fill_colour = colour;
    return Value::none();
}

Value set_pen(const Call& call) {
    Command(call).turtle.draws = call.variant<bool>();
    return Value::none();
}

Value pose_part(const Call& call) {
    const Pose& pose = Command(call).turtle.pose;
    return Value::of_decimal(std::array{pose.at.x, pose.at.y, pose.heading}.at(call.variant<size_t>()) + 0.0);
}

Value new_turtle(const Call& call) {
    auto& turtles = call.vm.scene(2 * sizeof(Turtle)).drawing.turtles;
    turtles.emplace_back();
    const Value number = Value::of_size(turtles.size() - 1);
    return make_record(call.heap(), call.vm.shape({turtle_field}), &number);
}

} // namespace

void add_turtle(Library& library) {
    // The parameters leave out the turtle, so one more argument is let through.
    const auto command = [&](const char* id, Parameters parameters, Native::Body body, auto variant,
                             TypeSet gives = may_be::none) {
        ++parameters.most;
        library.function(id, {parameters, {gives}, Does::io}, body, variant);
    };
    command("forward", "DISTANCE", advance, 1);
    command("back", "DISTANCE", advance, -1);
    command("left", "DEGREES", turn, 1);
    command("right", "DEGREES", turn, -1);
    command("go_to", "X[, Y]", go_to, 0);
    command("circle", "RADIUS[, DEGREES, SIDES]", circle, 0);
    command("pen_up", "", set_pen, false);
    command("pen_down", "", set_pen, true);
    command("colour", "COLOUR[, GREEN, BLUE]", set_colour, Paints::both);
    command("pen_colour", "COLOUR[, GREEN, BLUE]", set_colour, Paints::pen);
    command("fill_colour", "COLOUR[, GREEN, BLUE]", set_colour, Paints::fill);
    command("begin_fill", "", begin_fill, 0);
    command("end_fill", "", end_fill, 0);
    command("draw_dot", "[SIZE, COLOUR]", draw_dot, 0);
    command("draw_text", "TEXT[, SIZE, ALIGNMENT]", draw_text, 0);
    command("turtle_x", "", pose_part, 0, may_be::decimal);
    command("turtle_y", "", pose_part, 1, may_be::decimal);
    command("turtle_heading", "", pose_part, 2, may_be::decimal);
    const Native::Body set_heading = [](const Call& call) {
        const Command command(call);
        return command.face(command.call.decimal(0));
    };
    command("set_heading", "DEGREES", set_heading, 0);
    const Native::Body set_width = [](const Call& call) {
        const Command command(call);
        command.turtle.width = command.size(0);
        return Value::none();
    };
    command("pen_width", "WIDTH", set_width, 0);
    const Native::Body wipe = [](const Call& call) { return Command(call).add({Mark::Shape::wipe}); };
    command("clear_drawing", "", wipe, 0);
    const Native::Body paint_background = [](const Call& call) {
        const Command command(call);
        return command.add({Mark::Shape::background, {}, colour_from(command.call, 0)});
    };
    command("background", "COLOUR[, GREEN, BLUE]", paint_background, 0);

    library.function("colour_scale", {"FULL", {may_be::none}, Does::io}, [](const Call& call) {
        if (call.whole(0) != 1 && call.whole(0) != UINT8_MAX)
            call.reject(0, Message("wanted.choice").with("choices", quote_each(std::vector<std::string>{"1", "255"})));
        call.vm.scene().drawing.full_colour = call.decimal(0);
        return Value::none();
    });
    library.function("new_turtle", {"", {may_be::other}, Does::io}, new_turtle);
}

} // namespace koine
