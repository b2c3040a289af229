#include "classroom/recognition.hpp"
#include <utility>

namespace koine {
namespace {

enum class Fit : uint8_t { unreadable, mistaken, doubtful, good };

Fit fit_of(const Reading& reading) {
    if (!reading.program) return Fit::unreadable;
    if (!reading.runs()) return Fit::mistaken;
    return reading.findings.unknown_names.empty() ? Fit::good : Fit::doubtful;
}

} // namespace

Reading recognise(const std::string& name, std::string_view bytes, const Language& current, const Course& course,
                  Catalog& catalog) {
    const auto read = [&](const Course& within, const Language* language) {
        const Choices choices{.header_may_name_files = false, .allows_imports = false, .language = language};
        return Loader(catalog, choices, within).load(name.empty() ? "program" : name, bytes);
    };
    Reading best = read(course, &current);
    const Header header = read_header(*best.source, catalog.locale_codes(course.folders));
    const std::string extension = std::filesystem::path(name).extension().string();
    bool is_labelled = header.dialect || header.locale ||
                       (!extension.empty() && catalog.dialect_with_extension(extension.substr(1), course.folders));

    Course open_course = course;
    open_course.dialect = open_course.locale = {};
    for (const Course* within : {&course, &std::as_const(open_course)}) {
        if (!is_labelled && fit_of(best) == Fit::good) break;
        try {
            Reading other = read(*within, nullptr);
            const bool gets_further = !best.program && other.understood > best.understood;
            if (std::exchange(is_labelled, false) || fit_of(other) > fit_of(best) || gets_further) best = std::move(other);
        } catch (const Failure&) {
            // Two readings fit equally well, so there is no reason to leave the current one.
        }
    }
    return best;
}

} // namespace koine
