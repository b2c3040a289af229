// The standard streams. The C library drops its buffer when a signal or a non-blocking pipe gets in the way; these
// wait.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace koine {

/// To standard output, buffered.
void print(std::string_view text);
void flush_output();
/// Fails with the cause if something could not be printed.
void require_working_output();
/// To standard error, after all that has been printed.
void print_error(std::string_view text);

/// Goes on through interruptions. False, with the cause in errno, if it cannot.
bool write_all(int descriptor, std::string_view bytes);
/// `cause` is an errno.
[[noreturn]] void fail_to_write(const std::string& name, int cause);

/// Waits for standard input. 0 at its end, and when a signal cuts the wait short.
size_t read_input(std::span<char> block);
/// Makes std::cin read in that way.
void make_cin_patient();

} // namespace koine
