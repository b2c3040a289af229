#include "classroom/marking/reports.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/grade/workers.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "parser/source/folder.hpp"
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

} // namespace

void grade_command(Context& context) {
    const Options& options = context.options;
    Assignment assignment =
        read_assignment(options.files[0], context.course_in(folder_of(options.files[0])), context.catalog);
    if (options.max_steps) assignment.guards.steps = context.guards().steps;
    if (options.max_memory) assignment.guards.memory = context.guards().memory;
    assignment.guards.call_depth = context.guards().call_depth;
    assignment.seconds = options.timeout.value_or(assignment.seconds);
    const auto submissions = find_submissions(options.files[1]);
    context.chosen_language(assignment.course);
    load_languages(assignment.course, context.catalog);

    const bool shows_progress = isatty(STDERR_FILENO) != 0;
    const auto results = mark_all(submissions, assignment, context, [&](size_t done) {
        const auto progress = Message("grade.progress")
                                  .with("done", static_cast<int64_t>(done))
                                  .with("count", static_cast<int64_t>(submissions.size()));
        if (shows_progress) print_error("\r" + context.wording()(progress));
    });
    if (shows_progress) print_error("\r\x1B[K");
    const std::string report = report_marks(options.format, results, assignment, context.wording());
    save(options.output.empty() ? "-" : options.output, report);
}

} // namespace koine
