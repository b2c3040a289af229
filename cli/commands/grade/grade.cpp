#include "classroom/marking/reports.hpp"
#include "classroom/returning/feedback.hpp"
#include "classroom/returning/worksheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/grade/workers.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "parser/source/decode.hpp"
#include "runtime/library/library.hpp"

#include <unistd.h>

namespace koine {
namespace {

/// The workers inherit these, and a mistake in the teacher's own files stops the marking before it starts.
void load_languages(const Course& course, Catalog& catalog) {
    for (const auto& dialect : catalog.dialect_names(course.folders))
        for (const auto& code : catalog.locale_codes(course.folders)) {
            const Dialect& each = catalog.dialect({dialect}, course.folders);
            const Locale& locale = catalog.locale({code}, course.folders);
            // The rarer pairs are left to the worker that needs one.
            const bool is_rare = (each.is_shipped && each.is_last_resort) || !locale.is_mixed_in();
            if (!is_rare) catalog.language(each, locale);
        }
    library();
}

void show_progress(size_t done, size_t count, const Wording& wording) {
    constexpr size_t width = 30;
    const size_t full = done * width / count;
    print_error("\r[" + std::string(full, '#') + std::string(width - full, '-') + "] " +
                wording(Message("grade.progress")
                            .with("done", static_cast<int64_t>(done))
                            .with("count", static_cast<int64_t>(count))));
}

/// What goes back to the learning platform has no place for doubts, so they are shown beside it.
std::string report_of(const std::vector<Marked>& results, const Assignment& assignment, const std::string& worksheet,
                      Context& context) {
    const Options& options = context.options;
    if (options.worksheet.empty() && options.format != "feedback")
        return report_marks(options.format, results, assignment, context.wording());
    print_error(list_of_doubts(results, context.wording()));
    if (options.worksheet.empty()) return feedback_archive(results, assignment, context);
    const auto filled = fill_worksheet(options.worksheet, worksheet, results, assignment, context);
    for (const Message& note : filled.notes)
        context.note({note});
    return filled.text;
}

} // namespace

void grade_command(Context& context) {
    const Options& options = context.options;
    Assignment assignment = open_assignment(options.files[0], context);
    assignment.require_filled_in();
    if (options.format == "markdown")
        fail_settings({}, Message("usage.needs_choice").with("name", "--format").with("value", options.format));
    if ((options.format == "feedback" && options.output.empty()) ||
        (!options.worksheet.empty() && !options.format.empty()))
        fail_settings({}, Message("grade.usage"));
    const std::string worksheet = options.worksheet.empty() ? "" : read_bytes(options.worksheet);
    if (options.max_steps) assignment.guards.steps = context.guards().steps;
    if (options.max_memory) assignment.guards.memory = context.guards().memory;
    assignment.guards.call_depth = context.guards().call_depth;
    assignment.seconds = options.timeout.value_or(assignment.seconds);
    const ScratchFolder scratch;
    const auto submissions = take_in(options.files[1], assignment, scratch);
    context.chosen_language(assignment.course);
    load_languages(assignment.course, context.catalog);

    const bool shows_progress = isatty(STDERR_FILENO) != 0;
    const auto results = mark_all(submissions, assignment, context, [&](size_t done) {
        if (shows_progress) show_progress(done, submissions.size(), context.wording());
    });
    if (shows_progress) print_error("\r\x1B[K");
    const std::string report = report_of(results, assignment, worksheet, context);
    save(options.output.empty() ? "-" : options.output, report);
}

} // namespace koine
