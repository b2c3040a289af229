#include "classroom/intake/layouts.hpp"

#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <charconv>

namespace koine {
namespace {

namespace fs = std::filesystem;

bool is_folder(const fs::path& path) {
    std::error_code error;
    return fs::is_directory(fs::symlink_status(path, error));
}

/// `NAME_ID_assignsubmission_KIND`, and for a file that is not in a folder, `_FILE`.
std::vector<Submission> from_moodle(const std::vector<fs::path>& entries, const Assignment& assignment) {
    constexpr std::string_view mark = "_assignsubmission_";
    std::map<std::string, Submission> by_id;
    std::vector<Submission> all;
    for (const fs::path& entry : entries) {
        const std::string name = entry.filename().string();
        const size_t at = name.find(mark);
        const size_t before_id =
            at == std::string::npos || at == 0 ? std::string::npos : name.find_last_not_of("0123456789", at - 1);
        if (before_id == std::string::npos || before_id + 1 == at || name[before_id] != '_') {
            all.push_back(single_submission(entry, assignment));
            continue;
        }
        const std::string id = name.substr(before_id + 1, at - before_id - 1);
        const size_t after_kind = name.find('_', at + mark.size());
        const std::string own_name =
            after_kind == std::string::npos ? name.substr(at + mark.size()) : name.substr(after_kind + 1);
        by_id.try_emplace(id, Submission{name.substr(0, before_id), {}, id})
            .first->second.parts.push_back({entry, is_folder(entry) ? "" : own_name});
    }
    for (auto& [id, submission] : by_id)
        all.push_back(std::move(submission));
    return all;
}

/// Of a folder called like "Version 2", in any language.
std::optional<int> version_of(const fs::path& folder) {
    const std::string name = folder.filename().string();
    const size_t first = name.find_first_of("0123456789");
    int number = 0;
    if (first == std::string::npos || !is_folder(folder)) return std::nullopt;
    const char* end = std::from_chars(name.data() + first, name.data() + name.size(), number).ptr;
    const bool ends_name = *end == 0 && first > 1 && name[first - 1] == ' ' && is_name(name.substr(0, first - 1));
    return ends_name || (first == 0 && std::string_view(end).starts_with(". ")) ? std::optional(number) : std::nullopt;
}

bool holds_versions(const fs::path& folder) {
    const auto entries = is_folder(folder) ? entries_of(folder) : std::vector<fs::path>();
    return !entries.empty() &&
           std::ranges::all_of(entries, [](const fs::path& each) { return version_of(each).has_value(); });
}

/// The folder of `PUPIL/ASSIGNMENT/VERSION`, which may lie beside that of the pupils' working files.
std::optional<fs::path> teams_folder(const fs::path& folder, int depth) {
    std::vector<fs::path> inner = entries_of(folder);
    std::erase_if(inner, [](const fs::path& each) { return !is_folder(each); });
    // The deeper first, since an assignment may be called like a version.
    for (const fs::path& each : depth > 0 && inner.size() <= 2 ? inner : std::vector<fs::path>())
        if (auto found = teams_folder(each, depth - 1)) return found;
    const auto has_handed_in = [](const fs::path& pupil) {
        return std::ranges::any_of(entries_of(pupil), holds_versions);
    };
    if (const auto count = std::ranges::count_if(inner, has_handed_in); count > 0 && 2 * count >= std::ssize(inner))
        return folder;
    return std::nullopt;
}

/// Between spaces, so that "week 1" is not in "week 10". Teams drops signs that a file's name cannot have.
std::string as_words(std::string_view name) {
    std::string words = " ";
    bool was_digit = false;
    for (const char32_t character : to_utf32(fold_case(to_nfc(name)) + " ")) {
        const bool is_digit = is_any_digit(character), is_wordy = is_digit || is_letter(character);
        if ((!is_wordy || is_digit != std::exchange(was_digit, is_digit)) && !words.ends_with(' ')) words += ' ';
        if (is_wordy) append_utf8(words, character);
    }
    return words;
}

/// Empty if none is called like it.
std::string folder_name_of(const Assignment& assignment, const std::set<std::string>& names) {
    const fs::path file = fs::absolute(assignment.file).lexically_normal();
    for (const bool is_exact : {true, false})
        for (const std::string& own : {assignment.name, file.stem().string(), file.parent_path().filename().string()}) {
            std::vector<std::string> fitting;
            std::ranges::copy_if(names, std::back_inserter(fitting), [&](const std::string& name) {
                const std::string ours = as_words(own), theirs = as_words(name);
                return is_exact ? ours == theirs
                                : own == assignment.name && (ours.starts_with(theirs) || theirs.starts_with(ours));
            });
            if (fitting.size() == 1) return fitting.front();
        }
    return {};
}

std::vector<Submission> from_teams(const fs::path& folder, const Assignment& assignment) {
    std::set<std::string> names;
    std::vector<fs::path> pupils = entries_of(folder);
    std::erase_if(pupils, [](const fs::path& each) { return !is_folder(each); });
    for (const fs::path& pupil : pupils)
        for (const fs::path& each : entries_of(pupil))
            if (holds_versions(each)) names.insert(each.filename().string());
    const std::string called = folder_name_of(assignment, names);
    if (called.empty() && names.size() > 1)
        fail_settings({}, Message("grade.which_assignment")
                              .with("name", assignment.name)
                              .with("choices", quote_each(std::vector(names.begin(), names.end()))));
    const std::string wanted = called.empty() ? *names.begin() : called;

    std::vector<Submission> all;
    for (const fs::path& pupil : pupils) {
        Submission& submission = all.emplace_back(Submission{pupil.filename().string(), {}});
        if (!holds_versions(pupil / wanted)) continue;
        submission.parts.push_back({std::ranges::max(entries_of(pupil / wanted), {}, version_of), ""});
        if (called.empty()) submission.doubts.push_back(Message("grade.other_name").with("name", wanted));
    }
    return all;
}

} // namespace

std::vector<fs::path> entries_of(const fs::path& folder) {
    std::vector<fs::path> found;
    std::error_code error;
    for (const auto& entry : fs::directory_iterator(folder, error))
        if (const fs::path& path = entry.path();
            !is_clutter(path) && !is_course_file(path) && path.extension() != ".yaml" && path.extension() != ".yml")
            found.push_back(path);
    std::sort(found.begin(), found.end());
    return found;
}

Submission single_submission(const fs::path& path, const Assignment& assignment) {
    const std::string name = path.filename().string();
    const std::string prefix = assignment.file.stem().string() + ".";
    const bool is_handed_in =
        assignment.format > 1 && name.starts_with(prefix) && std::ranges::count(name.substr(prefix.size()), '.') == 2;
    return {is_handed_in ? name.substr(prefix.size(), name.find('.', prefix.size()) - prefix.size()) : name,
            {{path, is_folder(path) ? "" : name}}};
}

std::vector<Submission> submissions_in(const fs::path& folder, const Assignment& assignment) {
    const auto teams = teams_folder(folder, 2);
    auto all = teams ? from_teams(*teams, assignment) : from_moodle(entries_of(folder), assignment);
    std::ranges::stable_sort(all, {}, &Submission::name);
    return all;
}

} // namespace koine
