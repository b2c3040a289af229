// Writing the files that a command makes or changes.
#pragma once

#include <filesystem>
#include <string_view>

namespace koine {

/// "-" is standard output. A file keeps its owner, rights and links, and is on the disk when this returns. Fails with a
/// message, and then leaves what was there.
void save(const std::filesystem::path& path, std::string_view content);

/// For a picture, whose name a slip of the shell's completion can make that of its program.
void refuse_to_save_over(const std::filesystem::path& picture, const std::filesystem::path& program);

} // namespace koine
