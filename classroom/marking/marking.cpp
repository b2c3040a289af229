#include "classroom/marking/marking.hpp"

#include "classroom/marking/requirements.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/host/memory_host.hpp"
#include "runtime/limits/limited_run.hpp"

#include <algorithm>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr size_t spare_output = size_t{1} << 20;
constexpr size_t longest_quoted = 120;

/// The only program in a student's folder, or the one called "main" or like the assignment's file.
fs::path program_in(const fs::path& folder, const Assignment& assignment, Workspace& workspace) {
    auto files = files_below(folder);
    const auto is_program = [&](const fs::path& file) { return workspace.is_program(file, assignment.course); };
    if (std::ranges::any_of(files, is_program)) std::erase_if(files, std::not_fn(is_program));
    std::erase_if(files, [](const fs::path& file) { return file.extension() == ".yaml"; });
    if (files.size() == 1) return files.front();
    for (const auto& wanted : {assignment.file.stem(), fs::path("main")})
        for (const auto& file : files)
            if (file.stem() == wanted || file.stem().stem() == wanted) return file;
    fail_program({}, Message(files.empty() ? "grade.no_program" : "grade.several_programs"));
}

Reading read_submission(const fs::path& submission, const Assignment& assignment, Workspace& workspace) {
    std::error_code error;
    const bool is_folder = fs::is_directory(fs::symlink_status(submission, error));
    const fs::path file = is_folder ? program_in(submission, assignment, workspace) : submission;
    if (!fs::is_regular_file(fs::symlink_status(file, error)))
        fail_program({}, Message("file.not_allowed").with("file", file.filename().string()));
    Choices choices = workspace.choices();
    choices.header_may_name_files = false;
    choices.allows_imports = is_folder; // Beside a single file lie the other students'.
    Reading reading = Loader(workspace.catalog, choices, assignment.course).load(file);
    if (!reading.runs()) throw Failure(reading.findings.errors.front());
    const auto met = assignment.required.empty() ? std::set<std::string>() : requirements_met(*reading.program);
    for (const auto& name : assignment.required)
        if (!met.contains(name)) fail_program({}, Message("grade.lacks").with("name", name));
    return reading;
}

std::vector<std::string> trimmed_lines(std::string_view text) {
    std::vector<std::string> lines;
    for (size_t start = 0; start < text.size();) {
        const auto line = text.substr(start, text.find('\n', start) - start);
        lines.push_back(to_nfc(line.substr(0, line.find_last_not_of(" \t\r") + 1)));
        start += line.size() + 1;
    }
    while (!lines.empty() && lines.back().empty())
        lines.pop_back();
    return lines;
}

std::string shortened(std::string_view text) {
    size_t end = 0;
    for (size_t count = 0; count < longest_quoted && end < text.size(); ++count)
        next_code_point(text, end);
    return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

void compare(const std::string& output, const Test& test) {
    const auto found = trimmed_lines(output);
    const auto wanted = trimmed_lines(test.output);
    const auto [ours, theirs] = std::ranges::mismatch(found, wanted);
    if (ours == found.end() && theirs == wanted.end()) return;
    const auto shown = [](auto line, auto end) {
        return line == end ? Message("grade.nothing") : quote(shortened(*line));
    };
    fail_program({}, Message("grade.differs")
                         .with("line", ours - found.begin() + 1)
                         .with("wanted", shown(theirs, wanted.end()))
                         .with("found", shown(ours, found.end())));
}

Verdict verdict_of(const Diagnostic& diagnostic, const Wording& wording) {
    std::string place;
    if (const Span& where = diagnostic.location; where.file)
        place = fs::path(where.file->name()).filename().string() + ":" + std::to_string(where.line()) + ": ";
    constexpr size_t longest_detail = 600;
    const std::string sentence = wording(diagnostic.message);
    return {diagnostic.message.id, place + (sentence.size() > longest_detail ? shortened(sentence) : sentence)};
}

Verdict run_test(const Reading& reading, const Test& test, const Assignment& assignment, const Wording& wording,
                 const TimedRun& timed) {
    try {
        MemoryHost host(test.input, 2 * test.output.size() + spare_output);
        Vm vm(host, reading.language->vocabulary.style(wording, true), assignment.guards);
        timed(vm, assignment.seconds, [&] { run_within(assignment.course.limits, vm, reading.program); });
        compare(host.output(), test);
    } catch (const Failure& failure) {
        return verdict_of(failure.diagnostic, wording);
    }
    return {};
}

} // namespace

double Marked::points(const Assignment& assignment) const {
    double sum = 0;
    for (size_t test = 0; test < verdicts.size(); ++test)
        sum += verdicts[test].passed() ? assignment.tests[test].points : 0;
    return sum;
}

void mark(const fs::path& submission, const Assignment& assignment, size_t first, Workspace& workspace,
          const TimedRun& timed, const std::function<void(const Verdict&)>& hand_on) {
    std::optional<Reading> reading;
    Verdict unreadable;
    try {
        reading = read_submission(submission, assignment, workspace);
    } catch (const Failure& failure) {
        unreadable = verdict_of(failure.diagnostic, workspace.wording());
    }
    const Wording wording(workspace.wording().locale(), reading ? &reading->language->vocabulary : nullptr);
    for (const Test& test : std::span(assignment.tests).subspan(first))
        hand_on(reading ? run_test(*reading, test, assignment, wording, timed) : unreadable);
}

} // namespace koine
