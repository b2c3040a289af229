// The robot. Markers lie on its own square. Bricks go on the square ahead, and it climbs one at a step.
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>
#include <array>

namespace koine {
namespace {

World& world_of(const Call& call) {
    Scene& scene = call.vm.scene();
    if (!scene.world) scene.start_in(empty_world());
    return *scene.world;
}

Value note_move(const Call& call, const Robot& changed) {
    const World& world = world_of(call);
    call.vm.scene(sizeof(Mark)).moves.push_back({world.robot, changed, *world.under(changed)});
    return Value::none();
}

Square* free_square(World& world, const Robot& place) {
    Square* square = world.under(place);
    return square && !square->is_wall ? square : nullptr;
}

Square& square_ahead(const Call& call) {
    World& world = world_of(call);
    Square* square = free_square(world, world.robot.advanced());
    if (!square) raise(error_kind::operation, Message("robot.wall"));
    return *square;
}

Square& own_square(const Call& call) {
    World& world = world_of(call);
    return *world.under(world.robot);
}

Value walk_ahead(const Call& call) {
    Robot& robot = world_of(call).robot;
    const int64_t count = call.size() > 0 ? call.whole(0) : 1;
    if (count < 0) call.reject(0, Message("wanted.size"));
    for (int64_t done = 0; done < count; ++done) {
        if (std::abs(square_ahead(call).bricks - own_square(call).bricks) > 1)
            raise(error_kind::operation, Message("robot.too_steep"));
        robot = robot.advanced();
        note_move(call, robot);
    }
    return Value::none();
}

Value turn_robot(const Call& call) {
    Robot& robot = world_of(call).robot;
    robot = robot.turned(call.variant<int>());
    return note_move(call, robot);
}

void change_pile(const Call& call, int& pile) {
    const int after = pile + call.variant<int8_t>();
    if (after < 0) raise(error_kind::operation, Message("robot.nothing_there"));
    if (after > World::most_on_a_square)
        raise(error_kind::operation, Message("robot.full").with("limit", World::most_on_a_square));
    pile = after;
}

Value change_markers(const Call& call) {
    change_pile(call, own_square(call).markers);
    return note_move(call, world_of(call).robot);
}

Value change_bricks(const Call& call) {
    change_pile(call, square_ahead(call).bricks);
    return note_move(call, world_of(call).robot.advanced());
}

Value set_markers(const Call& call) {
    own_square(call).markers = call.variant<int>();
    return note_move(call, world_of(call).robot);
}

int quarters_to(const Call& call) {
    if (call.size() == 0) return 0;
    const std::vector<std::string> sides = {"forward", "left", "backward", "right"};
    const auto& translate = call.vm.style().library_text;
    const std::string typed = call.text(0).utf8();
    const auto side = std::ranges::find(sides, translate ? translate(typed) : typed);
    if (side == sides.end()) call.reject(0, Message("wanted.choice").with("choices", quote_each(sides)));
    return static_cast<int>(side - sides.begin());
}

/// The variant of a question is the answer for when the thing is there.
Value answer(const Call& call, bool is_there) {
    return Value::of_boolean(is_there == call.variant<bool>());
}

Value sees_wall(const Call& call) {
    World& world = world_of(call);
    return answer(call, !free_square(world, world.robot.turned(quarters_to(call)).advanced()));
}

Value sees_marker(const Call& call) {
    return answer(call, own_square(call).markers > 0);
}

Value sees_brick(const Call& call) {
    const World& world = world_of(call);
    const Square* square = world.under(world.robot.advanced());
    return answer(call, square && square->bricks > 0);
}

Value is_facing(const Call& call) {
    return Value::of_boolean(world_of(call).robot.facing == call.variant<Facing>());
}

} // namespace

void add_robot(Library& library) {
    const Signature command{"", {may_be::none}, Does::io};
    library.function("move", {"[SQUARES]", {may_be::none}, Does::io}, walk_ahead);
    library.function("turn_left", command, turn_robot, 1);
    library.function("turn_right", command, turn_robot, 3);
    library.function("put_marker", command, change_markers, 1);
    library.function("take_marker", command, change_markers, -1);
    library.function("set_marker", command, set_markers, 1);
    library.function("clear_marker", command, set_markers, 0);
    library.function("put_brick", command, change_bricks, 1);
    library.function("take_brick", command, change_bricks, -1);

    const Signature question{"", {may_be::boolean}, Does::io};
    library.function("is_wall", {"[SIDE]", {may_be::boolean}, Does::io}, sees_wall, true);
    library.function("can_move", {"[SIDE]", {may_be::boolean}, Does::io}, sees_wall, false);
    library.function("is_marker", question, sees_marker, true);
    library.function("no_marker", question, sees_marker, false);
    library.function("is_brick", question, sees_brick, true);
    library.function("no_brick", question, sees_brick, false);
    library.function("faces_east", question, is_facing, Facing::east);
    library.function("faces_north", question, is_facing, Facing::north);
    library.function("faces_west", question, is_facing, Facing::west);
    library.function("faces_south", question, is_facing, Facing::south);
    library.function("at_goal", question, [](const Call& call) { return Value::of_boolean(own_square(call).is_goal); });
    library.function("at_start", question, [](const Call& call) {
        const Robot& robot = world_of(call).robot;
        return Value::of_boolean(robot.shares_square_with(call.vm.scene().first_world->robot));
    });
}

} // namespace koine
