// `koine serve` starts this with its own path in place of the program's name, and its own arguments.
#include "cli/commands/commands.hpp"
#include "cli/server/page_files.hpp"
#include "cli/server/server.hpp"
#include "cli/shell/arguments.hpp"

int main(int count, char** arguments) {
    using namespace koine;
    Options options;
    Context context(options);
    context.attempt([&] {
        read_arguments({arguments + 1, arguments + count}, commands(), context);
        serve({arguments, arguments + count}, page_files(), context);
    });
    return context.finish();
}
