// Build tool: `write_shell_files FOLDER` writes the manual page and the completions for bash and fish.
#include "classroom/reports/table.hpp"
#include "cli/commands/commands.hpp"

#include <fstream>

namespace koine {
namespace {

std::string replaced(std::string text, char character, std::string_view with) {
    for (size_t at = 0; (at = text.find(character, at)) != std::string::npos; at += with.size())
        text.replace(at, 1, with);
    return text;
}

std::string flag_of(const Option& option) {
    return "--" + std::string(option.name);
}

/// The words that may follow an option, if they are known.
std::string choices_of(const Option& option, const Catalog& catalog) {
    if (option.name == "dialect" || option.name == "to") return joined(catalog.dialect_names(), " ");
    if (option.name.ends_with("locale") || option.name == "messages") return joined(catalog.locale_codes(), " ");
    return !option.value.empty() && std::islower(option.value.front()) != 0
               ? replaced(std::string(option.value), '|', " ")
               : "";
}

std::string manual_page(const Wording& wording) {
    const auto roff = [](std::string text) { return replaced(std::move(text), '-', "\\-"); };
    std::string page = ".\\\" -*- coding: UTF-8 -*-\n.TH KOINE 1 \"\" \"koine " KOINE_VERSION
                       "\"\n.SH NAME\nkoine \\- run and convert teaching programs\n"
                       ".SH SYNOPSIS\n.B koine\n[COMMAND] [OPTIONS] FILE\n.SH DESCRIPTION\n" +
                       wording("help.summary") + "\n.SH COMMANDS\n";
    for (const Command& command : commands())
        page += ".TP\n.B " + roff(command.usage(wording)) + "\n" +
                roff(wording("command." + std::string(command.name))) + ".\n";
    page += ".SH OPTIONS\n";
    for (const Option& option : all_options())
        if (!option.is_internal)
            page += ".TP\n.B " + roff(flag_of(option) + " " + std::string(option.value)) + "\n" +
                    roff(wording("option." + std::string(option.name))) + ".\n";
    return page + ".SH EXIT STATUS\n" + wording("help.statuses") +
           "\n.SH FILES\n.I koine.yaml\nsets the dialect, locale and limits for its folder and below.\n"
           ".SH SEE ALSO\nThe manual in\n.IR share/doc/koine/docs .\n";
}

std::string bash_completion(const Catalog& catalog) {
    std::string script = "_koine() {\n    local typed=${COMP_WORDS[COMP_CWORD]} words=\n    case ${COMP_WORDS[1]} in\n";
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        std::vector<std::string> flags;
        for (const Option& option : all_options())
            if (command.takes(option) && !option.is_internal) flags.push_back(flag_of(option));
        script += "    " + names.emplace_back(command.name) + ") [[ $typed == -* ]] && words='" + joined(flags, " ") +
                  "' ;;\n";
    }
    script += "    esac\n    ((COMP_CWORD == 1)) && words='" + joined(names, " ") +
              " --help --version'\n    case ${COMP_WORDS[COMP_CWORD - 1]} in\n";
    for (const Option& option : all_options())
        if (const auto choices = choices_of(option, catalog); !choices.empty())
            script += "    " + flag_of(option) + ") words='" + choices + "' ;;\n";
    return script + "    esac\n    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$typed\")\n}\ncomplete -o "
                    "default -F _koine koine\n";
}

std::string fish_completion(const Catalog& catalog, const Wording& wording) {
    std::string script;
    for (const Command& command : commands())
        script += "complete -c koine -n __fish_use_subcommand -a " + std::string(command.name) + " -d '" +
                  wording("command." + std::string(command.name)) + "'\n";
    for (const Option& option : all_options())
        if (!option.is_internal)
            script += "complete -c koine -l " + std::string(option.name) +
                      (option.value.empty() ? "" : " -r -a '" + choices_of(option, catalog) + "'") + " -d '" +
                      wording("option." + std::string(option.name)) + "'\n";
    return script;
}

} // namespace
} // namespace koine

int main(int count, char** arguments) {
    using namespace koine;
    if (count != 2) return 2;
    const std::filesystem::path folder = arguments[1];
    create_directories(folder);
    const Catalog catalog;
    const Wording wording(catalog.fallback_locale());
    const bool is_written = std::ofstream(folder / "koine.1") << manual_page(wording) &&
                            std::ofstream(folder / "koine") << bash_completion(catalog) &&
                            std::ofstream(folder / "koine.fish") << fish_completion(catalog, wording);
    return is_written ? 0 : 1;
}
