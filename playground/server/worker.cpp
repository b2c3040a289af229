#include "playground/server/worker.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <system_error>

namespace koine {

Worker::Worker(std::vector<std::string> command) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        throw std::system_error(errno, std::generic_category());
    std::vector<char*> arguments;
    for (auto& word : command)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    const int error = posix_spawn(&process_, arguments.front(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    socket_ = ends[0];
    const timeval patience{2, 0};
    setsockopt(socket_, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    if (error == 0) return;
    close(socket_);
    throw std::system_error(error, std::generic_category());
}

Worker::~Worker() {
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
    close(socket_);
}

bool Worker::send_line(const std::string& line) const {
    const std::string whole = line + "\n";
    return send(socket_, whole.data(), whole.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(whole.size());
}

std::optional<std::string> Worker::receive(std::chrono::milliseconds patience) const {
    // A long run gives way to the short ones of the rest of the class.
    constexpr std::chrono::milliseconds short_job(400);
    constexpr int lowest_priority = 19;
    if (age() > short_job) setpriority(PRIO_PROCESS, process_, lowest_priority);
    pollfd state{socket_, POLLIN, 0};
    if (poll(&state, 1, static_cast<int>(patience.count())) <= 0) return std::string();
    std::array<char, 65536> block{};
    const ssize_t count = read(socket_, block.data(), block.size());
    return count > 0 ? std::optional(std::string(block.data(), count)) : std::nullopt;
}

void Worker::interrupt() const {
    kill(process_, SIGINT);
}

} // namespace koine
