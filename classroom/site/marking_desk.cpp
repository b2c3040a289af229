#include "classroom/site/marking_desk.hpp"

#include "classroom/exercises/exercise.hpp"
#include "classroom/marking/reports.hpp"
#include "classroom/returning/feedback.hpp"
#include "classroom/returning/worksheet.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

namespace koine {

MarkingDesk::MarkingDesk(const Json& files, Workspace& workspace) : workspace_(workspace) {
    namespace fs = std::filesystem;
    const fs::path work = dropped_.path() / "work";
    fs::create_directory(work);
    std::vector<fs::path> assignments;
    fs::path course_file;
    for (const Json& file : files) {
        const fs::path name = fs::path(file.at("name").get<std::string>()).filename();
        const std::string ending = to_lower(name.extension().string());
        const bool is_settings = ending == ".yaml" || ending == ".yml";
        const fs::path path = (is_settings || ending == ".csv" ? dropped_.path() : work) / name;
        std::ofstream(path, std::ios::binary) << bytes_from_characters(file.at("bytes").get<std::string>());
        if (is_course_file(name))
            course_file = path;
        else if (is_settings)
            assignments.push_back(path);
        else if (ending == ".csv")
            worksheet_ = path;
    }
    const auto downloads = entries_of(work);
    if (assignments.size() != 1 || downloads.empty()) fail_settings({}, Message("page.drop"));

    // The assignment's folder is not here. The site's exercise of that name knows its limits, or else the teacher can
    // add its koine.yaml.
    const Yaml& root = workspace.catalog.read(assignments.front());
    Course course = workspace.course_in(".");
    for (const Exercise& exercise : exercises_of(".", workspace, false))
        if (root.find("name") && exercise.name == root.at("name").text())
            course.limits = OpenExercise(exercise.text, course, workspace).assignment.course.limits;
    if (const Yaml* limits = course_file.empty() ? nullptr : workspace.catalog.read(course_file).find("limits"))
        read_limits(*limits, course.limits);
    assignment_ = read_assignment(root, assignments.front(), course);
    assignment_.require_filled_in();
    submissions_ = take_in(downloads.size() == 1 ? downloads.front() : work, assignment_, unpacked_);
}

Json MarkingDesk::events_of(size_t index, const TimedRun& timed) {
    Json events = Json::array();
    mark(submissions_.at(index), assignment_, 0, workspace_, timed,
         [&](const Json& event) { events.push_back(event); });
    return events;
}

Json MarkingDesk::reports(const Json& events) {
    const Wording& wording = workspace_.wording();
    std::vector<Marked> results;
    for (size_t index = 0; index < submissions_.size(); ++index) {
        Marked& marked = results.emplace_back(Marked{submissions_[index]});
        for (const Json& event : events.at(index))
            marked.take(event);
        while (marked.verdicts.size() < assignment_.tests.size())
            marked.note_crash(wording);
    }
    const std::string stem = assignment_.file.stem().string();
    Json files = {{stem + ".html", bytes_as_characters(report_marks("html", results, assignment_, wording))},
                  {stem + ".csv", bytes_as_characters(report_marks("csv", results, assignment_, wording))},
                  {stem + "-feedback.zip", bytes_as_characters(feedback_archive(results, assignment_, workspace_))}};
    Json notes = Json::array();
    if (!worksheet_.empty()) {
        const auto filled =
            fill_worksheet(worksheet_.filename().string(), read_bytes(worksheet_), results, assignment_, workspace_);
        files[worksheet_.stem().string() + "-" + stem + ".csv"] = bytes_as_characters(filled.text);
        for (const Message& note : filled.notes)
            notes.push_back(wording(note));
    }
    return {{"marks", Json::parse(report_marks("json", results, assignment_, wording))},
            {"files", files},
            {"notes", notes},
            {"errors", Json::array()}};
}

} // namespace koine
