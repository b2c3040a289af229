// `koine grade` for a page: the files arrive in a request, and the submissions are marked one request at a time.
#pragma once

#include "classroom/intake/intake.hpp"
#include "classroom/marking/marking.hpp"

namespace koine {

class MarkingDesk {
public:
    /// `files` has a `name` and `bytes` for each: an assignment, the download, and perhaps a worksheet and a
    /// koine.yaml.
    MarkingDesk(const Json& files, Workspace& workspace);

    size_t size() const { return submissions_.size(); }
    /// The events of `mark`.
    Json events_of(size_t index, const TimedRun& timed);
    /// From those of all submissions. One that has too few has crashed.
    Json reports(const Json& events);

private:
    Workspace& workspace_;
    ScratchFolder dropped_, unpacked_;
    Assignment assignment_;
    std::filesystem::path worksheet_;
    std::vector<Submission> submissions_;
};

} // namespace koine
