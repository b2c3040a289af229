#include "cli/shell/context.hpp"

#include "cli/shell/json_report.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/table.hpp"
#include "parser/locale/report.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/folder.hpp"

#include <unistd.h>

#include <iostream>

namespace koine {
namespace {

bool wants_colour() {
    const auto variable = [](const char* name) { return std::string_view(std::getenv(name) ? std::getenv(name) : ""); };
    return isatty(STDERR_FILENO) != 0 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

} // namespace

void Context::apply_options() {
    if (!options.encoding.empty() && !is_known_encoding(options.encoding))
        fail_settings({}, Message("file.unknown_encoding").with("name", options.encoding));
    catalog.set_encoding(options.encoding);
    // A locale of the course's own is not known until the course is.
    const std::string& code = options.messages.empty() ? options.locale : options.messages;
    if (std::ranges::count(catalog.locale_codes(), code) > 0) wording_ = Wording(catalog.locale({code}));
}

Course Context::course_in(const std::filesystem::path& folder) {
    Course course = find_course(folder, catalog);
    for (const Reference& each :
         {Reference{options.messages}, course.messages, Reference{options.locale}, course.locale}) {
        if (!each) continue;
        wording_ = Wording(catalog.locale(each, course.folders));
        break;
    }
    if (!options.limits.empty()) read_limits_file(options.limits, course.limits);
    return course;
}

Choices Context::choices() const {
    return {{options.dialect}, {options.locale}, options.encoding};
}

Guards Context::guards() const {
    constexpr double megabyte = 1 << 20;
    constexpr double most_memory = 1e15;
    constexpr double most_depth = 1e7;
    Guards guards;
    if (options.max_steps) guards.steps = static_cast<uint64_t>(*options.max_steps);
    if (options.max_memory) guards.memory = static_cast<size_t>(std::min(*options.max_memory * megabyte, most_memory));
    if (options.max_depth) guards.call_depth = static_cast<size_t>(std::min(*options.max_depth, most_depth));
    return guards;
}

Context::Opened Context::open(const std::string& file) {
    Course course = course_in(folder_of(file));
    Loader loader(catalog, choices(), course);
    Reading reading = file == "-" ? loader.load("<stdin>", read_bytes(std::cin, file)) : loader.load(file);
    speak(*reading.language, course);
    last_opened_ = reading.program;
    return {std::move(reading), std::move(course)};
}

bool Context::is_program(const std::filesystem::path& file, const Course& course) {
    const std::string extension = file.has_extension() ? file.extension().string().substr(1) : "";
    return catalog.dialect_with_extension(extension, course.folders) ||
           chosen_dialect(course).file_extension == extension;
}

const Dialect& Context::chosen_dialect(const Course& course) {
    const Reference named = options.dialect.empty() ? course.dialect : Reference{options.dialect};
    return named ? catalog.dialect(named, course.folders) : catalog.default_dialect();
}

const Locale& Context::chosen_locale(const Course& course) {
    const Reference named = options.locale.empty() ? course.locale : Reference{options.locale};
    return named ? catalog.locale(named, course.folders) : catalog.fallback_locale();
}

void Context::speak(const Language& language, const Course& course) {
    const Reference named = options.messages.empty() ? course.messages : Reference{options.messages};
    wording_ = Wording(named ? catalog.locale(named, course.folders) : language.locale(), &language.vocabulary);
}

Style Context::style(const Language& language) const {
    return language.vocabulary.style(wording_, options.plain);
}

void Context::note(const Diagnostic& diagnostic, std::string_view severity) {
    if (options.diagnostics == "json")
        json_diagnostics_.push_back(as_json_text(diagnostic, wording_, severity));
    else
        print_error(render(diagnostic, wording_, wants_colour()));
}

void Context::report(const Diagnostic& diagnostic) {
    note(diagnostic, "error");
    fail(diagnostic.blame);
}

bool Context::report_all(const std::vector<Diagnostic>& diagnostics) {
    const size_t most_shown = options.diagnostics == "json" ? 1000 : 25;
    for (size_t index = 0; index < diagnostics.size(); ++index) {
        if (index < most_shown) note(diagnostics[index], "error");
        fail(diagnostics[index].blame);
    }
    if (diagnostics.size() > most_shown)
        note({Message("report.more").with("count", static_cast<int64_t>(diagnostics.size() - most_shown))});
    return !diagnostics.empty();
}

void Context::fail(Blame blame) {
    if (status_ != static_cast<int>(Blame::settings) && (status_ == 0 || blame != Blame::limit))
        status_ = static_cast<int>(blame);
}

bool Context::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Failure& failure) {
        report(failure.diagnostic);
    } catch (const std::bad_alloc&) {
        report({Message("limit.out_of_memory"), {}, {}, Blame::limit});
    } catch (const std::exception&) {
        report({Message("report.internal"), {}, {}, Blame::settings});
    }
    return false;
}

int Context::finish() {
    if ((std::fflush(stdout) != 0 || std::ferror(stdout) != 0) && status_ == 0)
        report({Message("file.unwritable").with("file", "<stdout>"), {}, {}, Blame::settings});
    if (options.diagnostics == "json") print_error("[" + joined(json_diagnostics_, ",") + "]\n");
    return status_;
}

} // namespace koine
