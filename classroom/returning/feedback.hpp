// What each pupil is told, in the language of their program. Of a hidden test they learn only whether they passed it.
#pragma once

#include "classroom/intake/intake.hpp"
#include "classroom/marking/marking.hpp"

namespace koine {

std::string feedback_for(const Marked& marked, const Assignment& assignment, Workspace& workspace);

/// A zip with a folder for each pupil, named so that Moodle's upload of feedback files finds them.
std::string feedback_archive(const std::vector<Marked>& results, const Assignment& assignment, Workspace& workspace);

} // namespace koine
