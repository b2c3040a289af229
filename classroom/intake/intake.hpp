// From what a teacher has downloaded to files that can be read as programs. The download itself is never changed.
#pragma once

#include "classroom/intake/archive.hpp"
#include "classroom/intake/layouts.hpp"

namespace koine {

/// A folder that is gone with this object.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

/// A folder, a zip, or one pupil's file. Each submission that is returned has at most one part, in which archives are
/// unpacked and documents are replaced by their text, as NAME.txt.
std::vector<Submission> take_in(const std::filesystem::path& download, const Assignment& assignment,
                                const ScratchFolder& scratch);

} // namespace koine
