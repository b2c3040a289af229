// The REPL, through a pseudo-terminal.
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>

namespace koine::test {
namespace {

class Terminal {
public:
    explicit Terminal(std::vector<const char*> arguments = {}) {
        winsize size{24, 100, 0, 0};
        process_ = forkpty(&terminal_, nullptr, nullptr, &size);
        if (process_ != 0) return;
        arguments.insert(arguments.begin(), KOINE_BINARY);
        arguments.push_back(nullptr);
        const std::string state = "XDG_STATE_HOME=" + scratch_.path().string();
        const char* leaks = "ASAN_OPTIONS=detect_leaks=0"; // libedit never frees the name of a key's function.
        const std::array<const char*, 6> environment = {"TERM=xterm",  "LANG=C", "NO_COLOR=1",
                                                        state.c_str(), leaks,    nullptr};
        execve(KOINE_BINARY, const_cast<char**>(arguments.data()), const_cast<char**>(environment.data()));
        _exit(1);
    }
    ~Terminal() {
        kill(process_, SIGKILL);
        waitpid(process_, nullptr, 0);
        close(terminal_);
    }
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    /// Waits until `text` appears, after all that was awaited before.
    void await(const std::string& text) {
        constexpr int patience_ms = 30'000;
        pollfd state{terminal_, POLLIN, 0};
        while (shown_.find(text) == std::string::npos) {
            std::array<char, 4096> block{};
            const ssize_t count = poll(&state, 1, patience_ms) > 0 ? read(terminal_, block.data(), block.size()) : 0;
            INFO("waiting for " << text << " in:\n" << shown_);
            REQUIRE(count > 0);
            shown_.append(block.data(), count);
        }
        shown_.erase(0, shown_.find(text) + text.size());
    }

    void type(const std::string& keys) const { REQUIRE(write(terminal_, keys.data(), keys.size()) > 0); }

    void enter(const std::string& keys, const std::string& answer = {}) {
        await("> ");
        type(keys + "\r");
        await("\n");
        await(answer);
    }

    /// As Ctrl-Z and `fg` do, with a shell between them that leaves the terminal reading whole lines.
    void suspend_and_resume() const {
        kill(process_, SIGSTOP);
        waitpid(process_, nullptr, WUNTRACED);
        termios mode{};
        tcgetattr(terminal_, &mode);
        mode.c_lflag |= ICANON | ECHO;
        tcsetattr(terminal_, TCSANOW, &mode);
        kill(process_, SIGCONT);
    }

    int status() const {
        int status = -1;
        waitpid(process_, &status, 0);
        return status;
    }

private:
    Scratch scratch_;
    int terminal_ = -1;
    pid_t process_;
    std::string shown_;
};

} // namespace

TEST_CASE("the REPL keeps variables through errors and changes of language") {
    Terminal terminal;
    terminal.enter("žába = [6]");
    terminal.enter("1 / 0", "Division by zero");
    terminal.enter("/dialect kylu");
    terminal.enter("/locale de");
    terminal.enter("žába:[0] * 7 = 42", "wahr");
    terminal.enter("/help", "/kyedit");
    terminal.enter("/exit");
    CHECK(terminal.status() == 0);
}

TEST_CASE("the REPL waits while a block is open") {
    Terminal terminal({"repl"});
    terminal.enter("function F(N)", "…");
    terminal.enter("return N * LATER", "…");
    terminal.enter("end function", "pseudo en");
    terminal.enter("LATER = 111");
    terminal.enter("F(2)", "222");
    terminal.enter("X = input(\"Name\" + \"? \")", "Name? ");
    terminal.type("Ada\r");
    terminal.enter("X + X", "AdaAda");
}

TEST_CASE("the REPL edits, completes and remembers") {
    Terminal terminal({"repl", "--locale", "cs"});
    terminal.enter("počítadlo = 2000");
    terminal.enter("vypi\t poč\t + 1č\x7F", "2001");
    terminal.enter("\x1B[A0", "2010");
}

TEST_CASE("Ctrl-C stops a run of the REPL, or drops what was typed") {
    Terminal terminal({"repl", "--dialect", "brace"});
    terminal.enter("n = 7; print(40 + 4); while (true) { }", "44");
    terminal.type("\x03");
    terminal.await("interrupted");
    terminal.enter("if (true) {", "…> ");
    terminal.type("x");
    terminal.await("x");
    terminal.type("\x03");
    terminal.enter("n * 111", "777");
}

TEST_CASE("the REPL edits on after it was suspended") {
    Terminal terminal;
    terminal.enter("LONG_NAME = 12345");
    terminal.await("> ");
    terminal.type("LO");
    terminal.await("LO");
    terminal.suspend_and_resume();
    terminal.await("> LO");
    terminal.type("NG\t");
    terminal.await("_NAME");
}

TEST_CASE("the REPL takes keys in Latin-1") {
    Terminal terminal;
    terminal.enter("\"b\xE4r\xFC\" * 2", "bärübärü");
}

TEST_CASE("the REPL runs several lines as one program") {
    Terminal terminal({"repl", "--dialect", "kylu"});
    terminal.enter("/kyedit");
    terminal.enter("if (False){ write(1) }");
    terminal.enter(", if (True){ write(11 * 9) }");
    terminal.enter("/done", "99");
}

} // namespace koine::test
