// A turtle's drawing or a robot's world, as SVG.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "runtime/scene/scene.hpp"

namespace koine {

/// As it is at the end.
std::string scene_as_svg(const Scene& scene);

/// Adds a `picture` for playing back, if there is anything to show: SVG whose parts say in `data-from` and `data-until`
/// at which moments they show, and the pose of the turtle or robot at each moment.
Json with_picture(Json answer, const Scene& scene);

} // namespace koine
