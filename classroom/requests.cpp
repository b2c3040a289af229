#include "classroom/requests.hpp"

#include "classroom/diagrams/diagram.hpp"
#include "classroom/exercises/exercise_requests.hpp"
#include "classroom/pictures/scene_picture.hpp"
#include "classroom/recognition.hpp"
#include "classroom/reports/exam_table.hpp"
#include "classroom/reports/keyword_sheet.hpp"
#include "classroom/reports/trace_report.hpp"
#include "classroom/steps/steps.hpp"
#include "convert/translate.hpp"
#include "parser/assist/indentation.hpp"
#include "parser/assist/outline.hpp"
#include "parser/assist/positions.hpp"
#include "parser/print/format.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/host/memory_host.hpp"
#include "runtime/limits/limited_run.hpp"
#include "runtime/limits/source_limits.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

constexpr double default_seconds = 10;
constexpr uint64_t default_steps = 500'000'000;
constexpr size_t default_memory = size_t{128} << 20;
constexpr size_t most_problems = 50;

Json range_of(const Span& span, const Positions& positions) {
    const EditorPosition from = positions.at(span.begin);
    const EditorPosition to = positions.at(span.end);
    return {from.line, from.character, to.line, to.character};
}

Json highlights_of(const Outline& outline, const Positions& positions) {
    Json all = Json::array();
    for (const auto& [span, colour] : outline.highlights())
        if (colour != Colour::variable)
            all.push_back({range_of(span, positions), colour_names().at(static_cast<size_t>(colour))});
    return all;
}

Json indentation_as_json(const Indentation& indentation) {
    Json heads = Json::array();
    for (const auto& [first, last] : indentation.heads)
        heads.push_back({{"first", first}, {"last", last}});
    return {{"heads", heads}, {"closers", indentation.closers}};
}

class Job {
public:
    Job(Workspace& workspace, Json request, Host& page, const TimedRun& timed)
        : workspace_(workspace), request_(std::move(request)), page_(page), timed_(timed),
          course_(workspace.course_in(".")), guards_(guards_of_requests(workspace)) {}

    Json result() {
        try {
            const std::string kind = request_.at("kind");
            if (kind == "setup") return setup();
            const Language& language = language_in(request_, kind == "check" || kind == "trace" || kind == "run" ||
                                                                 kind == "test" || kind == "steps");
            workspace_.speak(language, course_);
            if (kind == "language") return describe(language);
            if (kind == "recognise") return recognise_source(language);
            if (const std::string text = request_.value("exercise", ""); !text.empty()) open_exercise(text);
            if (kind == "exercise") return describe_exercise(exercise(), language, workspace_);
            if (kind == "world") {
                set_scene(page_);
                return with_picture({{"errors", Json::array()}}, page_.scene());
            }
            text_ = request_.at("source");
            reading_ = Loader(workspace_.catalog,
                              {.header_may_name_files = false, .allows_imports = false, .language = &language}, course_)
                           .load("program", text_);
            positions_.emplace(text_, *reading_.source);
            if (kind == "test") return check_exercise(exercise(), reading_, workspace_, timed_);
            if (kind == "diagram")
                return {{"svg", diagram_as_svg(reading_, request_.value("style", ""))}, {"errors", Json::array()}};
            if (kind == "steps") return steps();
            if (kind == "format") return format();
            return kind == "check" ? check() : kind == "convert" ? convert_source() : kind == "trace" ? trace() : run();
        } catch (const Failure& failure) {
            return {{"errors", as_json({failure.diagnostic})}, {"status", failure.diagnostic.blame}};
        }
    }

private:
    double seconds() const { return seconds_of_requests(workspace_); }
    bool fixes_dialect() const { return course_.dialect || !workspace_.settings.dialect.empty(); }
    bool fixes_locale() const { return course_.locale || !workspace_.settings.locale.empty(); }

    /// It may come from a link, so it stays within the guards of a request.
    void open_exercise(const std::string& text) {
        Assignment& assignment = exercise_.emplace(text, course_, workspace_).assignment;
        course_.limits = assignment.course.limits;
        assignment.guards.memory = std::min(assignment.guards.memory, guards_.memory);
        const double share = seconds() / static_cast<double>(std::max<size_t>(assignment.tests.size(), 1));
        assignment.seconds = assignment.seconds > 0 ? std::min(assignment.seconds, share) : share;
    }

    const Assignment& exercise() const {
        if (!exercise_) fail_settings({}, Message("serve.bad_request"));
        return exercise_->assignment;
    }

