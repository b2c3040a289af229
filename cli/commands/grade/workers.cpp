#include "cli/commands/grade/workers.hpp"

#include "cli/shell/process.hpp"
#include "cli/shell/streams.hpp"

#include <poll.h>
#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>

#include <list>
#include <nlohmann/json.hpp>

namespace koine {
namespace {

struct Worker {
    pid_t process;
    int pipe;
    Marked* marked;
    std::string received = {}; ///< An event on each line.
};

size_t core_count() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

[[noreturn]] void work(int pipe, const Marked& marked, const Assignment& assignment, Context& context) {
    // Behind the VM's own guards, in case something else runs away.
    constexpr size_t spare_memory = size_t{2} << 30;
    cap_process(2 * assignment.guards.memory + spare_memory,
                (assignment.seconds + 10) * static_cast<double>(assignment.tests.size()));
    try {
        mark(marked.submission, assignment, marked.verdicts.size(), context, run_as_batch_job,
             [&](const Json& event) { write_all(pipe, to_text(event) + "\n"); });
    } catch (...) {
        // The test that was running counts as crashed.
    }
    _exit(0);
}

Worker start(Marked& marked, const Assignment& assignment, Context& context) {
    std::array<int, 2> ends{};
    const pid_t process = pipe(ends.data()) == 0 ? fork() : -1;
    if (process < 0) throw std::bad_alloc();
    if (process == 0) work(ends[1], marked, assignment, context);
    close(ends[1]);
    return {process, ends[0], &marked};
}

/// False once the worker has ended.
bool receive(Worker& worker) {
    std::array<char, 8192> block{};
    const ssize_t count = read(worker.pipe, block.data(), block.size());
    if (count > 0) worker.received.append(block.data(), count);
    if (count > 0 || (count < 0 && errno == EINTR)) return true;
    close(worker.pipe);
    waitpid(worker.process, nullptr, 0);
    for (size_t start = 0, end = 0; (end = worker.received.find('\n', start)) != std::string::npos; start = end + 1)
        worker.marked->take(Json::parse(worker.received.substr(start, end - start)));
    return false;
}

} // namespace

std::vector<Marked> mark_all(const std::vector<Submission>& submissions, const Assignment& assignment, Context& context,
                             const std::function<void(size_t)>& progress) {
    std::vector<Marked> results;
    for (const Submission& submission : submissions)
        results.push_back({submission});
    std::deque<Marked*> waiting;
    for (Marked& each : results)
        waiting.push_back(&each);
    std::list<Worker> workers;
    for (size_t done = 0; done < results.size();) {
        for (; workers.size() < core_count() && !waiting.empty(); waiting.pop_front())
            workers.push_back(start(*waiting.front(), assignment, context));
        std::vector<pollfd> pipes;
        for (const Worker& worker : workers)
            pipes.push_back({worker.pipe, POLLIN, 0});
        poll(pipes.data(), pipes.size(), -1);
        auto state = pipes.begin();
        workers.remove_if([&](Worker& worker) {
            if ((state++)->revents == 0 || receive(worker)) return false;
            auto& verdicts = worker.marked->verdicts;
            if (verdicts.size() < assignment.tests.size()) worker.marked->note_crash(context.wording());
            verdicts.size() < assignment.tests.size() ? waiting.push_back(worker.marked) : progress(++done);
            return true;
        });
    }
    return results;
}

} // namespace koine
