// Each file under tests/programs is a test. Its comments say what it prints ("expect:"), what is typed ("typed:"),
// and the line and code of the error that it ends with ("fails:").
#include "support/running.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

void check_program(const fs::path& file) {
    const std::string text = contents(file);
    const Outcome outcome = run(load(file, text), annotations(text, "typed:"));
    const auto failures = annotations(text, "fails:");
    INFO(rendered(outcome.error));
    REQUIRE(annotations(text, "expect:").size() + failures.size() > 0);
    CHECK(lines_of(outcome.output) == annotations(text, "expect:"));
    REQUIRE(outcome.error.has_value() == !failures.empty());
    if (!outcome.error) return;
    const Span& where = outcome.error->location;
    CHECK_THAT(std::string(where.file->line_text(where.line())),
               Catch::EndsWith("fails: " + outcome.error->message.id));
}

const bool programs_registered = [] {
    for (const auto& file : files_under("tests/programs"))
        add_test("program " + fs::relative(file, project_path("tests/programs")).string(), "",
                 [file] { check_program(file); });
    return true;
}();

} // namespace
} // namespace koine::test
