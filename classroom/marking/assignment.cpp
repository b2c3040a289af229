#include "classroom/marking/assignment.hpp"

#include "classroom/marking/matching.hpp"
#include "classroom/marking/requirements.hpp"
#include "classroom/marking/scenes.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <numeric>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr double largest = 1e12;

/// A text, or a list of lines.
std::string lines_of(const Yaml* entry) {
    std::string text;
    for (const auto& line : entry ? entry->texts() : std::vector<std::string>())
        text += line + (line.ends_with('\n') ? "" : "\n");
    return text;
}

/// A value as one would type it, where YAML has taken it for a list or a map of its own.
std::string value_text(const Yaml& value) {
    const bool is_map = value.shape == Yaml::Shape::map;
    if (!is_map && value.shape != Yaml::Shape::list) return std::string(value.value);
    const auto part = [](std::string_view text) {
        return is_plain_value(text) ? std::string(text) : '"' + std::string(text) + '"';
    };
    std::string text;
    for (const Yaml& item : is_map ? value.entries() : value.items())
        text += (text.empty() ? "" : ", ") + (is_map ? part(item.key) + ": " : "") +
                (item.shape <= Yaml::Shape::scalar ? part(item.value) : value_text(item));
    return is_map ? "{" + text + "}" : "[" + text + "]";
}

/// These may stand in a test, or above them all.
void read_manner(const Yaml& entry, Test& test) {
    if (const Yaml* match = entry.find("match")) test.match = static_cast<Match>(match->choice(match_names()));
    if (const Yaml* tolerance = entry.find("tolerance")) test.tolerance = tolerance->number();
    if (const Yaml* questions = entry.find("questions")) test.compares_questions = questions->flag();
    if (const Yaml* seed = entry.find("seed")) test.seed = static_cast<uint64_t>(std::min(seed->number(), largest));
}

std::string read_call(const Yaml& entry) {
    std::string call(trim(entry.text()));
    if (!call.ends_with(')') || !is_name(trim(call.substr(0, call.find('(')))))
        fail_settings(entry.span, Message("grade.bad_call"), Message("hint.yaml_quotes"));
    return call;
}

std::string read_output(const Yaml& output) {
    // What follows a # is a comment. Without this check, a row of them would expect nothing, and an empty program pass.
    if (output.items().empty() && output.value.empty()) {
        const auto line = output.span.file->line_text(output.span.line());
        if (line.find("##") != std::string_view::npos || line.ends_with('#'))
            fail_settings(output.span, Message("yaml.special_sign").with("sign", "#"), Message("hint.yaml_quotes"));
    }
    return lines_of(&output);
}

void read_scene(const Yaml& entry, const Yaml& root, Test& test) {
    const auto given = [&](const char* key) { return entry.find(key) ? entry.find(key) : root.find(key); };
    if (const Yaml* world = given("world")) test.world = read_world(lines_of(world), world->span);
    if (const Yaml* ending = given("final")) {
        test.final_world = read_world(lines_of(ending), ending->span, false);
        if (!test.world || test.world->columns != test.final_world->columns ||
            test.world->rows != test.final_world->rows)
            fail_settings(ending->span, Message("world.other_size"));
    }
    // Without this, a program that does nothing would pass.
    if (test.world && !test.final_world && !entry.find(test.expected_key()) &&
        std::ranges::none_of(test.world->squares, &Square::is_goal))
        fail_settings(given("world")->span, Message("world.no_aim"));
    const Yaml* drawing = given("drawing");
    if (!drawing) return;
    if (drawing->value.starts_with('[') && root.find("file")) {
        test.drawing = drawing->text();
        return;
    }
    drawing->choice({std::string(drawing_of_solution)});
    root.at("solution");
    test.drawing = drawing_of_solution;
}

