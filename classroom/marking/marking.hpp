// Marks one submission, in the process that calls it.
#pragma once

#include "classroom/marking/assignment.hpp"
#include "classroom/workspace.hpp"

namespace koine {

struct Verdict {
    std::string code; ///< Empty if the test is passed. Else the id of the message.
    std::string detail;

    bool passed() const { return code.empty(); }
};

struct Marked {
    std::filesystem::path path;
    std::vector<Verdict> verdicts; ///< One for each test.

    std::string name() const { return path.filename().string(); }
    double points(const Assignment& assignment) const;
};

/// Hands on the verdict of each test from `first` on, as it is reached.
void mark(const std::filesystem::path& submission, const Assignment& assignment, size_t first, Workspace& workspace,
          const TimedRun& timed, const std::function<void(const Verdict&)>& hand_on);

} // namespace koine
