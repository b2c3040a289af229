// Marks one submission, in the process that calls it.
#pragma once

#include "cli/commands/grade/assignment.hpp"
#include "cli/shell/context.hpp"

namespace koine {

struct Verdict {
    std::string code; ///< Empty if the test is passed. Else the id of the message.
    std::string detail;

    bool passed() const { return code.empty(); }
};

/// Hands on the verdict of each test from `first` on, as it is reached.
void mark(const std::filesystem::path& submission, const Assignment& assignment, size_t first, Context& context,
          const std::function<void(const Verdict&)>& hand_on);

} // namespace koine
