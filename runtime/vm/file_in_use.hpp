// A file that a program goes through line by line, or record by record.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace koine {

struct FileInUse {
    enum class Mode : uint8_t { read, write, append, both, records };

    std::string name;
    Mode mode = Mode::read;
    std::vector<std::string> lines;
    size_t position = 0;
    size_t bytes = 0;         ///< Charged to the heap.
    bool is_mid_line = false; ///< The file does not end in a line end.
};

/// By the text that the program knows each by.
using FilesInUse = std::map<std::string, FileInUse>;

} // namespace koine
