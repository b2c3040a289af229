// Everything that a program can do to the world, or learn from it, goes through here.
#pragma once

#include "runtime/scene/scene.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace koine {

enum class WriteMode : uint8_t { overwrite, append, create };

/// Unless overridden, there is no input, there are no files, and time and chance are the same on every run.
class Host {
public:
    Host() = default;
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    virtual ~Host() = default;

    virtual void write(std::string_view text) = 0;
    /// Without its line end; nothing at the end of the input.
    virtual std::optional<std::string> read_line() { return std::nullopt; }
    /// Whether a person is typing the input, and so needs to be asked.
    virtual bool is_interactive() const { return false; }
    virtual std::vector<std::string> arguments() const { return {}; }

    /// These two throw a Failure that says why not.
    virtual std::string read_file(const std::string& name);
    virtual void write_file(const std::string& name, std::string_view bytes, WriteMode mode);

    virtual double seconds_since_1970() const { return 0; }
    virtual uint64_t random_seed() const { return 0; }

    /// Where the turtle draws and the robot walks.
    virtual Scene& scene() { return scene_; }

private:
    Scene scene_;
};

} // namespace koine
