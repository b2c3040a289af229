// One request of the playground, done in a process of its own. The first line of standard input is the request, as
// JSON; the rest is the program's input. Each line of standard output is an event, and the last is the result.
#include "classroom/requests.hpp"
#include "cli/commands/commands.hpp"
#include "cli/shell/arguments.hpp"
#include "cli/shell/context.hpp"
#include "cli/shell/process.hpp"
#include "playground/worker/page_host.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

namespace koine {
namespace {

void do_job(Context& context) {
    // Behind the VM's own guards, in case something else runs away.
    constexpr size_t spare_memory = size_t{1} << 30;
    constexpr double spare_seconds = 10;
    cap_process(2 * guards_of_requests(context).memory + spare_memory, seconds_of_requests(context) + spare_seconds);

    const auto run_until_stopped = [](Vm& vm, double seconds, const std::function<void()>& run) {
        const Interrupts stop_button;
        run_as_batch_job(vm, seconds, run);
    };
    std::string request;
    std::getline(std::cin, request);
    PageHost page;
    send_event(answer_request(request, context, page, run_until_stopped));
}

} // namespace
} // namespace koine

int main(int count, char** arguments) {
    using namespace koine;
    prepare_process();
    Options options;
    options.has_command_line = false;
    Context context(options);
    context.attempt([&] {
        read_arguments({arguments + 1, arguments + count}, commands(), context);
        do_job(context);
    });
    std::exit(context.finish()); // Leaves the freeing to the system.
}
