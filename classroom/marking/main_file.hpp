// Which file in a pupil's folder is to be marked.
#pragma once

#include "classroom/marking/assignment.hpp"
#include "classroom/workspace.hpp"

namespace koine {

/// The program called like the assignment's file, or "main", or else the only one. Of `a` and `a (1)` it is the later
/// copy, which is a doubt. Otherwise this fails rather than guess.
std::filesystem::path main_file_in(const std::filesystem::path& folder, const Assignment& assignment,
                                   Workspace& workspace, std::vector<Message>& doubts);

/// Reads a pupil's file, which may name no other. From a document's text, a heading before the program is left out.
Reading read_submitted(const std::filesystem::path& file, bool may_import, const Assignment& assignment,
                       Workspace& workspace);

/// As the pupil called it.
std::filesystem::path submitted_name(const std::filesystem::path& file);

} // namespace koine
