#include "classroom/reports/table.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/streams.hpp"
#include "parser/locale/collisions.hpp"
#include "parser/print/form_trial.hpp"
#include "parser/source/folder.hpp"

namespace koine {
namespace {

void check_dialect(const std::string& file, Context& context) {
    Catalog& catalog = context.catalog;
    const Course course = context.course_in(folder_of(file));
    const Dialect& dialect = catalog.dialect({file}, course.folders);
    for (const auto& code : catalog.locale_codes(course.folders)) {
        const Locale& locale = catalog.locale({code}, course.folders);
        if (context.report_all(find_collisions(catalog.vocabulary(dialect, locale)))) return;
    }
    for (const Builtin& builtin : dialect.builtins)
        dialect.definition_of(builtin);
    const Language& language = catalog.language(dialect, catalog.fallback_locale());
    if (context.report_all(find_unreadable_forms(language.vocabulary, language.grammar))) return;
    print(context.wording()(Message("list.fine").with("file", file)) + "\n");
}

} // namespace

void dialects_command(Context& context) {
    const Options& options = context.options;
    if (options.check && options.files.empty()) fail_settings({}, Message("usage.needs_value").with("name", "--check"));
    for (const auto& file : options.files)
        context.attempt([&] { check_dialect(file, context); });
    if (!options.files.empty()) return;

    const Course course = context.course_in(".");
    Table rows;
    for (const auto& name : context.catalog.dialect_names(course.folders)) {
        const Dialect& dialect = context.catalog.dialect({name}, course.folders);
        const bool has_parent = dialect.lineage.size() > 2;
        rows.push_back(
            {name, "." + dialect.file_extension, has_parent ? "← " + dialect.lineage[1]->at("name").text() : ""});
    }
    print(aligned(rows));
}

} // namespace koine
