#include "cli/shell/streams.hpp"

#include "parser/source/diagnostic.hpp"

#include <array>
#include <cerrno>
#include <iostream>
#include <poll.h>
#include <unistd.h>

namespace koine {
namespace {

std::string unsent;
int output_error = 0;

bool wait_until_ready(int descriptor, short event) {
    pollfd state{descriptor, event, 0};
    return poll(&state, 1, -1) > 0;
}

class PatientInput : public std::streambuf {
    int_type underflow() override {
        const size_t count = read_input(block_);
        setg(block_.data(), block_.data(), block_.data() + count);
        return count > 0 ? traits_type::to_int_type(block_.front()) : traits_type::eof();
    }

    std::array<char, 16384> block_{};
};

} // namespace

void print(std::string_view text) {
    constexpr size_t block_size = 16384;
    static const bool is_terminal = isatty(STDOUT_FILENO) != 0;
    unsent += text;
    if (unsent.size() >= block_size || (is_terminal && text.find('\n') != std::string_view::npos)) flush_output();
}

void flush_output() {
    if (output_error == 0 && !write_all(STDOUT_FILENO, unsent)) output_error = errno;
    unsent.clear();
}

void require_working_output() {
    if (output_error != 0) fail_to_write("<stdout>", output_error);
}

void print_error(std::string_view text) {
    flush_output();
    write_all(STDERR_FILENO, text);
}

bool write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count >= 0)
            bytes.remove_prefix(count);
        else if (errno == EAGAIN)
            wait_until_ready(descriptor, POLLOUT);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

void fail_to_write(const std::string& name, int cause) {
    fail_settings({}, Message("file.unwritable").with("file", name),
                  cause == ENOSPC || cause == EDQUOT ? std::optional(Message("hint.disk_full")) : std::nullopt);
}

size_t read_input(std::span<char> block) {
    while (true) {
        const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
        if (count >= 0) return count;
        if (errno != EAGAIN || !wait_until_ready(STDIN_FILENO, POLLIN)) return 0;
    }
}

void make_cin_patient() {
    static PatientInput input;
    std::cin.rdbuf(&input);
}

} // namespace koine