Test read_test(const Yaml& entry, size_t number, const Yaml& root, int format) {
    for (const char* key : {"match", "tolerance", "questions", "seed", "hidden", "call", "world", "final", "drawing"})
        if (format < 2 && entry.find(key))
            fail_settings(entry.at(key).span, Message("grade.needs_format").with("key", key));
    Test test{entry.find("name") ? entry.at("name").text() : std::to_string(number), lines_of(entry.find("input"))};
    test.span = entry.span;
    if (const Yaml* call = entry.find("call")) test.call = read_call(*call);
    entry.allow_only({"name", "input", test.expected_key(), "points", "files", "match", "tolerance", "questions",
                      "seed", "hidden", "call", "world", "final", "drawing"});
    if (format > 1) read_scene(entry, root, test);
    read_manner(root, test);
    read_manner(entry, test);
    if (const Yaml* hidden = entry.find("hidden")) test.is_hidden = hidden->flag();
    if (const Yaml* expected = format == 1 ? &entry.at("output") : entry.find(test.expected_key())) {
        test.expected = test.call.empty() ? read_output(*expected) : value_text(*expected);
        require_matchable(test, expected->span);
    }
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

const std::vector<std::string>& match_names() {
    static const std::vector<std::string> names = {"exact", "numbers", "contains", "pattern"};
    return names;
}

std::string Assignment::task_in(std::string_view locale_code) const {
    const Yaml* task = yaml->find("task");
    if (!task || task->shape != Yaml::Shape::map) return task ? task->text() : "";
    const Yaml* own = task->find(locale_code);
    return own ? own->text() : task->size > 0 ? task->entries().front().text() : "";
}

void Assignment::require_filled_in() const {
    for (const Test& test : tests)
        if (!test.expected && !test.checks_scene())
            fail_settings(test.span,
                          Message("grade.unfilled").with("name", test.name).with("key", test.expected_key()));
}

Assignment read_assignment(const Yaml& root, const fs::path& file, Course course) {
    root.require_format(assignment_format);
    Assignment assignment{root.find("format") ? static_cast<int>(root.at("format").number()) : 1,
                          root.find("name") ? root.at("name").text() : file.stem().string(),
                          file,
                          &root,
                          {},
                          {},
                          std::move(course)};
    std::vector<std::string> keys = {"format",   "name",      "tests",   "limits",
                                     "requires", "max_steps", "timeout", "max_memory"};
    for (const char* key : {"task", "starter", "solution", "dialect", "locale", "match", "tolerance", "questions",
                            "seed", "file", "world", "final", "drawing"}) {
        if (assignment.format < 2 && root.find(key))
            fail_settings(root.at(key).span, Message("grade.needs_format").with("key", key));
        keys.emplace_back(key);
    }
    root.allow_only(keys);
    assignment.locale = std::exchange(assignment.course.locale, {});
    for (const Yaml& entry : root.at("tests").items())
        assignment.tests.push_back(read_test(entry, assignment.tests.size() + 1, root, assignment.format));
    // An exercise has none left if all were hidden.
    if (assignment.tests.empty() && !root.find("file")) fail_settings(root.at("tests").span, Message("grade.no_tests"));
    if (const Yaml* limits = root.find("limits")) read_limits(*limits, assignment.course.limits);
    if (const Yaml* required = root.find("requires"))
        for (const Yaml& item : required->items())
            assignment.required.push_back(requirement_names()[item.choice(requirement_names())]);
    if (const Yaml* steps = root.find("max_steps"))
        assignment.guards.steps = static_cast<uint64_t>(std::min(steps->number(), largest));
    if (const Yaml* memory = root.find("max_memory"))
        assignment.guards.memory =
            static_cast<size_t>(std::min({memory->number() * (1 << 20), largest, static_cast<double>(SIZE_MAX / 4)}));
    if (const Yaml* timeout = root.find("timeout")) assignment.seconds = timeout->number();
    return assignment;
}

Assignment open_assignment(const fs::path& file, Workspace& workspace) {
    Course course = workspace.course_in(folder_of(file));
    return read_assignment(workspace.catalog.read(file), file, std::move(course));
}

} // namespace koine
