// The project's own files, and scratch folders.
#pragma once

#include "classroom/intake/intake.hpp"

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace koine::test {

namespace fs = std::filesystem;

fs::path project_path(const fs::path& relative);
/// Sorted, from all levels below.
std::vector<fs::path> files_under(const fs::path& relative);
std::string contents(const fs::path& file);
std::vector<std::string> lines_of(const std::string& text);

/// Checks that a file is as `current` has it. Under `./dev generate`, makes it so.
void check_generated(const fs::path& file, const std::string& current);

/// Registers a test whose name is known only once a file has been read.
void add_test(const std::string& name, const std::string& tags, std::function<void()> body);

class Scratch : public ScratchFolder {
public:
    void write(const fs::path& name, const std::string& bytes) const;
};

} // namespace koine::test
