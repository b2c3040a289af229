// A host whose input is given beforehand and whose output is kept.
#pragma once

#include "runtime/host/memory_files.hpp"

namespace koine {

class MemoryHost : public HostWithMemoryFiles {
public:
    /// Output beyond `most_output` bytes ends the run as an exceeded limit.
    explicit MemoryHost(std::string input = {}, size_t most_output = size_t{1} << 24)
        : input_(std::move(input)), most_output_(most_output) {}

    void write(std::string_view text) override;
    std::optional<std::string> read_line() override;

    const std::string& output() const { return output_; }

private:
    std::string input_;
    size_t input_used_ = 0;
    size_t most_output_;
    std::string output_;
};

} // namespace koine
