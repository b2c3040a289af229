// The guarantee of docs/conversion.md, on the test programs, the examples and random programs.
#include "convert/translate.hpp"
#include "parser/print/format.hpp"
#include "support/cpython.hpp"
#include "support/random_filling.hpp"
#include "support/random_plot.hpp"
#include "support/random_program.hpp"
#include "support/random_python.hpp"
#include "support/running.hpp"

#include <catch2/catch.hpp>
#include <random>
#include <regex>

namespace koine::test {
namespace {

std::vector<std::string> all_dialects() {
    auto names = catalog().dialect_names();
    for (const auto& file : files_under("examples/custom/dialects"))
        names.push_back(file.string());
    return names;
}

std::vector<std::string> all_locales() {
    auto codes = catalog().locale_codes();
    codes.push_back(project_path("examples/custom/locales/uk.yaml").string());
    return codes;
}

Reading read_text(const std::string& text, const Language& language) {
    const auto source = make_source("converted", text);
    return read_as(source, language, read_header(*source, {language.locale().code()}));
}

std::string formatted(const Reading& reading) {
    try {
        return format_source(*reading.source, reading.language->vocabulary, reading.language->grammar);
    } catch (const Failure& failure) {
        FAIL(rendered(failure.diagnostic));
        return {};
    }
}

/// Formatting reads its own result back, and fails unless that gives the same tree.
void check_formatting(const Reading& reading) {
    const std::string once = formatted(reading);
    REQUIRE(formatted(read_text(once, *reading.language)) == once);
}

bool is_for_cpython(const Language& language) {
    return language.dialect().name == "python" && language.locale().code() == "en";
}

void check_in_cpython(const Reading& reading, const std::vector<std::string>& input, const Outcome& outcome) {
    if (outcome.error && outcome.error->blame == Blame::limit) return;
    const Finished judged = run_in_cpython(std::string(reading.source->text()), input);
    INFO(judged.errors << rendered(outcome.error));
    // Where Koine refuses to go on, what it printed up to there is right.
    if (outcome.error && outcome.error->hint && outcome.error->hint->id == "hint.unsupported") {
        REQUIRE_THAT(judged.output, Catch::StartsWith(outcome.output));
        return;
    }
    REQUIRE(outcome.output == judged.output);
    REQUIRE(outcome.error.has_value() == (judged.status != 0));
}

/// A strict conversion may refuse, and so may one into a dialect without extensions. Returns the result, if there is
/// one.
std::optional<Reading> check_conversion(const Reading& reading, const Language& target, bool strict,
                                        const std::vector<std::string>& input, const std::string& expected) {
    const bool keeps_text = &target.dialect() == &reading.language->dialect() && !strict;
    const Conversion conversion = keeps_text ? translate(reading, target) : convert(reading, target, {strict});
    INFO(reading.source->text() << "\nto " << target.dialect().name << " " << target.locale().code()
                                << (strict ? " strictly" : "") << ":\n"
                                << conversion.text);
    if (!conversion.refusals.empty()) {
        INFO(rendered(conversion.refusals.front()));
        const std::string& reason = conversion.refusals.front().message.id;
        REQUIRE(((strict && reason == "convert.not_strict") ||
                 (target.dialect().manual.is_closed && reason == "convert.no_form")));
        return std::nullopt;
    }
    const Reading result = read_text(conversion.text, target);
    const Outcome outcome = run(result, input, true);
    const auto notes = [&](std::string_view id) {
        return std::ranges::any_of(conversion.notes, [&](const Diagnostic& note) { return note.message.id == id; });
    };
    const bool is_forewarned =
        (notes("convert.floored_quotient") && std::regex_search(expected, std::regex("[0-9]{16}"))) ||
        (notes("convert.methods_not_shown") && expected.find("<function>") != std::string::npos) ||
        (notes("convert.typed_holder") &&
         std::ranges::any_of(input, [](const std::string& line) { return line.find('{') != std::string::npos; }));
    if (is_forewarned) return std::nullopt;
    INFO(rendered(outcome.error));
    REQUIRE(!outcome.error);
    REQUIRE(outcome.output == expected);
    if (is_for_cpython(target) && result.source->text().find("import random") == std::string::npos)
        check_in_cpython(result, input, run(result, input));
    check_formatting(result);
    return result;
}

/// The line that a test program fails on is left out.
std::string without_failure(const std::string& text) {
    std::string kept;
    for (const auto& line : lines_of(text))
        if (line.find(" fails: ") == std::string::npos) kept += line + "\n";
    return kept;
}

/// One locale for each dialect, chosen by the text so that the programs together cover every pair. `./dev test-all`
/// takes all.
std::vector<std::string> locales_to_try(const std::string& text, const std::string& dialect) {
    auto locales = all_locales();
    if (setting("KOINE_ALL_PAIRS", 0) != 0) return locales;
    const std::string seed = text + dialect;
    std::seed_seq sequence(seed.begin(), seed.end());
    return {locales[std::mt19937(sequence)() % locales.size()]};
}

/// With every optimisation and fast path off, the VM must print the same and end alike.
void check_without_shortcuts(const Reading& reading, const std::vector<std::string>& input, const Outcome& expected) {
    if (expected.error && expected.error->blame == Blame::limit) return;
    const Outcome plain = run(reading, input, true, 20'000'000, false);
    INFO(reading.source->text());
    REQUIRE(plain.output == expected.output);
    REQUIRE(rendered(plain.error) == rendered(expected.error));
}

void check_file(const fs::path& file) {
    const Reading reading = load(file, without_failure(contents(file)));
    const auto input = annotations(contents(file), "typed:");
    const Outcome expected = run(reading, input, true);
    REQUIRE(rendered(expected.error).empty());
    check_without_shortcuts(reading, input, expected);
    check_formatting(reading);
    if (is_for_cpython(*reading.language)) check_in_cpython(reading, input, run(reading, input));
    const bool reads_comma = contents(file).find("typed: 3,5") != std::string::npos;
    for (const auto& dialect : all_dialects()) {
        for (const auto& locale : locales_to_try(contents(file), dialect)) {
            const Language& target = language(dialect, locale);
            if (reads_comma && target.locale().decimal_comma() != reading.language->locale().decimal_comma()) continue;
            if (const auto result = check_conversion(reading, target, false, input, expected.output))
                check_conversion(*result, *reading.language, false, input, expected.output);
        }
        if (!reads_comma) check_conversion(reading, language(dialect), true, input, expected.output);
    }
}

/// So many that the work grows with the number of dialects, and not with its square.
std::vector<std::string> targets_to_try(uint64_t seed) {
    const size_t most_targets = setting("KOINE_TARGETS", 5);
    auto dialects = all_dialects();
    if (setting("KOINE_ALL_PAIRS", 0) != 0) return dialects;
    std::shuffle(dialects.begin(), dialects.end(), std::mt19937_64(seed));
    dialects.resize(std::min(dialects.size(), most_targets));
    return dialects;
}

/// False if the program does not run to its end, so that conversion promises nothing.
bool check_random_program(const std::string& text, const Language& source, uint64_t seed) {
    const Reading reading = read_text(text, source);
    INFO((reading.runs() ? "" : text + rendered(reading.findings.errors.front())));
    REQUIRE(reading.runs());
    check_formatting(reading);
    const auto input = plot_input(seed);
    const Outcome expected = run(reading, input, true, 20'000);
    check_without_shortcuts(reading, input, expected);
    INFO(text);
    if (is_for_cpython(source)) check_in_cpython(reading, input, run(reading, input));
    if (expected.error) return false;
    const auto locales = all_locales();
    for (const auto& dialect : targets_to_try(seed)) {
        const Language& target = language(dialect, locales[seed % locales.size()]);
        check_conversion(reading, target, false, input, expected.output);
        if (seed % 3 == 0) check_conversion(reading, target, true, input, expected.output);
    }
    if (!source.dialect().manual.is_closed && (seed % 5 == 0 || std::getenv("KOINE_SEEDS")))
        check_conversion(reading, language("python"), false, input, expected.output);
    return true;
}

void check_random_programs(const std::string& source, std::string (*generate)(const Language&, uint64_t),
                           uint64_t usual_count) {
    const uint64_t first = setting("KOINE_FIRST_SEED", 0);
    const uint64_t count = setting("KOINE_SEEDS", usual_count);
    uint64_t usable = 0;
    for (uint64_t seed = first; seed < first + count; ++seed) {
        INFO("seed " << seed);
        // A long campaign goes on after a finding.
        try {
            usable += check_random_program(generate(language(source), seed), language(source), seed) ? 1 : 0;
        } catch (const Catch::TestFailureException&) {
            if (!std::getenv("KOINE_SEEDS")) throw;
        }
    }
    if (std::getenv("KOINE_SEEDS")) WARN(usable << " of " << count << " programs ran to their end");
    CHECK(usable >= count / 5);
}

TEST_CASE("lists that are filled by their indexes hold the same in Python", "[heavy][filling]") {
    const uint64_t first = setting("KOINE_FIRST_SEED", 0), count = setting("KOINE_SEEDS", 300);
    uint64_t without_helper = 0;
    for (uint64_t seed = first; seed < first + count; ++seed) {
        INFO("seed " << seed);
        const Reading reading = read_text(random_filling(seed), language("pseudo"));
        const Outcome expected = run(reading, {}, true, 20'000);
        if (expected.error) continue;
        const auto result = check_conversion(reading, language("python"), false, {}, expected.output);
        REQUIRE(result);
        without_helper += result->source->text().find("put_item") == std::string::npos ? 1 : 0;
    }
    CHECK(without_helper >= count / 10);
}

const bool conversions_registered = [] {
    for (const auto& file : files_under("tests/programs"))
        add_test("converting " + fs::relative(file, project_path("tests/programs")).string(), "[heavy]",
                 [file] { check_file(file); });
    for (const auto& dialect : all_dialects()) {
        const std::string name = fs::path(dialect).stem().string();
        if (name == "python") continue;
        add_test("converting random programs in " + name, "[heavy][random]",
                 [dialect] { check_random_programs(dialect, random_program, 25); });
        add_test("converting random plots in " + name, "[heavy][plots]",
                 [dialect] { check_random_programs(dialect, random_plot, 150); });
    }
    add_test("random Python beside CPython", "[heavy][python]", [] {
        check_random_programs(
            "python", [](const Language& /*language*/, uint64_t seed) { return random_python(seed); }, 200);
    });
    return true;
}();

} // namespace
} // namespace koine::test
