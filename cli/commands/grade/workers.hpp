// Marks each submission in a process of its own, on all cores, so that a crash fails one test and nothing else.
#pragma once

#include "cli/commands/grade/marking.hpp"

namespace koine {

struct Marked {
    std::filesystem::path path;
    std::vector<Verdict> verdicts; ///< One for each test.

    std::string name() const { return path.filename().string(); }
    double points(const Assignment& assignment) const;
};

/// `progress` is told how many are done.
std::vector<Marked> mark_all(const std::vector<std::filesystem::path>& submissions, const Assignment& assignment,
                             Context& context, const std::function<void(size_t)>& progress);

} // namespace koine
