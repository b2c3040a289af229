#include "classroom/workspace.hpp"

#include "parser/source/decode.hpp"

#include <algorithm>

namespace koine {

void Workspace::apply_settings() {
    if (!settings.encoding.empty() && !is_known_encoding(settings.encoding))
        fail_settings({}, Message("file.unknown_encoding").with("name", settings.encoding));
    catalog.set_encoding(settings.encoding);
    // A locale of the course's own is not known until the course is.
    const std::string& code = settings.messages.empty() ? settings.locale : settings.messages;
    if (std::ranges::count(catalog.locale_codes(), code) > 0) word_in(catalog.locale({code}));
    if (std::ranges::count(catalog.locale_codes(), settings.locale) > 0)
        catalog.expect_code_page(catalog.locale({settings.locale}).code_page());
}

Course Workspace::course_in(const std::filesystem::path& folder) {
    Course course = find_course(folder, catalog);
    for (const Reference& each :
         {Reference{settings.messages}, course.messages, Reference{settings.locale}, course.locale}) {
        if (!each) continue;
        word_in(catalog.locale(each, course.folders));
        break;
    }
    const bool names_locale = !settings.locale.empty() || course.locale;
    catalog.expect_code_page(names_locale ? chosen_locale(course).code_page() : "");
    if (!settings.limits.empty()) read_limits_file(settings.limits, course.limits);
    return course;
}

Choices Workspace::choices() const {
    return {{settings.dialect}, {settings.locale}, settings.encoding};
}

Guards Workspace::guards() const {
    constexpr double megabyte = 1 << 20;
    constexpr double most_memory = std::min(1e15, static_cast<double>(SIZE_MAX / 4));
    constexpr double most_depth = 1e7;
    Guards guards;
    if (settings.max_steps) guards.steps = static_cast<uint64_t>(*settings.max_steps);
    if (settings.max_memory)
        guards.memory = static_cast<size_t>(std::min(*settings.max_memory * megabyte, most_memory));
    if (settings.max_depth) guards.call_depth = static_cast<size_t>(std::min(*settings.max_depth, most_depth));
    return guards;
}

bool Workspace::is_program(const std::filesystem::path& file, const Course& course) {
    const std::string extension = file.has_extension() ? file.extension().string().substr(1) : "";
    return catalog.dialect_with_extension(extension, course.folders) ||
           chosen_dialect(course).file_extension == extension;
}

const Dialect& Workspace::chosen_dialect(const Course& course) {
    const Reference named = settings.dialect.empty() ? course.dialect : Reference{settings.dialect};
    return named ? catalog.dialect(named, course.folders) : catalog.default_dialect();
}

const Locale& Workspace::chosen_locale(const Course& course) {
    const Reference named = settings.locale.empty() ? course.locale : Reference{settings.locale};
    if (named) return catalog.locale(named, course.folders);
    const std::string& home = chosen_dialect(course).home_locale;
    return home.empty() ? catalog.fallback_locale() : catalog.locale({home}, course.folders);
}

void Workspace::speak(const Language& language, const Course& course) {
    const Reference named = settings.messages.empty() ? course.messages : Reference{settings.messages};
    word_in(named ? catalog.locale(named, course.folders) : language.locale(), &language.vocabulary);
}

void Workspace::word_in(const Locale& locale, const Vocabulary* vocabulary) {
    wording_ = Wording(locale, vocabulary);
    if (!settings.has_command_line) wording_.avoid_options();
}

Style Workspace::style(const Language& language) const {
    return language.vocabulary.style(wording_, settings.plain);
}

} // namespace koine
