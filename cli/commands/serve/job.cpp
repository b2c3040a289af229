#include "cli/commands/serve/job.hpp"

#include "classroom/requests.hpp"
#include "cli/commands/serve/page_host.hpp"
#include "cli/shell/process.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

namespace koine {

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

} // namespace koine
