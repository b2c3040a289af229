#include "cli/commands/repl/line_editor.hpp"

#include "classroom/reports/table.hpp"
#include "cli/shell/process.hpp"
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
    const char* state = std::getenv("XDG_STATE_HOME");
    const char* home = std::getenv("HOME");
    if ((!state && !home) || isatty(STDIN_FILENO) == 0) return {};
    const auto folder =
        (state ? std::filesystem::path(state) : std::filesystem::path(home) / ".local" / "state") / "koine";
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

/// Ctrl-C is held back while a line is edited, and let in only here, where it cannot slip past the wait.
int read_key(editline* /*editor*/, wchar_t* key) {
    sigset_t none;
    sigemptyset(&none);
    pollfd input{STDIN_FILENO, POLLIN, 0};
    for (std::mbstate_t state{};;) {
        char byte = 0;
        if (ppoll(&input, 1, nullptr, &none) < 0) return -1;
        if (const auto count = ::read(STDIN_FILENO, &byte, 1); count <= 0) return static_cast<int>(count);
        const bool continues_character = (byte & 0xC0) == 0x80;
        if (!continues_character) state = {};
        const size_t result = std::mbrtowc(key, &byte, 1, &state);
        if (result <= 1) return 1;
        if (result == static_cast<size_t>(-1)) state = {};
    }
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
    return CC_REDISPLAY;
}

std::optional<std::string> LineEditor::read(const std::string& prompt) {
    prompt_ = prompt;
    std::fflush(stdout);
    int count = 0;
    sigset_t held, usual;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigprocmask(SIG_BLOCK, &held, &usual);
    errno = 0;
    const char* line = el_gets(editor_, &count);
    was_interrupted_ = !line && errno == EINTR;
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
