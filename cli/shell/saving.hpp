// Writing the files that a command makes or changes.
#pragma once

#include <filesystem>
#include <string_view>

namespace koine {

/// "-" is standard output. A file keeps its owner, rights and links, and is on the disk when this returns. Fails with a
/// message, and then leaves what was there.
void save(const std::filesystem::path& path, std::string_view content);

} // namespace koine
