// Each entry of a file under tests/cases is a test of the command line. tests/README.md lists its keys.
#include "parser/yaml/document.hpp"
#include "support/shell.hpp"

#include <catch2/catch.hpp>

namespace koine::test {
namespace {

std::string text_of(const Yaml& example, std::string_view key) {
    return example.find(key) ? example.at(key).text() : "";
}

std::vector<std::string> texts_of(const Yaml& example, std::string_view key) {
    return example.find(key) ? example.at(key).texts() : std::vector<std::string>();
}

void check_case(const Yaml& example) {
    example.allow_only({"files", "do", "input", "prints", "shows", "exit", "at", "says", "never", "heavy"});
    const Scratch scratch;
    for (const Yaml& file : example.entries("files"))
        scratch.write(file.key, file.text());
    const std::string script =
        example.find("do") ? example.at("do").text() : "koine run " + example.at("files").keys().front();
    const Finished finished = shell(script, scratch.path(), text_of(example, "input"));

    INFO("standard output:\n"
         << finished.output.substr(0, 3000) << "\nstandard error:\n"
         << finished.errors.substr(0, 3000));
    CHECK(finished.status == (example.find("exit") ? example.at("exit").number() : 0));
    if (example.find("prints")) CHECK(lines_of(finished.output) == lines_of(example.at("prints").text()));
    for (const auto& part : texts_of(example, "shows"))
        CHECK_THAT(finished.output, Catch::Contains(part));
    for (const auto& place : texts_of(example, "at"))
        CHECK_THAT(finished.errors, Catch::Contains(":" + place + ":"));
    for (const auto& part : texts_of(example, "says"))
        CHECK_THAT(finished.errors, Catch::Contains(part));
    for (const auto& part : texts_of(example, "never"))
        CHECK_THAT(finished.output + finished.errors, !Catch::Contains(part));
    CHECK_THAT(finished.errors, !Catch::Contains("Sanitizer") && !Catch::Contains("runtime error:"));
}

const bool cases_registered = [] {
    for (const auto& file : files_under("tests/cases")) {
        const auto document = std::make_shared<Document>(make_source(file, contents(file)));
        for (const Yaml& example : document->root().entries())
            add_test(file.stem().string() + ": " + std::string(example.key), example.find("heavy") ? "[heavy]" : "",
                     [document, &example] { check_case(example); });
    }
    return true;
}();

} // namespace
} // namespace koine::test
