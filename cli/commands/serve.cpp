// The playground's server and its workers are programs of their own: loading the HTTP and TLS libraries would add more
// than half to the start of every other command.
#include "cli/commands/commands.hpp"

#include <unistd.h>

namespace koine {

void serve_command(Context& context) {
    std::error_code error;
    const auto folder = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
    for (const char* place : {".", KOINE_LIBEXEC_FROM_BIN}) {
        std::string program = folder / place / (context.options.worker ? "koine-worker" : "koine-serve");
        std::vector<char*> arguments{program.data()};
        for (auto& word : context.options.words)
            arguments.push_back(word.data());
        arguments.push_back(nullptr);
        execv(program.c_str(), arguments.data());
    }
    fail_settings({}, Message("serve.not_built"));
}

} // namespace koine
