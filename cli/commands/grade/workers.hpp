// Marks each submission in a process of its own, on all cores, so that a crash fails one test and nothing else.
#pragma once

#include "classroom/marking/marking.hpp"
#include "cli/shell/context.hpp"

namespace koine {

/// `progress` is told how many are done.
std::vector<Marked> mark_all(const std::vector<Submission>& submissions, const Assignment& assignment, Context& context,
                             const std::function<void(size_t)>& progress);

} // namespace koine
