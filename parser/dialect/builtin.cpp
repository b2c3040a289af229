#include "parser/dialect/builtin.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

void read_result(std::string_view word, Builtin& builtin) {
    using enum Builtin::AsLoop;
    builtin.as_loop = word == "some" ? some : word == "every" ? every : word == "numbered" ? numbered : never;
    builtin.result = builtin.as_loop == never ? word : builtin.as_loop == numbered ? "stream" : "boolean";
}

Builtin read_signature(const Yaml& entry, std::string_view head) {
    Builtin builtin{.entry = &entry};
    const auto require = [&](bool holds) {
        if (!holds) fail_settings(entry.span, Message("dialect.bad_builtin").with("name", entry.key));
    };

    if (const size_t arrow = head.find("->"); arrow != std::string_view::npos) {
        const Yaml result = Yaml::scalar(trim(head.substr(arrow + 2)), entry.span);
        if (!entry.is_shipped())
            result.choice({"integer", "real", "text", "character", "boolean", "date", "kind", "stream", "view", "some",
                           "every", "numbered"});
        read_result(result.value, builtin);
        head = trim(head.substr(0, arrow));
    }
    const size_t bracket = head.find('(');
    builtin.has_brackets = bracket != std::string_view::npos;
    require(builtin.has_brackets == head.ends_with(')'));
    std::string_view rest = builtin.has_brackets ? trim(head.substr(bracket + 1, head.size() - bracket - 2)) : "";
    head = head.substr(0, bracket);
    builtin.is_method = head.find('.') != std::string_view::npos;
    if (builtin.is_method) builtin.parameters.emplace_back(head.substr(0, head.find('.')));
    builtin.name = head.substr(head.find('.') + 1);
    if (const size_t quote = rest.find('"'); quote != std::string_view::npos) {
        require(quote + 1 < rest.size() && rest.ends_with('"'));
        builtin.last_text = rest.substr(quote + 1, rest.size() - quote - 2);
        rest = trim(rest.substr(0, quote));
        require(rest.empty() || (rest.ends_with(',') && rest.find_first_of(".=*") == std::string_view::npos));
    }
    while (!rest.empty()) {
        std::string_view parameter = trim(rest.substr(0, rest.find(',')));
        const size_t mark = parameter.find_last_of("=*");
        if (mark != std::string_view::npos) {
            builtin.parameters.emplace(builtin.parameters.begin() + (builtin.is_method ? 1 : 0) +
                                           std::ssize(builtin.keywords),
                                       parameter.substr(mark + 1));
            builtin.keywords.emplace_back(parameter.substr(0, parameter[mark] == '=' ? mark : mark + 1));
        } else {
            require(!std::exchange(builtin.takes_more, parameter.ends_with("...")));
            builtin.parameters.emplace_back(parameter.substr(0, parameter.size() - (builtin.takes_more ? 3 : 0)));
        }
        rest.remove_prefix(std::min(rest.find(','), rest.size() - 1) + 1);
    }
    if (entry.is_shipped()) return builtin;
    require(is_name(builtin.name.substr(builtin.name.rfind(':') + 1)) &&
            std::ranges::all_of(builtin.parameters, is_name) && !(builtin.takes_more && builtin.parameters.empty()));
    entry.text();
    return builtin;
}

size_t argument_count(const Builtin& builtin) {
    return builtin.parameters.size() + (builtin.last_text ? 1 : 0);
}

/// Whether `later` takes every call that `earlier` would.
bool replaces(const Builtin& later, const Builtin& earlier) {
    return later.name == earlier.name && later.is_method == earlier.is_method &&
           later.has_brackets == earlier.has_brackets && argument_count(later) == argument_count(earlier) &&
           later.keywords == earlier.keywords && later.takes_more == earlier.takes_more &&
           (!later.last_text || later.last_text == earlier.last_text);
}

} // namespace

void read_builtins(std::span<const Yaml> entries, std::vector<Builtin>& builtins) {
    // A shipped file has no two that are called alike, and may have hundreds.
    const bool has_rivals = !builtins.empty() || (!entries.empty() && !entries.front().is_shipped());
    const auto add = [&](Builtin builtin) {
        if (has_rivals) std::erase_if(builtins, [&](const Builtin& old) { return replaces(builtin, old); });
        builtins.push_back(std::move(builtin));
    };
    builtins.reserve(builtins.size() + entries.size() * 5 / 4);
    for (const Yaml& entry : entries) {
        const size_t close = entry.key.starts_with('[') ? entry.key.find(".]") : std::string_view::npos;
        if (close == std::string_view::npos) {
            add(read_signature(entry, entry.key));
            continue;
        }
        Builtin function = read_signature(entry, entry.key.substr(close + 2));
        function.absent = entry.key.substr(1, close - 1);
        add(read_signature(entry, function.absent + "." + std::string(entry.key.substr(close + 2))));
        add(std::move(function));
    }
}

} // namespace koine
