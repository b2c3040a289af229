// The process's own affairs: its stack, its standard streams and its signals.
#pragma once

#include <optional>
#include <string_view>

namespace koine {

class Vm;

void prepare_process();

/// To standard output, buffered.
void print(std::string_view text);
/// To standard error, after all that has been printed.
void print_error(std::string_view text);

/// While this lives, Ctrl-C and the timeout stop the run and not the process.
class Interrupts {
public:
    Interrupts(Vm& vm, std::optional<double> seconds);
    ~Interrupts();
    Interrupts(const Interrupts&) = delete;
    Interrupts& operator=(const Interrupts&) = delete;
};

} // namespace koine
