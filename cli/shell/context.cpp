#include "cli/shell/context.hpp"

#include "classroom/reports/json_report.hpp"
#include "classroom/reports/table.hpp"
#include "cli/shell/streams.hpp"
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

Context::Opened Context::open(const std::string& file) {
    Course course = course_in(folder_of(file));
    Loader loader(catalog, choices(), course);
    const std::string bytes = file == "-" ? read_bytes(std::cin, file) : read_bytes(file);
    opened_at_ = std::chrono::steady_clock::now();
    const ReadingGuard guard{options.max_memory ? std::optional(guards().memory) : std::nullopt,
                             [&] { return options.timeout && seconds_since_opening() > *options.timeout; }};
    Reading reading;
    guard.watch([&] { reading = loader.load(file == "-" ? "<stdin>" : file, bytes); });
    speak(*reading.language, course);
    last_opened_ = reading.program;
    return {std::move(reading), std::move(course)};
}

double Context::seconds_since_opening() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - opened_at_).count();
}

std::optional<double> Context::seconds_left() const {
    constexpr double moment = 1e-3;
    if (!options.timeout) return std::nullopt;
    return std::max(*options.timeout - seconds_since_opening(), moment);
}

void Context::note(const Diagnostic& diagnostic, std::string_view severity) {
    if (options.diagnostics == "json")
        json_diagnostics_.push_back(as_json_text(diagnostic, wording(), severity));
    else
        print_error(render(diagnostic, wording(), wants_colour(), severity == "warning"));
}

void Context::warn(const std::vector<Diagnostic>& warnings) {
    for (const Diagnostic& warning : warnings)
        note(warning, "warning");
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
    flush_output();
    if (status_ == 0) attempt(require_working_output);
    if (options.diagnostics == "json") print_error("[" + joined(json_diagnostics_, ",") + "]\n");
    return status_;
}

void refuse_to_save_over(const std::filesystem::path& picture, const std::filesystem::path& program) {
    std::error_code error;
    const bool is_svg =
        picture.empty() || picture == "-" || picture.extension() == ".svg" || picture.extension() == ".SVG";
    if (!is_svg || std::filesystem::equivalent(picture, program, error))
        fail_settings({}, Message("usage.needs_svg").with("file", picture.string()));
}

} // namespace koine
