#include "classroom/exercises/exercise.hpp"

#include "classroom/exercises/exercise_requests.hpp"
#include "classroom/marking/scenes.hpp"
#include "classroom/marking/test_run.hpp"
#include "classroom/recognition.hpp"
#include "classroom/reports/json_report.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace koine {
namespace {

namespace fs = std::filesystem;

Json yaml_as_json(const Yaml& value) {
    if (value.shape <= Yaml::Shape::scalar) return value.value;
    const bool is_map = value.shape == Yaml::Shape::map;
    Json json = is_map ? Json::object() : Json::array();
    for (const Yaml& item : is_map ? value.entries() : value.items())
        is_map ? void(json[std::string(item.key)] = yaml_as_json(item)) : json.push_back(yaml_as_json(item));
    return json;
}

std::string public_text(const Assignment& assignment, Workspace& workspace) {
    assignment.require_filled_in();
    Json json = yaml_as_json(*assignment.yaml);
    json.erase("solution");
    json.erase("drawing");
    json["name"] = assignment.name;
    json["file"] = assignment.file.stem().string();
    if (const auto starter = program_in(assignment, "starter", workspace)) {
        if (!starter->program) throw Failure(starter->findings.errors.front());
        json.update({{"starter", starter->source->text()},
                     {"dialect", starter->language->dialect().name},
                     {"locale", starter->language->locale().code()}});
    }
    Json shown = Json::array();
    for (size_t index = 0; index < assignment.tests.size(); ++index) {
        if (assignment.tests[index].is_hidden) continue;
        shown.push_back(yaml_as_json(assignment.yaml->at("tests").items()[index]));
        shown.back()["name"] = assignment.tests[index].name;
        if (assignment.tests[index].drawing.empty()) continue;
        // The solution stays secret, so its picture goes in its place. The guard on steps ends the run.
        const TimedRun untimed = [](Vm& /*vm*/, double /*seconds*/, const std::function<void()>& run) { run(); };
        const Tester solution(*program_in(assignment, "solution", workspace), assignment, workspace, untimed);
        shown.back()["drawing"] = drawing_as_text(solution.drawing_wanted_by(assignment.tests[index]));
    }
    json["tests"] = shown;
    json["limits"] = limits_as_json(assignment.course.limits);
    return to_text(json);
}

void gather_files(const fs::path& folder, int depth, std::vector<fs::path>& files) {
    std::error_code error;
    for (const auto& entry : fs::directory_iterator(folder, error)) {
        if (is_clutter(entry.path()) || entry.is_symlink(error)) continue;
        if (entry.is_directory(error) && depth > 0) gather_files(entry.path(), depth - 1, files);
        if (entry.path().extension() == ".yaml" || entry.path().extension() == ".yml" ||
            entry.path().extension() == ".exercise")
            files.push_back(entry.path());
    }
}

std::unique_ptr<Document> document_of(const std::string& text) {
    return std::make_unique<Document>(make_source("exercise", text));
}

} // namespace

std::optional<Reading> program_in(const Assignment& assignment, std::string_view key, Workspace& workspace,
                                  bool may_name_file) {
    const Yaml* entry = assignment.yaml->find(key);
    if (!entry) return std::nullopt;
    Course course = assignment.course;
    course.locale = assignment.locale;
    const auto take = [&](const char* name, Reference& reference) {
        const Yaml* named = assignment.yaml->find(name);
        if (named) reference = {named->text(), named->span};
        if (named && reference.is_path())
            fail_settings(named->span, Message("file.not_allowed").with("file", reference.text));
    };
    take("dialect", course.dialect);
    take("locale", course.locale);
    const std::string text = entry->text();
    if (may_name_file && text.find('\n') == std::string::npos && workspace.is_program(text, course)) {
        const auto path = path_inside(folder_of(assignment.file), text);
        if (!path) fail_settings(entry->span, Message("file.outside").with("file", text));
        return Loader(workspace.catalog, {.allows_imports = false}, course).load(*path);
    }
    const Dialect& dialect = course.dialect ? workspace.catalog.dialect(course.dialect, course.folders)
                                            : workspace.catalog.default_dialect();
    const Locale& locale =
        course.locale ? workspace.catalog.locale(course.locale, course.folders) : workspace.catalog.fallback_locale();
    return recognise(std::string(key), text, workspace.catalog.language(dialect, locale), course, workspace.catalog);
}

std::vector<Exercise> exercises_of(const fs::path& folder, Workspace& workspace, bool is_strict) {
    std::vector<fs::path> files;
    if (!find_course(folder, workspace.catalog).folders.empty()) gather_files(folder, 2, files);
    std::ranges::sort(files);
    std::vector<Exercise> all;
    for (const fs::path& file : files)
        try {
            const std::string bytes = read_bytes(file);
            if (bytes.find("task") == std::string::npos || bytes.find("tests") == std::string::npos) continue;
            // Not through the catalog, all of whose files go into a static page.
            const auto document = Document::from_bytes(file.string(), bytes, workspace.wording().locale().code_page());
            if (!document->root().find("task") || !document->root().find("tests")) continue;
            try {
                if (file.extension() == ".exercise") {
                    all.push_back({document->root().at("name").text(), bytes});
                    continue;
                }
                Course course = find_course(folder_of(file), workspace.catalog);
                if (!workspace.settings.limits.empty()) read_limits_file(workspace.settings.limits, course.limits);
                const Assignment assignment = read_assignment(document->root(), file, course);
                if (std::ranges::count(all, assignment.name, &Exercise::name) > 0)
                    fail_settings({},
                                  Message("grade.same_name").with("name", assignment.name).with("file", file.string()));
                all.push_back({assignment.name, public_text(assignment, workspace)});
            } catch (const Failure& failure) {
                // Its place is in a document that is about to go.
                const Span& where = failure.diagnostic.location;
                fail_settings({},
                              Message("grade.in_file")
                                  .with("file", file.string() + (where.file ? ":" + std::to_string(where.line()) : ""))
                                  .with("reason", failure.diagnostic.message));
            }
        } catch (const Failure&) {
            if (is_strict) throw;
        }
    return all;
}

void tighten(Limits& limits, const Limits& other) {
    for (size_t index = 0; index < limit_count; ++index) {
        const auto limit = static_cast<Limit>(index);
        if (const auto most = other[limit]) limits[limit] = std::min(limits[limit].value_or(*most), *most);
    }
}

OpenExercise::OpenExercise(const std::string& text, const Course& course, Workspace& workspace)
    : document_(document_of(text)) {
    const auto own = exercises_of(".", workspace, false);
    const auto found = std::ranges::find(own, document_->root().at("name").text(), &Exercise::name);
    if (found != own.end()) document_ = document_of(found->text);
    const Yaml& root = document_->root();
    Course unlimited = course;
    unlimited.limits = {};
    assignment = read_assignment(root, (root.find("file") ? root.at("file").text() : "exercise") + ".yaml", unlimited);
    assignment.require_filled_in();
    if (found == own.end()) tighten(assignment.course.limits, course.limits);
}

} // namespace koine
