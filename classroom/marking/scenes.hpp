// Holds a drawing, or the robot's world, against what a test expects.
#pragma once

#include "classroom/marking/assignment.hpp"

namespace koine {

/// What is seen of a drawing, as JSON. A test's `drawing` is that, or this word for the solution's.
constexpr std::string_view drawing_of_solution = "solution";
std::string drawing_as_text(const Drawing& drawing);
Drawing drawing_from_text(const std::string& text);

/// Only the picture counts: not the order or direction of the strokes, nor how a line is cut into pieces.
void require_same_drawing(const Drawing& found, const Drawing& wanted);

/// The robot must be on a goal if the test says so, and the world as its `final` shows it.
void require_final_world(const World& found, const Test& test);

} // namespace koine