    /// A request can give only the names on offer, never a path.
    const Language& language_in(const Json& names, bool must_be_the_courses) {
        Catalog& catalog = workspace_.catalog;
        const Dialect* dialect = fixes_dialect() ? &workspace_.chosen_dialect(course_) : nullptr;
        const Locale* locale = fixes_locale() ? &workspace_.chosen_locale(course_) : nullptr;
        const auto check_name = [&](const std::string& name, const std::vector<std::string>& offered, bool is_fixed,
                                    const char* unknown) {
            if (std::ranges::count(offered, name) == 0) fail_settings({}, Message(unknown).with("name", name));
            if (is_fixed && must_be_the_courses) fail_settings({}, Message("serve.fixed").with("name", name));
            return Reference{name};
        };
        const std::string dialect_name = names.value("dialect", workspace_.chosen_dialect(course_).name);
        const std::string locale_code = names.value("locale", workspace_.chosen_locale(course_).code());
        if (!dialect || dialect->name != dialect_name)
            dialect = &catalog.dialect(
                check_name(dialect_name, catalog.dialect_names(course_.folders), dialect, "dialect.unknown"),
                course_.folders);
        if (!locale || locale->code() != locale_code)
            locale = &catalog.locale(
                check_name(locale_code, catalog.locale_codes(course_.folders), locale, "locale.unknown"),
                course_.folders);
        return catalog.language(*dialect, *locale);
    }

    Json setup() {
        Catalog& catalog = workspace_.catalog;
        const Language& chosen = workspace_.chosen_language(course_);
        Json extensions = {{chosen.dialect().name, chosen.dialect().file_extension}};
        Json locales = {{chosen.locale().code(), chosen.locale().name()}};
        for (const auto& name : catalog.dialect_names(course_.folders))
            extensions[name] = catalog.dialect({name}, course_.folders).file_extension;
        Json right_to_left = Json::array();
        if (chosen.locale().is_right_to_left()) right_to_left.push_back(chosen.locale().code());
        for (const auto& code : catalog.locale_codes(course_.folders)) {
            const Locale& locale = catalog.locale({code}, course_.folders);
            locales[code] = locale.name();
            if (locale.is_right_to_left()) right_to_left.push_back(code);
        }
        Json exercises = Json::array();
        for (const auto& [name, text] : exercises_of(".", workspace_, false))
            exercises.push_back({{"name", name}, {"text", text}});
        return {{"dialect", chosen.dialect().name},
                {"locale", chosen.locale().code()},
                {"fixed", {{"dialect", fixes_dialect()}, {"locale", fixes_locale()}}},
                {"dialects", extensions},
                {"locales", locales},
                {"right_to_left", right_to_left},
                {"limits", limits_as_json(course_.limits)},
                {"exercises", exercises},
                {"limit_names", limit_names()}};
    }

    Json describe(const Language& language) const {
        constexpr std::string_view prefix = "page.";
        const std::string example_prefix = std::string(prefix) + "example_";
        Json strings = Json::object();
        Json example_texts = Json::object();
        for (const Yaml& entry : workspace_.catalog.fallback_locale().file().entries("messages")) {
            if (entry.key.starts_with(example_prefix))
                example_texts[entry.text()] = Wording(language.locale())(entry.key);
            else if (entry.key.starts_with(prefix))
                strings[std::string(entry.key.substr(prefix.size()))] = workspace_.wording()(entry.key);
        }
        Json counted = Json::object();
        for (const std::string_view name : limit_names())
            counted[std::string(name)] = workspace_.wording()("counted." + std::string(name));
        Json sheet = Json::array();
        for (const auto& [title, rows] : keyword_sheet(language.vocabulary, workspace_.wording()))
            sheet.push_back({{"title", title}, {"rows", rows}});
        return {{"strings", strings},
                {"words", language.vocabulary.all_written()},
                {"sheet", sheet},
                {"counted", counted},
                {"example_texts", example_texts},
                {"indentation", indentation_as_json(indentation_of(language.vocabulary))},
                {"reviewed", language.locale().is_reviewed()},
                {"code_page", language.locale().code_page()}};
    }

    Json recognise_source(const Language& current) {
        std::string bytes = request_.value("source", "");
        bytes += bytes_from_characters(request_.value("bytes", ""));
        const Reading reading = recognise(request_.value("name", ""), bytes, current, course_, workspace_.catalog);
        return {{"dialect", reading.language->dialect().name},
                {"locale", reading.language->locale().code()},
                {"source", reading.source->text()},
                {"errors", Json::array()}};
    }

    /// A pupil's own limits can only tighten the course's.
    Limits limits() const {
        Limits all;
        read_limits_text("limits", request_.value("limits", ""), all);
        tighten(all, course_.limits);
        return all;
    }

    Json as_json(const std::vector<Diagnostic>& diagnostics, std::string_view severity = "error") const {
        Json all = Json::array();
        for (const Diagnostic& each : std::span(diagnostics).first(std::min(diagnostics.size(), most_problems))) {
            all.push_back(koine::as_json(each, workspace_.wording(), severity));
            if (positions_ && each.location.file == reading_.source.get())
                all.back()["range"] = range_of(each.location, *positions_);
        }
        return all;
    }

    Json check() const {
        auto problems = all_problems(reading_);
        try {
            if (reading_.program)
                std::ranges::copy(check_source_limits(*reading_.program, limits()), std::back_inserter(problems));
        } catch (const Failure& failure) {
            problems.push_back(failure.diagnostic);
        }
        const Outline outline(reading_.source, *reading_.language);
        return {{"errors", as_json(problems)},
                {"warnings", as_json(all_warnings(reading_), "warning")},
                {"highlights", highlights_of(outline, *positions_)},
                {"names", outline.own_names()}};
    }

