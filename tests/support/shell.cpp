#include "support/shell.hpp"

#include <sys/wait.h>

namespace koine::test {

Finished shell(const std::string& script, const fs::path& folder, const std::string& input) {
    const auto quoted = [](const fs::path& path) { return "'" + path.string() + "'"; };
    const Scratch streams;
    streams.write("script", script);
    streams.write("in", input);
    const std::string command = "cd " + quoted(folder) + " && ROOT=" + quoted(KOINE_ROOT) +
                                " PATH=" + quoted(fs::path(KOINE_BINARY).parent_path()) +
                                ":\"$PATH\" timeout 120 bash -e " + quoted(streams.path() / "script") + " <" +
                                quoted(streams.path() / "in") + " >" + quoted(streams.path() / "out") + " 2>" +
                                quoted(streams.path() / "err");
    const int status = std::system(command.c_str());
    return {WEXITSTATUS(status), contents(streams.path() / "out"), contents(streams.path() / "err")};
}

} // namespace koine::test
