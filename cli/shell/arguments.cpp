#include "cli/shell/arguments.hpp"

#include "parser/source/decimal.hpp"
#include "parser/source/suggest.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace koine {
namespace {

std::string flag_of(const Option& option) {
    return "--" + std::string(option.name);
}

[[noreturn]] void fail_usage(Message message, const std::optional<Message>& hint = {}) {
    fail_settings({}, std::move(message), hint.value_or(Message("hint.help")));
}

double positive_number(const Option& option, const std::string& text) {
    constexpr double largest = 1e18;
    const double number = read_decimal(text).value_or(0);
    if (!(number > 0)) fail_usage(Message("usage.needs_number").with("name", flag_of(option)).with("value", text));
    return std::min(number, largest);
}

void store(const Option& option, const std::string& text, Options& options) {
    if (const auto* flag = std::get_if<bool Options::*>(&option.field)) {
        const std::vector<std::string> words = {"true", "yes", "on", "1", "false", "no", "off", "0"};
        const auto word = std::ranges::find(words, CLI::detail::to_lower(text));
        if (word == words.end())
            fail_usage(Message("usage.needs_choice").with("name", flag_of(option)).with("value", text));
        options.** flag = word < std::ranges::find(words, "false");
        return;
    }
    if (text.empty() || text.starts_with("--")) fail_usage(Message("usage.needs_value").with("name", flag_of(option)));
    if (const auto* field = std::get_if<std::string Options::*>(&option.field))
        options.** field = text;
    else
        options.*std::get<std::optional<double> Options::*>(option.field) = positive_number(option, text);
    const auto choices = CLI::detail::split(std::string(option.value), '|');
    if (std::islower(option.value.front()) != 0 && std::ranges::count(choices, text) == 0)
        fail_usage(Message("usage.needs_choice").with("name", flag_of(option)).with("value", text),
                   suggest_or_list(text, choices));
}

[[noreturn]] void fail_unknown_option(const std::string& typed) {
    std::vector<std::string> known;
    std::ranges::transform(all_options(), std::back_inserter(known), flag_of);
    fail_usage(Message("usage.unknown_option").with("name", typed), suggest(typed, known));
}

/// Returns the options that were given.
std::vector<const Option*> parse(std::vector<std::string> words, Options& options) {
    // Setting the parser up takes a fifth of a short run.
    if (std::ranges::none_of(words, [](const std::string& word) { return word.starts_with('-') || word == "++"; })) {
        options.files = std::move(words);
        return {};
    }
    CLI::App app;
    app.set_help_flag();
    app.allow_extras();
    for (const Option& option : all_options()) {
        const std::string names = flag_of(option) + (option.letter != 0 ? std::string(",-") + option.letter : "");
        auto* added = option.value.empty() ? app.add_flag(names) : app.add_option(names);
        added->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }
    const std::string last_word = words.empty() ? "" : words.back();
    std::ranges::reverse(words);
    try {
        app.parse(words);
    } catch (const CLI::ParseError&) {
        fail_usage(Message("usage.needs_value").with("name", last_word));
    }
    std::vector<const Option*> given;
    for (const Option& option : all_options()) {
        const auto& values = app.get_option(flag_of(option))->results();
        if (values.empty()) continue;
        store(option, option.value.find(',') != std::string_view::npos ? CLI::detail::join(values) : values.back(),
              options);
        given.push_back(&option);
    }
    options.files = app.remaining();
    return given;
}

const Command& take_command(std::vector<std::string>& words, std::span<const Command> commands) {
    const auto named = std::ranges::find(commands, words.front(), &Command::name);
    if (named != commands.end()) {
        words.erase(words.begin());
        return *named;
    }
    std::error_code error;
    if (words.front().find_first_of("./-") == std::string::npos && !std::filesystem::exists(words.front(), error)) {
        std::vector<std::string> names;
        for (const Command& command : commands)
            names.emplace_back(command.name);
        fail_usage(Message("usage.unknown_command").with("name", words.front()), suggest(words.front(), names));
    }
    return commands.front();
}

} // namespace

const Command* read_arguments(std::vector<std::string> words, std::span<const Command> commands, Context& context) {
    Options& options = context.options;
    options.words = words;
    if (const auto divider = std::ranges::find(words, "--"); divider != words.end()) {
        options.program_arguments.assign(divider + 1, words.end());
        words.erase(divider, words.end());
    }
    const auto given = parse(std::move(words), options);
    context.apply_settings();
    for (const auto& word : options.files)
        if (word.size() > 1 && word.starts_with('-')) fail_unknown_option(word);
    if (options.files.empty()) return nullptr;

    const Command& command = take_command(options.files, commands);
    if (options.help || options.version) return &command;
    for (const Option* option : given)
        if (!command.takes(*option))
            fail_usage(Message("usage.wrong_option").with("name", flag_of(*option)).with("command", command.name));
    if (options.files.size() < command.least_files || options.files.size() > command.most_files)
        fail_usage(Message("usage.arguments").with("usage", command.usage(context.wording())));
    return &command;
}

} // namespace koine
