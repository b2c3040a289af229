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

std::vector<std::string> watched_names(const std::string& list, const Program& program) {
    std::vector<std::string> known;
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
    if (options.format == "junit" || options.format == "html" || options.format == "feedback")
        fail_settings({}, Message("usage.needs_choice").with("name", "--format").with("value", options.format));
    const std::string& file = options.files.front();
    const auto [reading, course] = context.open(file);
    if (context.report_all(reading.findings.errors)) return;

    TraceSettings settings{.watched = watched_names(options.watch, *reading.program), .limits = course.limits};
    if (options.max_rows) settings.most_steps = static_cast<size_t>(*options.max_rows);
    CollectingHost host(folder_of(file), options.program_arguments);
    Vm vm(host, context.style(*reading.language), context.guards());
    std::optional<Interrupts> interrupts(std::in_place, vm, context.seconds_left());
    const Trace trace = trace_run(vm, reading.program, host.output, settings);
    interrupts.reset();

    const Wording& wording = context.wording();
    const Message cut = Message("trace.cut").with("count", static_cast<int64_t>(trace.steps.size()));
    if (options.format == "json")
        print(to_text(as_json(trace), 1) + "\n");
    else if (options.format == "csv")
        print(trace_csv(trace, vm.style(), wording));
    else
        print(ruled(trace_table(trace, vm.style(), wording)) + (trace.is_cut ? wording(cut) + "\n" : ""));
    if (trace.is_cut && (options.format == "json" || options.format == "csv")) context.note({cut});
    if (trace.error) context.report(*trace.error);
}

} // namespace koine
