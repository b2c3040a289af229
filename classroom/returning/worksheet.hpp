// Moodle's grading worksheet. Its headings are in the teacher's language, so columns are known by what they hold.
#pragma once

#include "classroom/marking/marking.hpp"

namespace koine {

struct FilledWorksheet {
    std::string text; ///< The same bytes, but for the grades and the feedback.
    std::vector<Message> notes;
};

/// Grades are scaled to the worksheet's maximum. Fails on another kind of file, and if no pupil is found in it.
FilledWorksheet fill_worksheet(const std::string& name, const std::string& bytes, const std::vector<Marked>& results,
                               const Assignment& assignment, Workspace& workspace);

} // namespace koine
