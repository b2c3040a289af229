#include "parser/dialect/builtin.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

Builtin read_signature(const Yaml& entry, std::string_view head) {
    Builtin builtin{.entry = &entry};
    const auto require = [&](bool holds) {
        if (!holds) fail_settings(entry.span, Message("dialect.bad_builtin").with("name", entry.key));
    };

    if (const size_t arrow = head.find("->"); arrow != std::string_view::npos) {
        const Yaml result{Yaml::Shape::scalar, {}, trim(head.substr(arrow + 2)), nullptr, 0, entry.span};
        result.choice({"integer", "real", "text", "character", "boolean", "date", "stream", "view"});
        builtin.result = result.value;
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
    require(is_name(builtin.name.substr(builtin.name.rfind(':') + 1)) &&
            std::ranges::all_of(builtin.parameters, is_name) && !(builtin.takes_more && builtin.parameters.empty()));
    entry.text();
    return builtin;
}

void add_builtin(Builtin builtin, std::vector<Builtin>& builtins) {
    std::erase_if(builtins, [&](const Builtin& old) {
        return old.name == builtin.name && old.is_method == builtin.is_method &&
               old.has_brackets == builtin.has_brackets && old.parameters.size() == builtin.parameters.size() &&
               old.keywords == builtin.keywords && old.takes_more == builtin.takes_more;
    });
    builtins.push_back(std::move(builtin));
}

} // namespace

void read_builtins(std::span<const Yaml> entries, std::vector<Builtin>& builtins) {
    for (const Yaml& entry : entries) {
        const size_t close = entry.key.starts_with('[') ? entry.key.find(".]") : std::string_view::npos;
        if (close == std::string_view::npos) {
            add_builtin(read_signature(entry, entry.key), builtins);
            continue;
        }
        Builtin function = read_signature(entry, entry.key.substr(close + 2));
        function.absent = entry.key.substr(1, close - 1);
        add_builtin(read_signature(entry, function.absent + "." + std::string(entry.key.substr(close + 2))), builtins);
        add_builtin(std::move(function), builtins);
    }
}

} // namespace koine
