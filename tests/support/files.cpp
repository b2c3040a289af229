#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <fstream>
#include <sstream>

namespace koine::test {

fs::path project_path(const fs::path& relative) {
    return KOINE_ROOT / relative;
}

std::vector<fs::path> files_under(const fs::path& relative) {
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(project_path(relative)))
        if (entry.is_regular_file()) files.push_back(entry.path());
    std::sort(files.begin(), files.end());
    return files;
}

std::string contents(const fs::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

std::vector<std::string> lines_of(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    return lines;
}

void check_generated(const fs::path& file, const std::string& current) {
    if (std::getenv("KOINE_UPDATE_DOCS")) std::ofstream(file) << current;
    CHECK(contents(file) == current);
}

void add_test(const std::string& name, const std::string& tags, std::function<void()> body) {
    struct Invoker : Catch::ITestInvoker {
        std::function<void()> body;
        void invoke() const override { body(); }
    };
    auto invoker = std::make_unique<Invoker>();
    invoker->body = std::move(body);
    const Catch::AutoReg registration(invoker.release(), CATCH_INTERNAL_LINEINFO, {}, {name, tags});
}

void Scratch::write(const fs::path& name, const std::string& bytes) const {
    fs::create_directories((path() / name).parent_path());
    std::ofstream(path() / name, std::ios::binary) << bytes;
}

} // namespace koine::test
