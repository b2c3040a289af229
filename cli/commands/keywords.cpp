#include "classroom/reports/keyword_sheet.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/streams.hpp"

namespace koine {

void keywords_command(Context& context) {
    const Course course = context.course_in(".");
    const Language& language = context.chosen_language(course);
    context.speak(language, course);
    std::vector<std::string> sections;
    for (auto [title, rows] : keyword_sheet(language.vocabulary, context.wording())) {
        for (auto& row : rows)
            row.insert(row.begin(), "");
        sections.push_back(title + "\n" + aligned(rows));
    }
    print(joined(sections, "\n"));
}

} // namespace koine
