#include "classroom/reports/exam_table.hpp"
#include "classroom/reports/trace_report.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/streams.hpp"
#include "cli/shell/terminal_host.hpp"
#include "parser/source/folder.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <nlohmann/json.hpp>

namespace koine {
namespace {

class CollectingHost : public TerminalHost {
public:
    using TerminalHost::TerminalHost;
    void write(std::string_view text) override { output += text; }
    std::string output;
};

std::vector<std::string> watched_names(const std::string& list, const Program& program,
                                       const std::string& output_heading) {
    std::vector<std::string> known{output_heading};
    for (const Variable& variable : program.variables)
        known.push_back(variable.name);
    std::string spaced = to_nfc(list);
    std::ranges::replace(spaced, ',', ' ');
    auto names = split_words(spaced);
    for (const auto& name : names)
        if (std::ranges::count(known, name.substr(name.find('.') + 1)) == 0)
            fail_settings({}, Message("name.unknown").with("name", name), suggest(name, known));
    return names;
}

} // namespace

void trace_command(Context& context) {
    const Options& options = context.options;
    if (options.format == "junit" || options.format == "feedback" || (options.format == "json" && options.blank))
        fail_settings({}, Message("usage.needs_choice").with("name", "--format").with("value", options.format));
    const std::string& file = options.files.front();
    const auto [reading, course] = context.open(file);
    if (context.report_all(reading.findings.errors)) return;

    const Wording& wording = context.wording();
    const bool is_for_exam = options.table_style == "exam";
    TraceSettings settings{.watched = watched_names(options.watch, *reading.program, wording("trace.output")),
                           .limits = course.limits};
    settings.watches_output = std::ranges::count(settings.watched, wording("trace.output")) > 0;
    if (options.max_rows) settings.most_steps = static_cast<size_t>(*options.max_rows);
    const size_t most_rows = settings.most_steps;
    if (is_for_exam) prepare_for_exam_table(settings, reading);
    CollectingHost host(folder_of(file), options.program_arguments);
    host.find_world(file, options.world);
    Vm vm(host, context.style(*reading.language), context.guards());
    std::optional<Interrupts> interrupts(std::in_place, vm, context.seconds_left());
    const Trace trace = trace_run(vm, reading.program, host.output, settings);
    interrupts.reset();

    Table table =
        is_for_exam ? exam_table(trace, settings, vm.style(), wording) : trace_table(trace, vm.style(), wording);
    const bool is_cut = trace.is_cut || (is_for_exam && table.size() - 1 > most_rows);
    if (is_for_exam && table.size() - 1 > most_rows) table.resize(most_rows + 1);
    if (options.blank) make_blank(table, !is_for_exam);
    const Message cut = Message("trace.cut").with("count", static_cast<int64_t>(table.size() - 1));
    const bool is_text = options.format.empty() || options.format == "text";
    if (is_text)
        print(ruled(table) + (is_cut ? wording(cut) + "\n" : ""));
    else if (options.format == "json")
        print(to_text(is_for_exam ? Json{{"table", table}, {"cut", is_cut}} : as_json(trace), 1) + "\n");
    else if (options.format == "html")
        print(as_html_page(table, file, wording.locale().code()));
    else
        print(options.format == "csv" ? trace_csv(table, wording) : as_markdown(table));
    if (is_cut && !is_text) context.note({cut});
    if (trace.error) context.report(*trace.error);
}

} // namespace koine
