#include "classroom/marking/main_file.hpp"

#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>

namespace koine {
namespace {

namespace fs = std::filesystem;

fs::path lower_case_name(const fs::path& file) {
    return to_lower(to_nfc(file.filename().string()));
}

/// A text file could as well be the task, or data.
bool reads_as_program(const fs::path& file, const Assignment& assignment, Workspace& workspace) {
    constexpr size_t largest_tried = size_t{64} << 10;
    if (std::error_code error; fs::file_size(file, error) > largest_tried) return false;
    Choices choices = workspace.choices();
    choices.header_may_name_files = choices.allows_imports = false;
    try {
        const Reading reading = Loader(workspace.catalog, choices, assignment.course).load(file);
        return reading.runs() && reading.findings.unknown_names.empty() &&
               std::ranges::any_of(reading.program->root->parts, [](Part part) { return !part.node->parts.empty(); });
    } catch (const Failure&) {
        return false;
    }
}

} // namespace

fs::path main_file_in(const fs::path& folder, const Assignment& assignment, Workspace& workspace) {
    const std::array wanted = {lower_case_name(assignment.file).stem().string(), std::string("main")};
    // Less is better: how unlike a program it is, its name, its depth, and how much follows the name.
    std::map<std::tuple<int, size_t, ptrdiff_t, ptrdiff_t>, std::vector<fs::path>> ranked;
    for (const fs::path& file : files_below(folder)) {
        const fs::path name = lower_case_name(file);
        if (name.extension() == ".yaml" || is_course_file(file)) continue;
        const auto is_name = [&](const std::string& each) { return (name.string() + ".").starts_with(each + "."); };
        const auto naming = static_cast<size_t>(std::ranges::find_if(wanted, is_name) - wanted.begin());
        const bool is_named = naming < wanted.size();
        const bool is_text = name.extension() == ".txt";
        const bool is_program = workspace.is_program(is_text ? name.stem() : name, assignment.course) ||
                                workspace.is_program(name, assignment.course) ||
                                (is_text && is_named && reads_as_program(file, assignment, workspace));
        const int unlikeness = is_program ? 0 : is_text || !name.has_extension() ? 1 : 2;
        ranked[{unlikeness, naming, is_named ? std::distance(file.begin(), file.end()) : 0,
                is_named ? std::ranges::count(name.string(), '.') : 0}]
            .push_back(file);
    }
    if (ranked.empty()) fail_program({}, Message("grade.no_program"));
    const auto& best = ranked.begin()->second;
    if (best.size() == 1) return best.front();
    std::vector<std::string> names;
    for (const fs::path& file : best)
        names.push_back(file.lexically_relative(folder).string());
    fail_program({}, Message("grade.several_programs").with("choices", quote_each(names)));
}

} // namespace koine
