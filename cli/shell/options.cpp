#include "cli/shell/options.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>

namespace koine {

std::span<const Option> all_options() {
    static const std::vector<Option> options = {
        {"dialect", &Options::dialect, "NAME|FILE.yaml"},
        {"locale", &Options::locale, "NAME|FILE.yaml"},
        {"messages", &Options::messages, "LOCALE"},
        {"encoding", &Options::encoding, "NAME"},
        {"limits", &Options::limits, "FILE"},
        {"max-steps", &Options::max_steps, "N"},
        {"timeout", &Options::timeout, "SECONDS"},
        {"max-memory", &Options::max_memory, "MB"},
        {"max-depth", &Options::max_depth, "N"},
        {"plain", &Options::plain},
        {"diagnostics", &Options::diagnostics, "text|json"},
        {"to", &Options::to, "DIALECT"},
        {"to-locale", &Options::to_locale, "LOCALE"},
        {"strict", &Options::strict},
        {"natural", &Options::natural},
        {"format", &Options::format, "text|csv|json|junit|html|markdown|feedback"},
        {"worksheet", &Options::worksheet, "FILE"},
        {"fill", &Options::fill},
        {"watch", &Options::watch, "A,B"},
        {"max-rows", &Options::max_rows, "N"},
        {"style", &Options::table_style, "steps|exam"},
        {"blank", &Options::blank},
        {"kind", &Options::kind, "flowchart|structogram"},
        {"drawing", &Options::drawing, "OUT"},
        {"world", &Options::world, "FILE"},
        {"port", &Options::port, "N"},
        {"host", &Options::host, "ADDRESS"},
        {"allow-host", &Options::allowed_hosts, "NAME,NAME"},
        {.name = "worker", .field = &Options::worker, .is_internal = true},
        {.name = "stdio", .field = &Options::stdio, .is_internal = true},
        {"check", &Options::check},
        {"new", &Options::new_locale, "CODE"},
        {"output", &Options::output, "OUT", 'o'},
        {"help", &Options::help, {}, 'h'},
        {"version", &Options::version},
    };
    return options;
}

bool Command::takes(const Option& option) const {
    constexpr std::array common = {"dialect",     "locale",  "messages",   "encoding",  "limits",
                                   "max-steps",   "timeout", "max-memory", "max-depth", "plain",
                                   "diagnostics", "help",    "version"};
    return std::ranges::count(common, option.name) > 0 || std::ranges::count(options, option.name) > 0;
}

std::string with_placeholders(std::string_view usage, const Wording& wording) {
    constexpr std::string_view capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    std::string text;
    for (size_t at = 0; at < usage.size();) {
        const auto word = usage.substr(at, usage.find_first_not_of(capitals, at) - at);
        const std::string id = "placeholder." + to_lower(word);
        text += word.size() > 1 && wording(id) != id ? wording(id) : usage.substr(at, std::max<size_t>(word.size(), 1));
        at += std::max<size_t>(word.size(), 1);
    }
    return text;
}

std::string Command::usage(const Wording& wording) const {
    return "koine " + std::string(name) + (operands.empty() ? "" : " ") + with_placeholders(operands, wording);
}

} // namespace koine
