#include "classroom/marking/main_file.hpp"

#include "classroom/intake/documents.hpp"
#include "classroom/recognition.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <tuple>

namespace koine {
namespace {

namespace fs = std::filesystem;

fs::path lower_case_name(const fs::path& file) {
    return to_lower(to_nfc(file.filename().string()));
}

/// Takes the number out of `sort (2).txt`. 0 if there is none.
int take_copy_number(std::string& name) {
    const size_t open = name.rfind('(');
    int number = 0;
    if (open == std::string::npos || open == 0) return 0;
    const char* end = std::from_chars(name.data() + open + 1, name.data() + name.size(), number).ptr;
    const size_t first = open - (name[open - 1] == ' ' ? 1 : 0);
    if (number <= 0 || *end != ')') return 0;
    name.erase(first, end + 1 - (name.data() + first));
    return number;
}

bool is_sound(const Reading& reading) {
    return reading.runs() && reading.findings.unknown_names.empty() &&
           std::ranges::any_of(reading.program->root->parts, [](Part part) { return !part.node->parts.empty(); });
}

/// A text file could as well be the task, or data.
bool reads_as_program(const fs::path& file, const Assignment& assignment, Workspace& workspace) {
    constexpr size_t largest_tried = size_t{64} << 10;
    if (std::error_code error; fs::file_size(file, error) > largest_tried) return false;
    try {
        return is_sound(read_submitted(file, false, assignment, workspace));
    } catch (const Failure&) {
        return false;
    }
}

} // namespace

fs::path main_file_in(const fs::path& folder, const Assignment& assignment, Workspace& workspace,
                      std::vector<Message>& doubts) {
    const std::array wanted = {lower_case_name(assignment.file).stem().string(), std::string("main")};
    // Less is better: how unlike a program it is, its name, its depth, and how much follows the name.
    std::map<std::tuple<int, size_t, ptrdiff_t, ptrdiff_t>, std::vector<fs::path>> ranked;
    for (const fs::path& file : files_below(folder)) {
        std::string plain_name = lower_case_name(file);
        take_copy_number(plain_name);
        const fs::path name = plain_name;
        if (name.extension() == ".yaml" || is_course_file(file)) continue;
        const auto is_name = [&](const std::string& each) { return (name.string() + ".").starts_with(each + "."); };
        const auto naming = static_cast<size_t>(std::ranges::find_if(wanted, is_name) - wanted.begin());
        const bool is_named = naming < wanted.size();
        const bool is_text = name.extension() == ".txt";
        const bool is_program = workspace.is_program(is_text ? name.stem() : name, assignment.course) ||
                                workspace.is_program(name, assignment.course) ||
                                (is_text && is_named && reads_as_program(file, assignment, workspace));
        const bool may_be_program = is_text || !name.has_extension();
        const int unlikeness = is_program                                      ? 0
                               : !may_be_program                               ? 3
                               : reads_as_program(file, assignment, workspace) ? 1
                                                                               : 2;
        ranked[{unlikeness, naming, is_named ? std::distance(file.begin(), file.end()) : 0,
                is_named ? std::ranges::count(name.string(), '.') : 0}]
            .push_back(file);
    }
    if (ranked.empty()) fail_program({}, Message("grade.no_program"));
    const auto& best = ranked.begin()->second;
    if (best.size() == 1) return best.front();
    std::vector<std::string> names;
    std::set<std::string> originals;
    std::map<int, fs::path> copies;
    for (const fs::path& file : best) {
        std::string name = names.emplace_back(submitted_name(file).lexically_relative(folder).string());
        copies[take_copy_number(name)] = file;
        originals.insert(name);
    }
    if (originals.size() == 1) {
        doubts.push_back(Message("grade.copies").with("choices", quote_each(names)));
        return copies.rbegin()->second;
    }
    fail_program({}, Message("grade.several_programs").with("choices", quote_each(names)));
}

fs::path submitted_name(const fs::path& file) {
    return file.extension() == ".txt" && is_document(file.stem()) ? file.parent_path() / file.stem() : file;
}

Reading read_submitted(const fs::path& file, bool may_import, const Assignment& assignment, Workspace& workspace) {
    Choices choices = workspace.choices();
    choices.header_may_name_files = false;
    choices.allows_imports = may_import;
    const std::string bytes = read_bytes(file);
    const auto read = [&](const std::string& text) {
        try {
            return Loader(workspace.catalog, choices, assignment.course).load(submitted_name(file), text);
        } catch (const Failure& failure) {
            // Pasted text has no extension to tell dialects apart by, so the course's or the default one goes first.
            if (failure.diagnostic.message.id != "file.unclear_dialect" || submitted_name(file) == file) throw;
            return recognise(submitted_name(file).filename().string(), text,
                             workspace.chosen_language(assignment.course), assignment.course, workspace.catalog);
        }
    };
    Reading whole = read(bytes);
    constexpr int longest_heading = 4;
    size_t start = 0;
    for (int lines = 1; submitted_name(file) != file && !is_sound(whole) && lines <= longest_heading; ++lines) {
        if ((start = bytes.find('\n', start) + 1) == 0) break;
        if (Reading rest = read(std::string(lines, '\n') + bytes.substr(start)); is_sound(rest)) return rest;
    }
    return whole;
}

} // namespace koine
