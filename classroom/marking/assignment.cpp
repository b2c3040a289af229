#include "classroom/marking/assignment.hpp"

#include "classroom/marking/requirements.hpp"
#include "parser/source/folder.hpp"

#include <algorithm>
#include <numeric>

namespace koine {
namespace {

namespace fs = std::filesystem;

/// A text, or a list of lines.
std::string lines_of(const Yaml* entry) {
    std::string text;
    for (const auto& line : entry ? entry->texts() : std::vector<std::string>())
        text += line + (line.ends_with('\n') ? "" : "\n");
    return text;
}

Test read_test(const Yaml& entry, size_t number) {
    entry.allow_only({"name", "input", "output", "points", "files"});
    // What follows a # is a comment. Without this check, a row of them would expect nothing, and an empty program pass.
    if (const Yaml& output = entry.at("output"); output.items().empty() && output.value.empty()) {
        const auto line = output.span.file->line_text(output.span.line());
        if (line.find("##") != std::string_view::npos || line.ends_with('#'))
            fail_settings(output.span, Message("yaml.special_sign").with("sign", "#"), Message("hint.yaml_quotes"));
    }
    Test test{entry.find("name") ? entry.at("name").text() : std::to_string(number), lines_of(entry.find("input")),
              lines_of(&entry.at("output"))};
    if (const Yaml* points = entry.find("points")) test.points = points->number();
    for (const Yaml& file : entry.entries("files"))
        test.files.emplace_back(file.key, lines_of(&file));
    return test;
}

} // namespace

double Assignment::points() const {
    return std::accumulate(tests.begin(), tests.end(), 0.0,
                           [](double sum, const Test& test) { return sum + test.points; });
}

Assignment read_assignment(const fs::path& file, Course course, Catalog& catalog) {
    const Yaml& root = catalog.read(file);
    root.require_format(assignment_format);
    root.allow_only({"format", "name", "tests", "limits", "requires", "max_steps", "timeout", "max_memory"});
    Assignment assignment{
        root.find("name") ? root.at("name").text() : file.stem().string(), file, {}, {}, std::move(course)};
    assignment.course.locale = {};
    for (const Yaml& entry : root.at("tests").items())
        assignment.tests.push_back(read_test(entry, assignment.tests.size() + 1));
    if (assignment.tests.empty()) fail_settings(root.at("tests").span, Message("grade.no_tests"));
    if (const Yaml* limits = root.find("limits")) read_limits(*limits, assignment.course.limits);
    if (const Yaml* required = root.find("requires"))
        for (const Yaml& item : required->items())
            assignment.required.push_back(requirement_names()[item.choice(requirement_names())]);
    constexpr double largest = 1e12;
    if (const Yaml* steps = root.find("max_steps"))
        assignment.guards.steps = static_cast<uint64_t>(std::min(steps->number(), largest));
    if (const Yaml* memory = root.find("max_memory"))
        assignment.guards.memory =
            static_cast<size_t>(std::min({memory->number() * (1 << 20), largest, static_cast<double>(SIZE_MAX / 4)}));
    if (const Yaml* timeout = root.find("timeout")) assignment.seconds = timeout->number();
    return assignment;
}

std::vector<fs::path> find_submissions(const fs::path& folder) {
    std::vector<fs::path> found;
    std::error_code error;
    for (const auto& entry : fs::directory_iterator(folder, error))
        if (const fs::path& path = entry.path();
            !is_clutter(path) && !is_course_file(path) && path.extension() != ".yaml" && path.extension() != ".yml")
            found.push_back(path);
    if (error) fail_settings({}, Message("grade.no_folder").with("file", folder.string()));
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace koine
