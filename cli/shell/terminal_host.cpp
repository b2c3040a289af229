#include "cli/shell/terminal_host.hpp"

#include "cli/shell/streams.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/diagnostic.hpp"
#include "parser/source/folder.hpp"

#include <unistd.h>

#include <array>
#include <fstream>
#include <random>
#include <utility>

namespace koine {

void TerminalHost::write(std::string_view text) {
    if (text.empty()) return;
    print(text);
    is_mid_line_ = text.back() != '\n';
    // A flood is buffered, but what comes after a pause is seen at once, also through a pipe.
    constexpr std::chrono::milliseconds pause(20);
    if (const auto now = std::chrono::steady_clock::now(); now - last_flush_ > pause) {
        flush_output();
        last_flush_ = now;
    }
    require_working_output();
}

void TerminalHost::find_world(const std::filesystem::path& program, const std::string& named) {
    std::filesystem::path file = named;
    std::error_code error;
    for (auto stem = program.stem(); file.empty(); stem = stem.stem()) {
        const auto beside = folder_ / (stem.string() + ".world");
        if (std::filesystem::is_regular_file(beside, error)) file = beside;
        if (file.empty() && !stem.has_extension()) return;
    }
    const auto source = make_source(file.string(), decode(read_bytes(file), {}));
    scene().start_in(read_world(source->text(), {source.get()}));
}

void TerminalHost::finish_line() {
    if (is_mid_line_) write("\n");
}

/// False at the end of the input, and when a signal cuts the wait short.
bool TerminalHost::receive() {
    flush_output();
    std::array<char, 16384> block{};
    const size_t count = read_input(block);
    if (count == 0) return false;
    input_.erase(0, std::exchange(input_used_, 0));
    input_.append(block.data(), count);
    if (input_.size() > largest_source)
        fail_limit({}, Message("limit.source_size").with("file", "-").with("limit", largest_source >> 20));
    return true;
}

std::optional<std::string> TerminalHost::read_line() {
    if (!std::exchange(input_has_begun_, true) && receive() && is_wide_encoding(input_)) {
        while (receive()) {
        }
        input_ = decode(input_, {});
    }
    // A "\r" that comes last may be the first half of a line end.
    const auto line_end = [&] {
        const size_t end = input_.find_first_of("\r\n", input_used_);
        return end + 1 == input_.size() && input_.ends_with('\r') ? std::string::npos : end;
    };
    while (line_end() == std::string::npos && receive()) {
    }
    if (input_used_ == input_.size()) return std::nullopt;
    const size_t end = std::min(input_.find_first_of("\r\n", input_used_), input_.size());
    std::string line = input_.substr(input_used_, end - input_used_);
    input_used_ = std::min(end + (input_.compare(end, 2, "\r\n") == 0 ? 2 : 1), input_.size());
    if (is_interactive()) is_mid_line_ = false;
    return line;
}

bool TerminalHost::is_interactive() const {
    static const bool is_terminal = isatty(STDIN_FILENO) != 0;
    return is_terminal;
}

std::filesystem::path TerminalHost::inside(const std::string& name) const {
    const auto path = path_inside(folder_, name);
    if (!path) fail_program({}, Message("file.outside").with("file", name));
    if (std::error_code error; is_directory(*path, error)) fail_program({}, Message("file.folder").with("file", name));
    return *path;
}

std::string TerminalHost::read_file(const std::string& name) {
    const auto path = inside(name);
    std::error_code error;
    if (!exists(path, error)) fail_program({}, Message("file.missing").with("file", name));
    std::ifstream stream;
    if (is_regular_file(path, error)) stream.open(path, std::ios::binary);
    if (!stream.is_open()) fail_program({}, Message("file.unreadable").with("file", name));
    return read_bytes(stream, name);
}

void TerminalHost::write_file(const std::string& name, std::string_view bytes, WriteMode mode) {
    const auto path = inside(name);
    std::error_code error;
    const bool is_there = exists(path, error);
    if (is_there && mode == WriteMode::create) fail_program({}, Message("file.exists").with("file", name));
    const auto flags = std::ios::binary | (mode == WriteMode::append ? std::ios::app : std::ios::trunc);
    if ((is_there && !is_regular_file(path, error)) || !(std::ofstream(path, flags) << bytes << std::flush))
        fail_program({}, Message("file.unwritable").with("file", name));
}

double TerminalHost::seconds_since_1970() const {
    return std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
}

uint64_t TerminalHost::random_seed() const {
    return std::random_device()();
}

} // namespace koine
