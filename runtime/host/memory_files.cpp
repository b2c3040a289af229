#include "runtime/host/memory_files.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/diagnostic.hpp"

#include <utility>

namespace koine {

std::string HostWithMemoryFiles::read_file(const std::string& name) {
    const auto found = files_.find(name);
    if (found == files_.end())
        fail_program({}, Message("file.missing").with("file", name), Message("hint.memory_files"));
    return found->second;
}

void HostWithMemoryFiles::write_file(const std::string& name, std::string_view bytes, WriteMode mode) {
    constexpr size_t bytes_of_an_entry = 128;
    const auto [file, is_new] = files_.try_emplace(name);
    if (!is_new && mode == WriteMode::create) fail_program({}, Message("file.exists").with("file", name));
    if (mode == WriteMode::overwrite) bytes_ -= std::exchange(file->second, {}).size();
    bytes_ += bytes.size() + (is_new ? name.size() + bytes_of_an_entry : 0);
    if (bytes_ > largest_source)
        fail_limit({}, Message("limit.source_size").with("file", name).with("limit", largest_source >> 20));
    file->second += bytes;
}

} // namespace koine
