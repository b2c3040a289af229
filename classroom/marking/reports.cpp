#include "classroom/marking/reports.hpp"

#include "classroom/intake/markup.hpp"
#include "classroom/reports/json_report.hpp"
#include "classroom/reports/table.hpp"
#include "classroom/returning/class_report.hpp"
#include "parser/source/unicode.hpp"

#include <nlohmann/json.hpp>

#include <sstream>

namespace koine {
namespace {

/// Tests that fail alike, as all do after a syntax error, are named together.
std::vector<std::string> failures_of(const Marked& marked, const Assignment& assignment) {
    std::vector<std::pair<std::string, std::vector<std::string>>> groups;
    for (size_t test = 0; test < marked.verdicts.size(); ++test) {
        const Verdict& verdict = marked.verdicts[test];
        if (verdict.passed()) continue;
        if (groups.empty() || groups.back().first != verdict.detail) groups.push_back({verdict.detail, {}});
        groups.back().second.push_back(assignment.tests[test].name);
    }
    std::vector<std::string> lines;
    for (const auto& [detail, names] : groups)
        lines.push_back(joined(names) + ": " + detail);
    return lines;
}

bool names_files(const std::vector<Marked>& results) {
    return std::ranges::any_of(results,
                               [](const Marked& each) { return !each.file.empty() && each.file != each.name(); });
}

std::string as_table(const std::vector<Marked>& results, const Assignment& assignment, const Wording& wording) {
    const bool comma = wording.locale().decimal_comma();
    Table rows{{wording("grade.submission"), wording("grade.points"), wording("grade.failures")}};
    for (const Marked& marked : results) {
        rows.push_back({marked.name(),
                        points_text(marked.points(assignment), comma) + "/" + points_text(assignment.points(), comma),
                        ""});
        for (const auto& failure : failures_of(marked, assignment)) {
            if (!rows.back().back().empty()) rows.push_back({"", "", ""});
            rows.back().back() = failure;
        }
    }
    for (size_t row = 0, pupil = 0; names_files(results) && row < rows.size(); ++row)
        rows[row].insert(rows[row].begin() + 1, row == 0               ? wording("grade.file")
                                                : rows[row][1].empty() ? ""
                                                                       : results[pupil++].file);
    const std::string doubts = list_of_doubts(results, wording);
    return ruled(rows) + (doubts.empty() ? "" : "\n" + doubts);
}

std::string as_spreadsheet(const std::vector<Marked>& results, const Assignment& assignment, const Wording& wording) {
    Table rows{{wording("grade.submission"), wording("grade.points"), wording("grade.possible")}};
    for (const Test& test : assignment.tests)
        rows.front().push_back(test.name);
    rows.front().push_back(wording("grade.failures"));
    for (const Marked& marked : results) {
        rows.push_back(
            {marked.name(), points_text(marked.points(assignment), true), points_text(assignment.points(), true)});
        for (size_t test = 0; test < marked.verdicts.size(); ++test)
            rows.back().push_back(
                points_text(marked.verdicts[test].passed() ? assignment.tests[test].points : 0, true));
        rows.back().push_back(joined(failures_of(marked, assignment), " | "));
    }
    if (names_files(results) || !list_of_doubts(results, wording).empty()) {
        rows.front().insert(rows.front().end(), {wording("grade.file"), wording("grade.doubts")});
        for (size_t row = 1; row < rows.size(); ++row)
            rows[row].insert(rows[row].end(), {results[row - 1].file, joined(results[row - 1].doubts, " | ")});
    }
    return as_csv(rows, true);
}

std::string as_json(const std::vector<Marked>& results, const Assignment& assignment) {
    Json submissions = Json::array();
    for (const Marked& marked : results) {
        Json tests = Json::array();
        for (size_t index = 0; index < marked.verdicts.size(); ++index) {
            const Verdict& verdict = marked.verdicts[index];
            const Test& test = assignment.tests[index];
            tests.push_back(
                {{"name", test.name}, {"passed", verdict.passed()}, {"points", verdict.passed() ? test.points : 0}});
            if (!verdict.passed()) tests.back().update({{"code", verdict.code}, {"message", verdict.detail}});
        }
        submissions.push_back({{"name", marked.name()},
                               {"points", marked.points(assignment)},
                               {"tests", tests},
                               {"file", marked.file},
                               {"doubts", marked.doubts}});
    }
    return to_text({{"assignment", assignment.name}, {"possible", assignment.points()}, {"submissions", submissions}},
                   1) +
           "\n";
}

std::string escaped_for_xml(const std::string& value) {
    return escaped_for_markup(printable(value));
}

std::string attribute(const std::string& name, const std::string& value) {
    return " " + name + "=\"" + escaped_for_xml(value) + '"';
}

/// Jenkins takes what follows the last dot for the class, and the rest for its package.
std::string class_name(const Marked& marked) {
    std::string name = marked.name();
    std::ranges::replace(name, '.', '_');
    return name;
}

std::string as_junit(const std::vector<Marked>& results, const Assignment& assignment) {
    const auto counts = [](size_t tests, size_t failures) {
        return attribute("tests", std::to_string(tests)) + attribute("failures", std::to_string(failures));
    };
    std::string suites;
    size_t all_failures = 0;
    for (const Marked& marked : results) {
        const auto failures = static_cast<size_t>(std::ranges::count(marked.verdicts, false, &Verdict::passed));
        all_failures += failures;
        suites += "  <testsuite" + attribute("name", marked.name()) + counts(marked.verdicts.size(), failures) + ">\n";
        for (size_t test = 0; test < marked.verdicts.size(); ++test) {
            const Verdict& verdict = marked.verdicts[test];
            suites += "    <testcase" + attribute("classname", class_name(marked)) +
                      attribute("name", assignment.tests[test].name);
            suites += verdict.passed()
                          ? "/>\n"
                          : "><failure" + attribute("type", verdict.code) + attribute("message", verdict.detail) + ">" +
                                escaped_for_xml(verdict.detail) + "</failure></testcase>\n";
        }
        suites += "  </testsuite>\n";
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + attribute("name", assignment.name) +
           counts(results.size() * assignment.tests.size(), all_failures) + ">\n" + suites + "</testsuites>\n";
}

} // namespace

std::string points_text(double points, bool with_comma) {
    std::ostringstream digits;
    digits.precision(10);
    digits << points;
    std::string text = digits.str();
    if (with_comma) std::ranges::replace(text, '.', ',');
    return text;
}

std::string list_of_doubts(const std::vector<Marked>& results, const Wording& wording) {
    std::string list;
    for (const Marked& marked : results)
        for (const auto& doubt : marked.doubts)
            list += "  " + printable(marked.name() + ": " + doubt) + "\n";
    return list.empty() ? "" : wording("grade.doubts") + ":\n" + list;
}

std::string report_marks(const std::string& format, const std::vector<Marked>& results, const Assignment& assignment,
                         const Wording& wording) {
    if (format == "csv") return as_spreadsheet(results, assignment, wording);
    if (format == "html") return class_report(results, assignment, wording);
    if (format == "json") return as_json(results, assignment);
    return format == "junit" ? as_junit(results, assignment) : as_table(results, assignment, wording);
}

} // namespace koine
