#include "cli/commands/commands.hpp"
#include "cli/shell/arguments.hpp"
#include "cli/shell/help.hpp"
#include "cli/shell/process.hpp"

#include <unistd.h>

int main(int count, char** arguments) {
    using namespace koine;
    prepare_process();
    Options options;
    Context context(options);
    context.attempt([&] {
        const Command* command = read_arguments({arguments + 1, arguments + count}, commands(), context);
        if (context.options.version)
            print("koine " KOINE_VERSION "\n");
        else if (!command && !context.options.help && isatty(STDIN_FILENO) != 0)
            repl_command(context);
        else if (context.options.help || !command)
            print(help(command, commands(), context.wording()));
        else
            command->run(context);
    });
    std::exit(context.finish()); // Leaves the freeing to the system.
}
