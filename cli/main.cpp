#include "cli/commands/commands.hpp"
#include "cli/shell/arguments.hpp"
#include "cli/shell/help.hpp"
#include "cli/shell/process.hpp"
#include "cli/shell/streams.hpp"
#include "runtime/values/number.hpp"

#include <unistd.h>

int main(int count, char** arguments) {
    using namespace koine;
    prepare_process();
    static Options options;
    static Context& context = *new Context(options); // Leaves the freeing to the system.
    on_no_memory_for_digits([] {
        context.report({Message("limit.out_of_memory"), {}, {}, Blame::limit});
        std::_Exit(context.finish());
    });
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
    const int status = context.finish();
#ifdef __SANITIZE_ADDRESS__
    delete &context; // The leak checker cannot follow a tree's short pointers, and would think its parts lost.
#endif
    return status;
}
