#include "cli/commands/grade/workers.hpp"

#include "cli/shell/process.hpp"
#include "cli/shell/streams.hpp"

#include <poll.h>
#include <sched.h>
#include <sys/wait.h>
#include <unistd.h>

#include <list>

namespace koine {
namespace {

struct Worker {
    pid_t process;
    int pipe;
    Marked* marked;
    std::string received = {}; ///< Each verdict is its code and its detail, each ended by a zero byte.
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
        mark(marked.path, assignment, marked.verdicts.size(), context, run_as_batch_job, [&](Verdict verdict) {
            std::erase(verdict.detail, '\0');
            write_all(pipe, verdict.code + '\0' + verdict.detail + '\0');
        });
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
    for (std::string_view rest = worker.received; std::ranges::count(rest, '\0') >= 2;) {
        Verdict& verdict = worker.marked->verdicts.emplace_back();
        for (std::string* field : {&verdict.code, &verdict.detail}) {
            *field = rest.substr(0, rest.find('\0'));
            rest.remove_prefix(field->size() + 1);
        }
    }
    return false;
}

} // namespace

std::vector<Marked> mark_all(const std::vector<std::filesystem::path>& submissions, const Assignment& assignment,
                             Context& context, const std::function<void(size_t)>& progress) {
    std::vector<Marked> results;
    for (const auto& path : submissions)
        results.push_back({path, {}});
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
            if (verdicts.size() < assignment.tests.size())
                verdicts.push_back({"grade.crashed", context.wording()("grade.crashed")});
            verdicts.size() < assignment.tests.size() ? waiting.push_back(worker.marked) : progress(++done);
            return true;
        });
    }
    return results;
}

} // namespace koine
