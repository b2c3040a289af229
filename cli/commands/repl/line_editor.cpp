#include "cli/commands/repl/line_editor.hpp"

#include "classroom/reports/table.hpp"
#include "cli/shell/streams.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <histedit.h>
#include <langinfo.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <csignal>
#include <cwchar>
#include <filesystem>
#include <set>

namespace koine {
namespace {

constexpr int history_size = 1000;

std::string history_path() {
    const auto variable = [](const char* name) {
        return std::filesystem::path(std::getenv(name) ? std::getenv(name) : "");
    };
    const auto state =
        variable("XDG_STATE_HOME").is_absolute() ? variable("XDG_STATE_HOME") : variable("HOME") / ".local" / "state";
    if (!state.is_absolute() || isatty(STDIN_FILENO) == 0) return {};
    const auto folder = state / "koine";
    std::error_code error;
    create_directories(folder, error);
    return folder / "history";
}

/// The word before the cursor, with the slash of a command.
std::string_view word_before(std::string_view line) {
    size_t start = 0;
    for (size_t at = 0; at < line.size();) {
        const bool is_first = at == 0;
        if (const char32_t next = next_code_point(line, at); !continues_name(next) && !(is_first && next == '/'))
            start = at;
    }
    return line.substr(start);
}

volatile std::sig_atomic_t was_continued = 0;

/// Ctrl-C is held back while a line is edited, and let in only here, where it cannot slip past the wait.
bool wait_for_key(editline* editor) {
    sigset_t none;
    sigemptyset(&none);
    pollfd input{STDIN_FILENO, POLLIN, 0};
    while (ppoll(&input, 1, nullptr, &none) < 0) {
        if (was_continued == 0) return false;
        // After Ctrl-Z the shell has had the terminal, and has left it in its own mode.
        was_continued = 0;
        el_set(editor, EL_PREP_TERM, 0);
        el_set(editor, EL_PREP_TERM, 1);
        el_set(editor, EL_REFRESH);
    }
    return true;
}

/// A terminal sends all the bytes of one key at once.
bool has_more_bytes() {
    constexpr int milliseconds = 50;
    pollfd input{STDIN_FILENO, POLLIN, 0};
    return poll(&input, 1, isatty(STDIN_FILENO) != 0 ? milliseconds : -1) > 0;
}

} // namespace

LineEditor::LineEditor(std::function<std::vector<std::string>()> words)
    : words_(std::move(words)), history_file_(history_path()) {
    // libedit decodes keys by the C locale, and Koine's text is UTF-8 whatever LANG says.
    if (!std::setlocale(LC_CTYPE, "") || std::string_view(nl_langinfo(CODESET)) != "UTF-8")
        std::setlocale(LC_CTYPE, "C.UTF-8");
    editor_ = el_init("koine", stdin, stdout, stderr);
    history_ = history_init();
    HistEvent event;
    ::history(history_, &event, H_SETSIZE, history_size);
    ::history(history_, &event, H_SETUNIQUE, 1);
    if (!history_file_.empty()) ::history(history_, &event, H_LOAD, history_file_.c_str());
    el_set(editor_, EL_CLIENTDATA, this);
    el_set(editor_, EL_EDITOR, "emacs");
    el_set(editor_, EL_HIST, ::history, history_);
    el_set(editor_, EL_PROMPT, current_prompt);
    el_set(editor_, EL_GETCFN, read_key);
    std::signal(SIGCONT, [](int /*signal*/) { was_continued = 1; });
    el_set(editor_, EL_ADDFN, "complete", "", complete);
    el_set(editor_, EL_BIND, "^I", "complete", nullptr);
}

LineEditor::~LineEditor() {
    HistEvent event;
    if (!history_file_.empty()) ::history(history_, &event, H_SAVE, history_file_.c_str());
    el_end(editor_);
    history_end(history_);
}

LineEditor& LineEditor::owner_of(editline* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
}

int LineEditor::read_key(editline* editor, wchar_t* key) {
    LineEditor& self = owner_of(editor);
    if (self.keys_.empty()) {
        if (!wait_for_key(editor)) return -1;
        std::string bytes;
        for (char byte = 0; read_input({&byte, 1}) > 0;)
            if (is_valid_utf8(bytes += byte) || is_ascii({&byte, 1}) || !has_more_bytes()) break;
        self.keys_ = to_utf32(to_utf8(bytes, self.code_page));
    }
    if (self.keys_.empty()) return 0;
    *key = static_cast<wchar_t>(self.keys_.front());
    self.keys_.erase(0, 1);
    return 1;
}

char* LineEditor::current_prompt(editline* editor) {
    return owner_of(editor).prompt_.data();
}

unsigned char LineEditor::complete(editline* editor, int /*key*/) {
    const LineInfo* line = el_line(editor);
    const std::string typed(word_before({line->buffer, static_cast<size_t>(line->cursor - line->buffer)}));
    if (typed.empty()) return el_insertstr(editor, "    ") == 0 ? CC_REFRESH : CC_ERROR;
    std::set<std::string> matches;
    for (auto& word : owner_of(editor).words_())
        if (word.starts_with(typed)) matches.insert(std::move(word));
    if (matches.empty()) return CC_ERROR;
    std::string common = *matches.begin();
    common.erase(std::ranges::mismatch(common, *matches.rbegin()).in1, common.end());
    while (!is_valid_utf8(common))
        common.pop_back();
    if (common.size() > typed.size())
        return el_insertstr(editor, common.c_str() + typed.size()) == 0 ? CC_REFRESH : CC_ERROR;
    if (matches.size() > 1) print("\n" + joined({matches.begin(), matches.end()}, "  ") + "\n");
    flush_output();
    return CC_REDISPLAY;
}

std::optional<std::string> LineEditor::read(const std::string& prompt) {
    prompt_ = prompt;
    flush_output();
    int count = 0;
    sigset_t held, usual;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigaddset(&held, SIGCONT);
    was_continued = 0;
    sigprocmask(SIG_BLOCK, &held, &usual);
    // Before the prompt shows, or the terminal would edit the first keys by itself.
    if (isatty(STDIN_FILENO) != 0) el_set(editor_, EL_PREP_TERM, 1);
    errno = 0;
    const char* line = el_gets(editor_, &count);
    was_interrupted_ = !line && errno == EINTR;
    std::fflush(stdout); // The library prints through it.
    sigprocmask(SIG_SETMASK, &usual, nullptr);
    if (!line || count <= 0) return std::nullopt;
    const std::string_view text(line);
    return to_nfc(text.substr(0, text.find_last_not_of("\r\n") + 1));
}

void LineEditor::remember(const std::string& line) {
    HistEvent event;
    if (!trim(line).empty()) ::history(history_, &event, H_ENTER, line.c_str());
}

} // namespace koine
