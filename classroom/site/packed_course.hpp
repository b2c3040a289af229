// A course as one file, for a page that has no disk: its settings, and the files that they lead to.
#pragma once

#include "classroom/workspace.hpp"

namespace koine {

/// Holds course, dialect and locale files and the exercises, and nothing else, under names that do not tell where they
/// were.
std::string pack_course(const std::filesystem::path& folder, Workspace& workspace);

struct UnpackedCourse {
    std::filesystem::path folder; ///< The course's own.
    Settings settings;
};

/// Writes the files below `root`.
UnpackedCourse unpack_course(std::string_view packed, const std::filesystem::path& root);

} // namespace koine
