// Writing the files that a command makes or changes.
#pragma once

#include <filesystem>
#include <string_view>

namespace koine {

/// Writes beside the file and renames, so that a failure leaves what was there. Fails with a message.
void write_atomically(const std::filesystem::path& path, std::string_view content);

} // namespace koine
