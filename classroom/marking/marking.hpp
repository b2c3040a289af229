// Marks one submission, in the process that calls it.
#pragma once

#include "classroom/intake/layouts.hpp"
#include "classroom/reports/json_report.hpp"
#include "classroom/workspace.hpp"

namespace koine {

struct Verdict {
    std::string code; ///< Empty if the test is passed. Else the id of the message.
    std::string detail;
    std::string for_pupil; ///< The same, in the language of their program.

    bool passed() const { return code.empty(); }
};

struct Marked {
    Submission submission;
    std::string file = {}, locale = {}, source = {};
    std::vector<std::string> doubts = {}; ///< For the teacher to look at.
    std::vector<Verdict> verdicts = {};   ///< One for each test.

    const std::string& name() const { return submission.name; }
    double points(const Assignment& assignment) const;
    /// No mark is returned for it, since its 0 may not be the pupil's fault.
    bool is_held_back(const Assignment& assignment) const { return !doubts.empty() && points(assignment) == 0; }

    /// An event of `mark`.
    void take(const Json& event);
    /// For the test that was running.
    void note_crash(const Wording& wording);
};

/// Hands on what it has read, and then the verdict of each test from `first` on, as it is reached. The events are JSON,
/// so that they can leave a process that may not live to the end.
void mark(const Submission& submission, const Assignment& assignment, size_t first, Workspace& workspace,
          const TimedRun& timed, const std::function<void(const Json&)>& hand_on);

} // namespace koine
