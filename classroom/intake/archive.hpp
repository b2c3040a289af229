// Zip files, by minizip. What they hold is not trusted.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <string>

namespace koine {

/// Shared by an archive and those inside it.
struct UnpackingAllowance {
    uint64_t bytes = uint64_t{512} << 20;
    uint64_t files = 20'000;
};

/// Fails, before it writes anything, if the archive is too large or too deep, or names a path outside itself. Links
/// become plain files, and a file too large to be a program an empty one.
void unpack(const std::filesystem::path& archive, const std::filesystem::path& folder, UnpackingAllowance& allowance);

/// Fails if it is not there.
std::string read_member(const std::filesystem::path& archive, const std::string& name);

/// `scratch` is a file that may be overwritten.
std::string as_archive(const std::map<std::string, std::string>& files, const std::filesystem::path& scratch);

} // namespace koine
