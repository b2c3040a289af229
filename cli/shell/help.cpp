#include "cli/shell/help.hpp"

#include "classroom/reports/table.hpp"

namespace koine {

std::string help(const Command* command, std::span<const Command> commands, const Wording& wording) {
    const auto about = [&](const Command& each) { return wording("command." + std::string(each.name)); };
    std::string text;
    if (command) {
        text =
            wording(Message("usage.arguments").with("usage", command->usage(wording))) + "\n" + about(*command) + "\n";
    } else {
        Table rows;
        for (const Command& each : commands)
            rows.push_back({"", each.usage(wording), about(each)});
        text = wording("help.summary") + "\n\n" + wording("help.commands") + "\n" + aligned(rows);
    }
    Table rows;
    for (const Option& option : all_options()) {
        if (option.is_internal || (command && !command->takes(option))) continue;
        const std::string letter = option.letter != 0 ? std::string("-") + option.letter + ", " : "";
        rows.push_back({"", letter + "--" + std::string(option.name) + " " + with_placeholders(option.value, wording),
                        wording("option." + std::string(option.name))});
    }
    return text + "\n" + wording("help.options") + "\n" + aligned(rows) + "\n" + wording("help.statuses") + "\n";
}

} // namespace koine
