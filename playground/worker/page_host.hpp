// The world of a program that is run from the playground: output and input go through the page, and files are in
// memory.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "runtime/host/memory_files.hpp"

namespace koine {

void send_event(const Json& event);

class PageHost : public HostWithMemoryFiles {
public:
    void write(std::string_view text) override;
    std::optional<std::string> read_line() override;
    bool is_interactive() const override { return true; }
    double seconds_since_1970() const override;
    uint64_t random_seed() const override;

private:
    size_t written_ = 0;
};

} // namespace koine
