#include "classroom/exercises/filling.hpp"

#include "classroom/reports/json_report.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

/// Whether the text is the assignment with just this key added at the end of this test.
bool has_gained(const std::string& text, const Yaml& before, size_t index, const char* key, const std::string& value) {
    try {
        const Document document(make_source({}, text));
        const auto tests = document.root().at("tests").items();
        const Yaml& old = before.at("tests").items()[index];
        if (document.root().size != before.size || tests.size() != before.at("tests").items().size() ||
            tests[index].size != old.size + 1)
            return false;
        const auto entries = tests[index].entries();
        return entries.back().key == key && entries.back().value == value &&
               std::ranges::equal(entries.first(old.size), old.entries(), {}, &Yaml::flattened, &Yaml::flattened);
    } catch (const Failure&) {
        return false;
    }
}

/// Tries each place where the test might end, and lets the YAML parser say which it is.
std::string with_expectation(const std::string& text, const Assignment& assignment, size_t index, std::string value) {
    const Test& test = assignment.tests[index];
    if (value.ends_with('\n')) value.pop_back();
    const std::string entry = std::string(test.expected_key()) + ": " + to_text(value);
    const size_t start = assignment.yaml->at("tests").items()[index].entries().front().span.begin;
    const std::string indent(start - (text.rfind('\n', start) + 1), ' ');
    for (size_t at = text.find_first_of("}\n", start); at != std::string::npos;
         at = text.find_first_of("}\n", at + 1)) {
        std::string longer = text;
        longer.insert(at, (text[at] == '}' ? ", " : "\n" + indent) + entry);
        if (has_gained(longer, *assignment.yaml, index, test.expected_key(), value)) return longer;
    }
    fail_settings(test.span, Message("grade.cannot_fill").with("name", test.name));
}

} // namespace

std::string with_expectations(const Assignment& assignment, const std::map<size_t, std::string>& found) {
    std::string text(assignment.yaml->span.file->text());
    if (!text.ends_with('\n')) text += '\n';
    // From the end, so that the places of the earlier tests stay right.
    for (auto each = found.rbegin(); each != found.rend(); ++each)
        text = with_expectation(text, assignment, each->first, each->second);
    return text;
}

} // namespace koine
