// The command line, as data: what each option is called and where its value goes.
#pragma once

#include "classroom/workspace.hpp"

#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace koine {

struct Options : Settings {
    std::vector<std::string> words; ///< The whole command line.
    std::vector<std::string> files;
    std::vector<std::string> program_arguments; ///< Those after "--".
    std::string diagnostics, new_locale, output, to, to_locale, format, watch, worksheet, host, port, allowed_hosts;
    std::string kind, table_style, drawing, world;
    std::optional<double> max_rows;
    bool blank = false, check = false, fill = false, strict = false, natural = false, worker = false, stdio = false,
         help = false, version = false;
};

struct Option {
    std::string_view name; ///< Its description is the message "option.NAME".
    std::variant<bool Options::*, std::string Options::*, std::optional<double> Options::*> field;
    std::string_view value = {}; ///< As help shows it. In lower case, it lists the choices.
    char letter = 0;
    bool is_internal = false; ///< Passed by other programs, and left out of help.
};

std::span<const Option> all_options();

class Context;

struct Command {
    std::string_view name; ///< Its description is the message "command.NAME".
    void (*run)(Context&);
    std::string_view operands;
    size_t least_files, most_files;
    std::vector<std::string_view> options; ///< Besides those that every command takes.

    bool takes(const Option& option) const;
    std::string usage(const Wording& wording) const;
};

/// With each word in capitals, such as FILE, in the reader's language.
std::string with_placeholders(std::string_view usage, const Wording& wording);

} // namespace koine
