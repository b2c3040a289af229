#include "classroom/reports/table.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/repl/line_editor.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/streams.hpp"
#include "cli/shell/terminal_host.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/limits/limited_run.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

const std::vector<std::string> slash_commands = {"/dialect", "/locale", "/kyedit", "/done", "/help", "/exit"};

/// A program's input comes through the same editor, so that neither reads ahead into the other's lines.
class ReplHost : public TerminalHost {
public:
    explicit ReplHost(LineEditor& editor) : TerminalHost(".", {}), editor_(editor) {}

    void write(std::string_view text) override {
        TerminalHost::write(text);
        const size_t line_end = text.rfind('\n');
        if (line_end != std::string_view::npos) open_line_.clear();
        if (open_line_.size() < longest_prompt) open_line_ += text.substr(line_end + 1, longest_prompt);
    }

    /// What has been written on this line becomes the editor's prompt.
    std::optional<std::string> read_line() override {
        if (!is_interactive()) return editor_.read({});
        print("\r");
        return editor_.read(std::exchange(open_line_, {}));
    }

    void end_line() {
        if (!open_line_.empty()) write("\n");
    }

private:
    static constexpr size_t longest_prompt = 500;
    LineEditor& editor_;
    std::string open_line_;
};

class Repl {
public:
    explicit Repl(Context& context)
        : context_(context), course_(context.course_in(".")), vm_(host_, {}, context.guards()) {
        switch_to(context.chosen_language(course_));
    }

    void run() {
        if (host_.is_interactive()) say(Message("repl.welcome").with("version", KOINE_VERSION));
        while (!is_over_) {
            const std::string name = language_->dialect().name + " " + language_->locale().code();
            const bool goes_on = is_editing_ || !pending_.empty();
            const std::string prompt = goes_on ? std::string(display_width(name) - 1, ' ') + "…> " : name + "> ";
            std::optional<Interrupts> interrupts(std::in_place);
            const auto line = editor_.read(host_.is_interactive() ? prompt : "");
            interrupts.reset();
            if (line) editor_.remember(*line);
            if (!line && host_.is_interactive()) print("\n");
            if (editor_.was_interrupted()) {
                pending_.clear();
                is_editing_ = false;
                continue;
            }
            context_.attempt([&] { line ? take(*line) : finish(); });
            host_.end_line();
        }
        context_.forgive();
    }

private:
    void say(const Message& message) const { print(context_.wording()(message) + "\n"); }

    void switch_to(const Language& language) {
        language_ = &language;
        context_.speak(language, course_);
        vm_.style() = context_.style(language);
        editor_.code_page = vm_.style().code_page;
    }

    void finish() {
        is_over_ = true;
        if (!pending_.empty()) evaluate(std::exchange(pending_, {}), is_editing_);
    }

    void take(const std::string& line) {
        const auto words = split_words(trim(line));
        if (!words.empty() && words.front().starts_with('/') && is_name(words.front().substr(1))) return command(words);
        if (const auto meant = command_without_slash(std::string(trim(line)));
            meant && pending_.empty() && !is_editing_)
            return say(Message("hint.did_you_mean").with("name", *meant));
        pending_ += line + "\n";
        if (!is_editing_ && !is_open(words.empty())) evaluate(std::exchange(pending_, {}), false);
    }

    /// `help` or `exit()`, unless the program has something of that name.
    std::optional<std::string> command_without_slash(std::string word) const {
        if (word.ends_with("()")) word.resize(word.size() - 2);
        const std::string command = "/" + (to_lower(word) == "quit" ? "exit" : to_lower(word));
        if (std::ranges::count(slash_commands, command) == 0 || std::ranges::count(vm_.global_names(), word) > 0)
            return std::nullopt;
        return command;
    }

    /// Whether more lines could complete what has been typed.
    bool is_open(bool after_blank_line) const {
        const Dialect& dialect = language_->dialect();
        const auto source = make_source({}, pending_);
        const TokenList tokens = tokenize(*source, language_->vocabulary);
        try {
            Program program;
            language_->grammar.parse(tokens, program);
            bool has_block = false;
            walk(*program.root, [&](const Node& node) {
                return !(has_block |=
                         node.find(Role::body) || node.kind == Kind::match || node.kind == Kind::structure);
            });
            return dialect.syntax.indentation && has_block && !after_blank_line;
        } catch (const SyntaxFailure& failure) {
            const std::string& id = failure.diagnostic.message.id;
            if (id == "syntax.open_comment" || id == "syntax.open_text")
                return id == "syntax.open_comment" || dialect.lexicon.multiline_strings;
            const bool ran_out = tokens[failure.token].type == Token::Type::end;
            return ran_out && (id == "syntax.unclosed" ||
                               (id == "syntax.missing" && dialect.syntax.continue_after_operator && !after_blank_line));
        }
    }

    void evaluate(const std::string& text, bool is_program) {
        const auto given = vm_.global_names();
        Choices choices{.language = language_,
                        .reading = {.given = &given, .gives_last_value = !is_program, .calls_entry = is_program}};
        const Reading reading = Loader(context_.catalog, choices, course_).load("<repl>", text);
        if (context_.report_all(reading.findings.errors)) return;
        const Interrupts interrupts(vm_, context_.options.timeout);
        try {
            run_within(course_.limits, vm_, reading.program);
        } catch (const Failure&) {
            host_.end_line();
            throw;
        }
    }

    void command(const std::vector<std::string>& words) {
        Catalog& catalog = context_.catalog;
        const std::string& name = words.front();
        if (name == "/exit") {
            is_over_ = true;
        } else if (name == "/help") {
            Table rows;
            for (const auto& each : slash_commands)
                rows.push_back({each, context_.wording()("repl." + each.substr(1))});
            print(aligned(rows));
        } else if (name == "/kyedit") {
            is_editing_ = true;
        } else if (name == "/done") {
            is_editing_ = false;
            evaluate(std::exchange(pending_, {}), true);
        } else if (name != "/dialect" && name != "/locale") {
            fail_settings({}, Message("repl.unknown").with("name", name), suggest_or_list(name, slash_commands));
        } else if (words.size() == 1) {
            print(joined(name == "/dialect" ? catalog.dialect_names(course_.folders)
                                            : catalog.locale_codes(course_.folders)) +
                  "\n");
        } else if (name == "/dialect") {
            switch_to(catalog.language(catalog.dialect({words[1]}, course_.folders), language_->locale()));
        } else {
            switch_to(catalog.language(language_->dialect(), catalog.locale({words[1]}, course_.folders)));
        }
    }

    std::vector<std::string> completions() const {
        auto words = language_->vocabulary.all_written();
        for (const auto& more : {vm_.global_names(), slash_commands})
            words.insert(words.end(), more.begin(), more.end());
        return words;
    }

    Context& context_;
    Course course_;
    LineEditor editor_{[this] { return completions(); }};
    ReplHost host_{editor_};
    Vm vm_;
    const Language* language_ = nullptr;
    std::string pending_;
    bool is_editing_ = false;
    bool is_over_ = false;
};

} // namespace

void repl_command(Context& context) {
    Repl(context).run();
}

} // namespace koine
