// What a run shows besides text. All of its history is kept, so that it can be played back.
#pragma once

#include "runtime/scene/drawing.hpp"
#include "runtime/scene/world.hpp"

namespace koine {

/// The robot after a command, and the square that the command may have changed.
struct RobotMove {
    Robot robot;
    Robot place;
    Square square;
};

struct Scene {
    Drawing drawing;
    std::optional<World> first_world, world;
    std::vector<RobotMove> moves;
    size_t bytes = 0; ///< Roughly, for the guard.

    void start_in(const World& given) { first_world = world = given; }
    bool shows_robot() const { return world && (!moves.empty() || drawing.marks.empty()); }
    /// How many things have happened in what it shows.
    size_t moment() const { return shows_robot() ? moves.size() : drawing.marks.size(); }
};

} // namespace koine
