// Files that a run makes or is given, and that end with it. Nothing reaches the disk.
#pragma once

#include "runtime/host/host.hpp"

#include <map>

namespace koine {

class HostWithMemoryFiles : public Host {
public:
    std::string read_file(const std::string& name) override;
    void write_file(const std::string& name, std::string_view bytes, WriteMode mode) override;

private:
    std::map<std::string, std::string> files_;
    size_t bytes_ = 0;
};

} // namespace koine
