// Whose work is whose, in a folder as a learning platform or a teacher has laid it out.
#pragma once

#include "classroom/marking/assignment.hpp"

namespace koine {

struct Submission {
    std::string name;
    /// Files and folders, each with the name that the pupil gave it.
    std::vector<std::pair<std::filesystem::path, std::string>> parts;
    std::string moodle_id = {};
    std::vector<Message> doubts = {};
};

/// Sorted by name. Fails if the folder holds several assignments, and it is not clear which is meant.
std::vector<Submission> submissions_in(const std::filesystem::path& folder, const Assignment& assignment);

/// A file or folder as one pupil's work. A file from the page's Hand in has their name in its own.
Submission single_submission(const std::filesystem::path& path, const Assignment& assignment);

/// Without clutter and YAML, sorted.
std::vector<std::filesystem::path> entries_of(const std::filesystem::path& folder);

} // namespace koine
