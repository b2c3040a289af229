#include "classroom/marking/marking.hpp"

#include "classroom/marking/comparing.hpp"
#include "classroom/marking/main_file.hpp"
#include "classroom/marking/requirements.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/host/memory_host.hpp"
#include "runtime/limits/limited_run.hpp"

#include <algorithm>
#include <ctime>

namespace koine {
namespace {

namespace fs = std::filesystem;

constexpr size_t spare_output = size_t{1} << 20;

Reading read_submission(const fs::path& submission, const Assignment& assignment, Workspace& workspace) {
    std::error_code error;
    const bool is_folder = fs::is_directory(fs::symlink_status(submission, error));
    const fs::path file = is_folder ? main_file_in(submission, assignment, workspace) : submission;
    if (!fs::is_regular_file(fs::symlink_status(file, error)))
        fail_program({}, Message("file.not_allowed").with("file", file.filename().string()));
    Choices choices = workspace.choices();
    choices.header_may_name_files = false;
    choices.allows_imports = is_folder; // Beside a single file lie the other students'.
    const std::clock_t start = std::clock();
    const ReadingGuard guard{assignment.guards.memory, [&] {
                                 return assignment.seconds > 0 &&
                                        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC > assignment.seconds;
                             }};
    Reading reading;
    guard.watch([&] { reading = Loader(workspace.catalog, choices, assignment.course).load(file); });
    if (!reading.runs()) throw Failure(reading.findings.errors.front());
    const auto met = assignment.required.empty() ? std::set<std::string>() : requirements_met(*reading.program);
    for (const auto& name : assignment.required)
        if (!met.contains(name)) fail_program({}, Message("grade.lacks").with("name", name));
    return reading;
}

Verdict verdict_of(const Diagnostic& diagnostic, const Wording& wording) {
    std::string place;
    if (const Span& where = diagnostic.location; where.file)
        place = fs::path(where.file->name()).filename().string() + ":" + std::to_string(where.line()) + ": ";
    constexpr size_t longest_detail = 600;
    const std::string sentence = wording(diagnostic.message);
    return {diagnostic.message.id,
            place + (sentence.size() > longest_detail ? excerpt(to_utf32(sentence), 0) : sentence)};
}

Verdict run_test(const Reading& reading, const Test& test, const Assignment& assignment, const Wording& wording,
                 const TimedRun& timed) {
    try {
        MemoryHost host(test.input, 2 * test.output.size() + spare_output);
        for (const auto& [name, content] : test.files)
            host.write_file(name, content, WriteMode::overwrite);
        Vm vm(host, reading.language->vocabulary.style(wording, true), assignment.guards);
        timed(vm, assignment.seconds, [&] { run_within(assignment.course.limits, vm, reading.program); });
        require_same_output(host.output(), test.output);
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
