// An exercise is what a pupil may see of an assignment: itself an assignment, in one text of JSON, without the solution
// and the hidden tests, and with the limits of its folder.
#pragma once

#include "classroom/marking/assignment.hpp"
#include "classroom/workspace.hpp"

namespace koine {

/// `key` is "starter" or "solution", whose value is a program, or the name of a file beside the assignment.
std::optional<Reading> program_in(const Assignment& assignment, std::string_view key, Workspace& workspace,
                                  bool may_name_file = true);

struct Exercise {
    std::string name, text;
};

/// Of the assignments with a `task` in a course's folder and the two levels below it. Those with mistakes are thrown
/// if `is_strict`, and else left out.
std::vector<Exercise> exercises_of(const std::filesystem::path& folder, Workspace& workspace, bool is_strict);

/// Takes the lower of each.
void tighten(Limits& limits, const Limits& other);

class OpenExercise {
public:
    /// The course's own exercise of that name goes before `text`, which can tighten the course's limits but not lift
    /// them.
    OpenExercise(const std::string& text, const Course& course, Workspace& workspace);

    Assignment assignment;

private:
    std::unique_ptr<Document> document_;
};

} // namespace koine
