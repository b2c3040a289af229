#include "classroom/site/packed_course.hpp"

#include "classroom/exercises/exercise.hpp"
#include "classroom/reports/json_report.hpp"
#include "parser/source/decode.hpp"

#include <nlohmann/json.hpp>

#include <fstream>

namespace koine {
namespace {

namespace fs = std::filesystem;

/// A packed course is read only by the build that wrote it, which lies beside it.
constexpr int packed_course_format = 1;

constexpr std::array text_settings{std::pair{"dialect", &Settings::dialect}, std::pair{"locale", &Settings::locale},
                                   std::pair{"messages", &Settings::messages}, std::pair{"limits", &Settings::limits}};
constexpr std::array number_settings{
    std::pair{"max_steps", &Settings::max_steps}, std::pair{"timeout", &Settings::timeout},
    std::pair{"max_memory", &Settings::max_memory}, std::pair{"max_depth", &Settings::max_depth}};

fs::path whole(const fs::path& path) {
    const fs::path normal = fs::absolute(path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

/// Also finds their mistakes now, and not in front of the class.
void read_all_languages(const Course& course, Workspace& workspace) {
    Catalog& catalog = workspace.catalog;
    const Language& chosen = workspace.chosen_language(course);
    workspace.speak(chosen, course);
    for (const auto& name : catalog.dialect_names(course.folders))
        catalog.dialect({name}, course.folders);
    for (const auto& code : catalog.locale_codes(course.folders))
        catalog.locale({code}, course.folders);
}

} // namespace

std::string pack_course(const fs::path& folder, Workspace& workspace) {
    const Settings& settings = workspace.settings;
    read_all_languages(workspace.course_in(folder), workspace);
    std::map<fs::path, std::string> files;
    for (const SourceFile* file : workspace.catalog.files_read())
        files[whole(file->name())] = file->text();
    constexpr size_t sorts_in_order = 1000;
    size_t number = sorts_in_order;
    for (const Exercise& exercise : exercises_of(folder, workspace, true))
        files[whole(folder) / (std::to_string(++number) + ".exercise")] = exercise.text;
    if (!settings.limits.empty())
        files[whole(settings.limits)] =
            decode(read_bytes(settings.limits), workspace.catalog.fallback_locale().code_page());

    fs::path root = whole(folder);
    for (const auto& [path, text] : files)
        while (*path.lexically_relative(root).begin() == "..")
            root = root.parent_path();

    Json packed = {{"format", packed_course_format},
                   {"folder", whole(folder).lexically_relative(root).string()},
                   {"files", Json::object()},
                   {"plain", settings.plain}};
    for (const auto& [path, text] : files)
        packed["files"][path.lexically_relative(root).string()] = text;
    for (const auto& [key, field] : text_settings) {
        const std::string& value = settings.*field;
        const bool is_file = !value.empty() && files.contains(whole(value));
        packed[key] = is_file ? ("." / whole(value).lexically_relative(whole(folder))).string() : value;
    }
    for (const auto& [key, field] : number_settings)
        if (const auto& value = settings.*field) packed[key] = *value;
    return to_text(packed);
}

UnpackedCourse unpack_course(std::string_view packed, const fs::path& root) {
    const Json course = Json::parse(packed);
    UnpackedCourse unpacked{root / course.at("folder").get<std::string>(), {.plain = course.at("plain")}};
    fs::create_directories(unpacked.folder);
    for (const auto& [name, text] : course.at("files").items()) {
        fs::create_directories((root / name).parent_path());
        std::ofstream(root / name) << text.get<std::string>();
    }
    for (const auto& [key, field] : text_settings)
        unpacked.settings.*field = course.at(key).get<std::string>();
    for (const auto& [key, field] : number_settings)
        if (course.contains(key)) unpacked.settings.*field = course.at(key).get<double>();
    return unpacked;
}

} // namespace koine