    Json format() const {
        if (!reading_.program) throw Failure(reading_.findings.errors.front());
        const Language& language = *reading_.language;
        return {{"source", format_source(*reading_.source, language.vocabulary, language.grammar)},
                {"errors", Json::array()}};
    }

    Json convert_source() {
        const Language& target = language_in(request_.at("to"), false);
        const Conversion conversion = &target.dialect() == &reading_.language->dialect()
                                          ? translate(reading_, target)
                                          : convert(reading_, target, {.natural = request_.value("natural", false)});
        const auto result = make_source({}, decode(conversion.text, {}));
        return {{"source", conversion.text},
                {"highlights", highlights_of(Outline(result, target), Positions(conversion.text, *result))},
                {"notes", as_json(conversion.notes)},
                {"errors", as_json(conversion.refusals)}};
    }

    void set_scene(Host& host) const {
        if (const std::string world = request_.value("world", ""); !trim(world).empty())
            host.scene().start_in(read_world(world, {}));
    }

    /// Puts how the run ended into the answer.
    void run_into(Json& answer, Vm& vm, const std::function<void()>& run) const {
        if (!reading_.runs()) throw Failure(reading_.findings.errors.front());
        set_scene(vm.host());
        Json ending = {{"errors", Json::array()}, {"status", 0}};
        try {
            timed_(vm, seconds(), run);
        } catch (const Failure& failure) {
            ending = {{"errors", as_json({failure.diagnostic})}, {"status", failure.diagnostic.blame}};
        }
        answer.update(ending);
    }

    Json run() const {
        NotingHost host(page_, seed_in(request_));
        Vm vm(host, workspace_.style(*reading_.language), guards_);
        Json answer = Json::object();
        run_into(answer, vm, [&] { run_within(limits(), vm, reading_.program); });
        answer["warnings"] = as_json(vm.take_warnings(), "warning");
        if (!host.times().empty()) answer["times"] = host.times();
        return with_picture(std::move(answer), host.scene());
    }

    Json steps() const {
        ReplayHost host(request_, most_output_of_requests);
        Vm vm(host, workspace_.style(*reading_.language), guards_);
        const auto first =
            request_.contains("first") ? std::optional(request_.at("first").get<size_t>()) : std::nullopt;
        Json answer = Json::object();
        run_into(answer, vm, [&] {
            record_steps(vm, host, reading_.program, {.limits = limits(), .first_index = first_indexes_of(reading_)},
                         first, answer);
        });
        return first ? answer : with_picture(std::move(answer), host.scene());
    }

    Json trace() const {
        if (!reading_.runs()) throw Failure(reading_.findings.errors.front());
        ReplayHost host(request_, most_output_of_requests);
        set_scene(host);
        Vm vm(host, workspace_.style(*reading_.language), guards_);
        const bool is_for_exam = request_.value("style", "") == "exam";
        TraceSettings settings{.limits = limits()};
        if (is_for_exam) prepare_for_exam_table(settings, reading_);
        Trace trace;
        timed_(vm, seconds(), [&] { trace = trace_run(vm, reading_.program, host.fresh_output, settings); });
        Json json = is_for_exam ? Json{{"cut", trace.is_cut}} : koine::as_json(trace);
        json["table"] = is_for_exam ? exam_table(trace, settings, vm.style(), workspace_.wording())
                                    : trace_table(trace, vm.style(), workspace_.wording());
        json["errors"] = as_json(trace.error ? std::vector{*trace.error} : std::vector<Diagnostic>());
        return json;
    }

    Workspace& workspace_;
    Json request_;
    Host& page_;
    const TimedRun& timed_;
    Course course_;
    Guards guards_;
    std::string text_;
    Reading reading_;
    std::optional<Positions> positions_;
    std::optional<OpenExercise> exercise_;
};

} // namespace

void require_modest_output(size_t bytes) {
    if (bytes > most_output_of_requests)
        fail_limit({}, Message("limit.output").with("limit", most_output_of_requests >> 10),
                   Message("hint.endless_loop"));
}

Guards guards_of_requests(const Workspace& workspace) {
    Guards guards = workspace.guards();
    guards.counts_every_step = guards.steps.has_value();
    guards.steps = guards.steps.value_or(default_steps);
    if (!workspace.settings.max_memory) guards.memory = default_memory;
    return guards;
}

double seconds_of_requests(const Workspace& workspace) {
    return workspace.settings.timeout.value_or(default_seconds);
}

Json answer_request(std::string_view request, Workspace& workspace, Host& page, const TimedRun& timed) {
    try {
        return Job(workspace, Json::parse(request), page, timed).result();
    } catch (const Json::exception&) {
        return refusal_of_request({Message("serve.bad_request"), {}, {}, Blame::settings}, workspace.wording());
    }
}

Json refusal_of_request(const Diagnostic& reason, const Wording& wording) {
    return {{"errors", Json::array({as_json(reason, wording)})}, {"status", reason.blame}};
}

} // namespace koine
