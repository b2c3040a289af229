#include "classroom/recognition.hpp"
#include <algorithm>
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

    // False where two readings fit equally well.
    const auto consider = [&](const Course& within) {
        if (!is_labelled && fit_of(best) == Fit::good) return true;
        try {
            Reading other = read(within, nullptr);
            const bool gets_further = !best.program && other.understood > best.understood;
            if (std::exchange(is_labelled, false) || fit_of(other) > fit_of(best) || gets_further)
                best = std::move(other);
            return true;
        } catch (const Failure&) {
            return false;
        }
    };
    Course open_course = course;
    open_course.dialect = open_course.locale = {};
    if (course.dialect || course.locale) consider(course);
    if (consider(open_course)) return best;
    // A command would ask. An editor shows its choice, which is one click to change.
    auto dialects = catalog.dialect_names(course.folders);
    std::stable_partition(dialects.begin(), dialects.end(), [&](const std::string& each) {
        return !catalog.dialect({each}, course.folders).is_last_resort;
    });
    for (const auto& dialect : dialects) {
        open_course.dialect = {dialect};
        consider(open_course);
    }
    return best;
}

} // namespace koine
