// The web server is a program of its own, koine-serve: loading its HTTP and TLS libraries would add more than half to
// the start of every other command.
#include "cli/commands/commands.hpp"
#include "cli/commands/serve/job.hpp"

#include <unistd.h>

namespace koine {

void serve_command(Context& context) {
    if (context.options.worker) return do_job(context);
    std::error_code error;
    const auto self = std::filesystem::read_symlink("/proc/self/exe", error);
    std::vector<std::string> words = context.options.words;
    words.insert(words.begin(), self.string());
    std::vector<char*> arguments;
    for (auto& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    for (const char* place : {"koine-serve", KOINE_LIBEXEC_FROM_BIN "/koine-serve"})
        execv((self.parent_path() / place).c_str(), arguments.data());
    fail_settings({}, Message("serve.not_built"));
}

} // namespace koine
