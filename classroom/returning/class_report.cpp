#include "classroom/returning/class_report.hpp"

#include "classroom/intake/markup.hpp"
#include "classroom/marking/reports.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr std::string_view page_start = R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 16px/1.45 system-ui, sans-serif; color: #1d2433; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border-bottom: 1px solid #d5dbe7; padding: .2rem .7rem; text-align: start; vertical-align: top }
section { break-inside: avoid } section > div { display: flex; flex-wrap: wrap; gap: 1rem; align-items: start } section > div > * { flex: 1 1 22rem }
pre { margin: 0; padding: .6rem; background: #eef1f6; white-space: pre-wrap; overflow-wrap: anywhere; counter-reset: line }
pre span::before { counter-increment: line; content: counter(line); display: inline-block; width: 2.5em; color: #5d6880 }
.doubt { background: #fff6dc; padding: .4rem .7rem }
</style>
)";

std::string element(const std::string& name, const std::string& html, const std::string& attributes = {}) {
    return "<" + name + attributes + ">" + html + "</" + name + ">";
}

std::string text_in(const std::string& name, std::string_view text, const std::string& attributes = {}) {
    return element(name, escaped_for_markup(text), attributes);
}

std::string row_of(const char* cell, const std::vector<std::string>& texts) {
    std::string cells;
    for (const auto& text : texts)
        cells += text_in(cell, text);
    return element("tr", cells) + "\n";
}

class ClassReport {
public:
    ClassReport(const std::vector<Marked>& results, const Assignment& assignment, const Wording& wording)
        : results_(results), assignment_(assignment), wording_(wording) {}

    std::string page() const {
        std::string body = text_in("h1", assignment_.name) + overview() + commonest_failures();
        for (size_t index = 0; index < results_.size(); ++index)
            body += section(index);
        return "<!doctype html>\n" +
               element("html", std::string(page_start) + text_in("title", assignment_.name) + body,
                       " lang=\"" + escaped_for_markup(wording_.locale().code()) + '"') +
               "\n";
    }

private:
    std::string score(const Marked& marked) const {
        const bool comma = wording_.locale().decimal_comma();
        return (marked.is_held_back(assignment_) ? "?" : points_text(marked.points(assignment_), comma)) + "/" +
               points_text(assignment_.points(), comma);
    }

    std::string overview() const {
        std::string rows = row_of("th", {wording_("grade.submission"), wording_("grade.points"), wording_("grade.file"),
                                         wording_("grade.doubts")});
        for (size_t index = 0; index < results_.size(); ++index) {
            const Marked& marked = results_[index];
            rows += element(
                "tr", element("td", text_in("a", marked.name(), " href=\"#s" + std::to_string(index) + '"')) +
                          text_in("td", score(marked)) + text_in("td", marked.file) + element("td", doubts_of(marked)));
        }
        return element("table", rows);
    }

    static std::string doubts_of(const Marked& marked) {
        std::string html;
        for (const auto& doubt : marked.doubts)
            html += text_in("div", doubt, " class=\"doubt\"");
        return html;
    }

    /// Each pupil counts once for each kind of failure, at the first test that shows it.
    std::string commonest_failures() const {
        struct Group {
            size_t test, pupils;
            std::string code, example;
        };
        std::vector<Group> groups;
        for (const Marked& marked : results_) {
            std::set<std::string> seen{""};
            for (size_t test = 0; test < marked.verdicts.size(); ++test) {
                const Verdict& verdict = marked.verdicts[test];
                if (!seen.insert(verdict.code).second) continue;
                const auto group = std::ranges::find_if(
                    groups, [&](const Group& each) { return each.test == test && each.code == verdict.code; });
                if (group == groups.end())
                    groups.push_back({test, 1, verdict.code, verdict.detail});
                else
                    ++group->pupils;
            }
        }
        constexpr size_t most_shown = 8;
        std::ranges::stable_sort(groups, std::greater(), &Group::pupils);
        std::string rows = row_of("th", {wording_("grade.pupils"), wording_("grade.test"), wording_("grade.example")});
        for (const Group& group : std::span(groups).first(std::min(groups.size(), most_shown)))
            rows += row_of("td", {std::to_string(group.pupils), assignment_.tests[group.test].name, group.example});
        return groups.empty() ? "" : text_in("h2", wording_("grade.commonest")) + element("table", rows);
    }

    std::string section(size_t index) const {
        const Marked& marked = results_[index];
        std::string rows, lines;
        for (size_t test = 0; test < marked.verdicts.size(); ++test)
            rows += row_of("td", {marked.verdicts[test].passed() ? "✓" : "✗", assignment_.tests[test].name,
                                  marked.verdicts[test].detail});
        for (size_t start = 0, end = 0; start < marked.source.size(); start = end + 1) {
            end = std::min(marked.source.find('\n', start), marked.source.size());
            lines += text_in("span", std::string_view(marked.source).substr(start, end - start)) + "\n";
        }
        return element(
            "section",
            text_in("h2", marked.name() + ": " + score(marked)) +
                element("div", element("pre", lines) + element("div", doubts_of(marked) + element("table", rows))),
            " id=\"s" + std::to_string(index) + '"');
    }

    const std::vector<Marked>& results_;
    const Assignment& assignment_;
    const Wording& wording_;
};

} // namespace

std::string class_report(const std::vector<Marked>& results, const Assignment& assignment, const Wording& wording) {
    return ClassReport(results, assignment, wording).page();
}

} // namespace koine
