// Keeps a program's file access inside its own folder.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

namespace koine {

/// Where `name` leads from `folder`, or nothing if it leads out of it: by "..", from the root, or through a link.
std::optional<std::filesystem::path> path_inside(const std::filesystem::path& folder, const std::string& name);

std::filesystem::path folder_of(const std::filesystem::path& file);

/// Hidden files, and what file managers, archivers and editors leave behind.
bool is_clutter(const std::filesystem::path& path);

/// At any depth, sorted, without clutter and those under `except`.
std::vector<std::filesystem::path> files_below(const std::filesystem::path& folder,
                                               const std::filesystem::path& except = {});

} // namespace koine
