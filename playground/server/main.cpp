// `koine serve` starts this by its full path, with its own arguments.
#include "cli/commands/commands.hpp"
#include "cli/shell/arguments.hpp"
#include "playground/server/page_files.hpp"
#include "playground/server/server.hpp"

int main(int count, char** arguments) {
    using namespace koine;
    Options options;
    Context context(options);
    context.attempt([&] {
        read_arguments({arguments + 1, arguments + count}, commands(), context);
        std::vector<std::string> command(arguments, arguments + count);
        command.front() = std::filesystem::path(command.front()).replace_filename("koine-worker");
        serve(std::move(command), page_files(), context);
    });
    return context.finish();
}
