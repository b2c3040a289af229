#include "classroom/reports/json_report.hpp"
#include "classroom/reports/table.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/saving.hpp"
#include "cli/shell/streams.hpp"
#include "parser/locale/collisions.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/scripts.hpp"
#include <nlohmann/json.hpp>

namespace koine {
namespace {

/// Every entry is empty, so the file works as it is and `--check` can tell what is left to do.
std::string blank_locale(const std::string& code, const Locale& fallback, const Wording& wording) {
    std::string text = "# " + wording("list.new_locale") + "\nformat: " + std::to_string(locale_format) + "\ncode: \"" +
                       code + "\"\nname: \"" + code + "\"\ndecimal_comma: false\n";
    for (const std::string section : {"keywords", "types", "functions", "methods", "texts", "messages"}) {
        text += "\n" + section + ":\n";
        for (const Yaml& entry : fallback.file().entries(section)) {
            // YAML would read a bare true or false as a Boolean.
            const std::string key(entry.key);
            text += "  " + (key == "true" || key == "false" ? '"' + key + '"' : key) + ":  # " + joined(entry.texts()) +
                    "\n";
        }
    }
    return text;
}

std::string as_yaml(const Yaml& map, const std::string& indent = {}) {
    std::string text;
    for (const Yaml& entry : map.entries()) {
        const bool is_bare = entry.key.find_first_not_of("abcdefghijklmnopqrstuvwxyz_.-") == std::string_view::npos &&
                             entry.key != "true" && entry.key != "false";
        text += indent + (is_bare ? std::string(entry.key) : to_text(entry.key)) + ":";
        if (entry.shape == Yaml::Shape::map)
            text += "\n" + as_yaml(entry, indent + "  ");
        else if (indent.empty() && entry.shape != Yaml::Shape::list)
            text += " " + entry.text() + "\n";
        else
            text += " " + (entry.shape == Yaml::Shape::list ? to_text(entry.texts()) : to_text(entry.value)) + "\n";
    }
    return text;
}

void write_new_locale(Context& context) {
    const Options& options = context.options;
    const auto is_allowed = [](unsigned char c) { return std::isalnum(c) != 0 || c == '-' || c == '_'; };
    if (!std::ranges::all_of(options.new_locale, is_allowed))
        fail_settings({}, Message("usage.needs_choice").with("name", "--new").with("value", options.new_locale));
    Catalog& catalog = context.catalog;
    const bool is_shipped = std::ranges::count(catalog.locale_codes(), options.new_locale) > 0 &&
                            catalog.locale({options.new_locale}).fallback();
    const std::string text = is_shipped
                                 ? as_yaml(catalog.locale({options.new_locale}).file())
                                 : blank_locale(options.new_locale, catalog.fallback_locale(), context.wording());
    const std::string file = options.output.empty() ? options.new_locale + ".yaml" : options.output;
    if (file == "-") return print(text);
    if (std::error_code error; std::filesystem::exists(file, error))
        fail_settings({}, Message("file.exists").with("file", file));
    save(file, text);
    print(context.wording()(Message("list.written").with("file", file)) + "\n");
}

void check_locale(const std::string& file, Context& context) {
    Catalog& catalog = context.catalog;
    const Course course = context.course_in(folder_of(file));
    const Locale& locale = catalog.locale({file}, course.folders);
    const auto missing = locale.missing_entries();
    if (!missing.empty())
        print(context.wording()(Message("list.missing").with("count", static_cast<int64_t>(missing.size()))) + "\n  " +
              joined(missing, "\n  ") + "\n");
    bool is_faulty = context.report_all(find_quoted_placeholders(locale));
    for (const auto& name : catalog.dialect_names(course.folders))
        is_faulty |=
            context.report_all(find_collisions(catalog.vocabulary(catalog.dialect({name}, course.folders), locale)));
    if (!is_faulty && missing.empty()) print(context.wording()(Message("list.fine").with("file", file)) + "\n");
}

} // namespace

void locales_command(Context& context) {
    const Options& options = context.options;
    if (!options.new_locale.empty()) return write_new_locale(context);
    if (options.check && options.files.empty()) fail_settings({}, Message("usage.needs_value").with("name", "--check"));
    for (const auto& file : options.files)
        context.attempt([&] { check_locale(file, context); });
    if (!options.files.empty()) return;

    const Course course = context.course_in(".");
    Table rows;
    for (const auto& code : context.catalog.locale_codes(course.folders)) {
        const Locale& locale = context.catalog.locale({code}, course.folders);
        rows.push_back({code, locale.is_right_to_left() ? isolated(locale.name()) : locale.name(),
                        context.wording()(Message("list.complete").with("count", locale.percent_complete())),
                        locale.is_reviewed() ? "" : context.wording()("list.unreviewed")});
    }
    print(aligned(rows));
}

} // namespace koine
