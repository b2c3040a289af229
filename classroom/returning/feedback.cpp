#include "classroom/returning/feedback.hpp"

#include "classroom/marking/reports.hpp"

#include <algorithm>

namespace koine {

std::string feedback_for(const Marked& marked, const Assignment& assignment, Workspace& workspace) {
    const Wording wording(marked.locale.empty() ? workspace.wording().locale()
                                                : workspace.catalog.locale({marked.locale}, assignment.course.folders));
    const bool comma = wording.locale().decimal_comma();
    std::string text = wording(Message("feedback.points")
                                   .with("points", points_text(marked.points(assignment), comma))
                                   .with("possible", points_text(assignment.points(), comma))) +
                       "\n";
    for (size_t index = 0; index < marked.verdicts.size(); ++index) {
        const Verdict& verdict = marked.verdicts[index];
        const Test& test = assignment.tests[index];
        text += (verdict.passed() ? "✓ " : "✗ ") + (test.is_hidden ? wording("feedback.hidden") : test.name);
        text += (verdict.passed() || test.is_hidden ? "" : ": " + verdict.for_pupil) + "\n";
    }
    return text;
}

std::string feedback_archive(const std::vector<Marked>& results, const Assignment& assignment, Workspace& workspace) {
    std::map<std::string, std::string> files;
    for (const Marked& marked : results) {
        if (marked.is_held_back(assignment)) continue;
        const std::string& id = marked.submission.moodle_id;
        std::string folder = marked.name();
        // Moodle takes what follows the first underscore for the id.
        std::ranges::replace(folder, '_', ' ');
        if (!id.empty()) folder += "_" + id + "_assignsubmission_file_";
        while (files.contains(folder + "/feedback.txt"))
            folder += '+';
        // The byte order mark keeps a browser from guessing at the encoding.
        files[folder + "/feedback.txt"] =
            "\uFEFF" + assignment.name + "\n" + feedback_for(marked, assignment, workspace);
    }
    const ScratchFolder scratch;
    return as_archive(files, scratch.path() / "archive");
}

} // namespace koine
