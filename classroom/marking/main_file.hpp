// Which file in a pupil's folder is to be marked.
#pragma once

#include "classroom/marking/assignment.hpp"
#include "classroom/workspace.hpp"

namespace koine {

/// The program called like the assignment's file, or "main", or else the only one. Fails rather than guess.
std::filesystem::path main_file_in(const std::filesystem::path& folder, const Assignment& assignment,
                                   Workspace& workspace);

} // namespace koine
