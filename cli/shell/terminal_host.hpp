// The world of a program that is run from a shell: the standard streams, and the files in its own folder.
#pragma once

#include "runtime/host/host.hpp"

#include <chrono>
#include <filesystem>

namespace koine {

class TerminalHost : public Host {
public:
    TerminalHost(std::filesystem::path folder, std::vector<std::string> arguments)
        : folder_(std::move(folder)), arguments_(std::move(arguments)) {}

    void write(std::string_view text) override;
    std::optional<std::string> read_line() override;
    bool is_interactive() const override;
    std::vector<std::string> arguments() const override { return arguments_; }
    std::string read_file(const std::string& name) override;
    void write_file(const std::string& name, std::string_view bytes, WriteMode mode) override;
    double seconds_since_1970() const override;
    uint64_t random_seed() const override;

    /// Gives the robot the world in `named`, or else that beside the program: `maze.world` for `maze.en.x`.
    void find_world(const std::filesystem::path& program, const std::string& named);

    /// Ends the line that the output stopped in, if it did.
    void finish_line();

private:
    std::filesystem::path inside(const std::string& name) const;
    bool receive();

    std::filesystem::path folder_;
    std::vector<std::string> arguments_;
    std::chrono::steady_clock::time_point last_flush_;
    bool is_mid_line_ = false;
    std::string input_;
    size_t input_used_ = 0;
    bool input_has_begun_ = false;
};

} // namespace koine
