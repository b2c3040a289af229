// Emscripten has none of the system calls by which a file is replaced with care.
#include "cli/shell/saving.hpp"

#include "cli/shell/streams.hpp"

#include <fstream>

namespace koine {

void save(const std::filesystem::path& path, std::string_view content) {
    if (path == "-") return print(content);
    if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) fail_to_write(path.string(), errno);
}

} // namespace koine
