#include "classroom/marking/marking.hpp"

#include "classroom/marking/comparing.hpp"
#include "classroom/marking/main_file.hpp"
#include "classroom/marking/test_run.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <ctime>
#include <nlohmann/json.hpp>

namespace koine {
namespace {

namespace fs = std::filesystem;

struct Opened {
    std::string file, source;
    std::vector<Message> doubts;
    Reading reading;
};

/// Fills in as much as it gets to.
void open_submission(const Submission& submission, const Assignment& assignment, Workspace& workspace, Opened& opened) {
    if (submission.parts.empty()) fail_program({}, Message("grade.not_handed_in"));
    const std::clock_t start = std::clock();
    const ReadingGuard guard{assignment.guards.memory, [&] {
                                 return assignment.seconds > 0 &&
                                        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC > assignment.seconds;
                             }};
    const auto& [path, own_name] = submission.parts.front();
    const bool is_folder = own_name.empty();
    const fs::path file = is_folder ? main_file_in(path, assignment, workspace, opened.doubts) : path;
    opened.file = is_folder ? submitted_name(file).lexically_relative(path).string() : own_name;
    if (std::error_code error; !fs::is_regular_file(fs::symlink_status(file, error)))
        fail_program({}, Message("file.not_allowed").with("file", file.filename().string()));
    if (looks_binary(read_bytes(file))) fail_program({}, Message("file.binary").with("file", opened.file));
    // Beside a single file lie the other students'.
    guard.watch([&] { opened.reading = read_submitted(file, is_folder, assignment, workspace); });
    constexpr size_t longest_shown = 64 << 10;
    opened.source = opened.reading.source->text().substr(0, longest_shown);
    if (submitted_name(file) != file && opened.reading.source->text() != decode(read_bytes(file), {}))
        opened.doubts.emplace_back("grade.heading");
    const bool has_program_name = workspace.is_program(file, assignment.course);
    if (!has_program_name && (!opened.reading.runs() || !opened.reading.findings.unknown_names.empty()))
        opened.doubts.push_back(Message("grade.perhaps_no_program").with("file", opened.file));
}

std::string in_words(const Diagnostic& diagnostic, const Wording& wording) {
    std::string place;
    if (const Span& where = diagnostic.location; where.file)
        place = fs::path(where.file->name()).filename().string() + ":" + std::to_string(where.line()) + ": ";
    constexpr size_t longest_detail = 600;
    const std::string sentence = wording(diagnostic.message);
    return place + (sentence.size() > longest_detail ? excerpt(to_utf32(sentence), 0) : sentence);
}

} // namespace

double Marked::points(const Assignment& assignment) const {
    double sum = 0;
    for (size_t test = 0; test < verdicts.size(); ++test)
        sum += verdicts[test].passed() ? assignment.tests[test].points : 0;
    return sum;
}

void Marked::take(const Json& event) {
    if (event.contains("code"))
        return verdicts.push_back({event.at("code"), event.at("detail"), event.at("for_pupil")});
    if (!verdicts.empty()) return;
    file = event.at("file");
    locale = event.at("locale");
    source = event.at("source");
    doubts = event.at("doubts").get<std::vector<std::string>>();
}

void Marked::note_crash(const Wording& wording) {
    const std::string words = wording("grade.crashed");
    verdicts.push_back({"grade.crashed", words, words});
    if (std::ranges::count(doubts, words) == 0) doubts.push_back(words);
}

void mark(const Submission& submission, const Assignment& assignment, size_t first, Workspace& workspace,
          const TimedRun& timed, const std::function<void(const Json&)>& hand_on) {
    Opened opened{.doubts = submission.doubts};
    std::optional<Tester> tester;
    std::optional<Diagnostic> unfit;
    try {
        open_submission(submission, assignment, workspace, opened);
        tester.emplace(opened.reading, assignment, workspace, timed);
    } catch (const Failure& failure) {
        unfit = failure.diagnostic;
        if (!opened.reading.language) opened.doubts.push_back(unfit->message);
    }
    const Language* language = opened.reading.language;
    const Wording for_teacher =
        tester ? Wording(workspace.wording().locale(), &language->vocabulary) : workspace.wording();
    Wording for_pupil = language ? Wording(language->locale(), &language->vocabulary) : workspace.wording();
    for_pupil.avoid_options();
    std::vector<std::string> doubts;
    for (const Message& doubt : opened.doubts)
        doubts.push_back(for_teacher(doubt));
    hand_on(
        {{"file", opened.file}, {"locale", for_pupil.locale().code()}, {"source", opened.source}, {"doubts", doubts}});
    for (const Test& test : std::span(assignment.tests).subspan(first)) {
        const auto failure = tester ? tester->run(test).failure : unfit;
        hand_on({{"code", failure ? failure->message.id : ""},
                 {"detail", failure ? in_words(*failure, for_teacher) : ""},
                 {"for_pupil", failure ? in_words(*failure, for_pupil) : ""}});
    }
}

} // namespace koine
