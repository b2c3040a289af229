// A child process that does one job. The server itself never reads a pupil's program.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace koine {

class Worker {
public:
    /// Throws std::system_error if it cannot be started.
    explicit Worker(std::vector<std::string> command);
    /// Ends the process.
    ~Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// False if the worker is gone, or has not read what it was sent before.
    bool send_line(const std::string& line) const;
    /// What arrives within the time, which may be nothing. No value once the worker has ended.
    std::optional<std::string> receive(std::chrono::milliseconds patience) const;
    void interrupt() const;
    std::chrono::steady_clock::duration age() const { return std::chrono::steady_clock::now() - start_; }

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    pid_t process_ = 0;
    int socket_ = -1;
};

} // namespace koine
