// One program against one test.
#pragma once

#include "classroom/marking/matching.hpp"
#include "classroom/workspace.hpp"

namespace koine {

struct TestRun {
    std::string found; ///< The output without its questions, or the result of the call.
    std::optional<Diagnostic> failure;
    Scene scene = {};
};

class Tester {
public:
    /// Fails if the program cannot run, or lacks what the assignment requires.
    Tester(Reading reading, const Assignment& assignment, Workspace& workspace, const TimedRun& timed);

    /// A test that expects nothing yet fails only if the run does.
    TestRun run(const Test& test) const;

    /// The solution is run for it, unless the test holds it.
    Drawing drawing_wanted_by(const Test& test) const;

private:
    std::string result_of_call(const Test& test, Vm& vm) const;

    Reading reading_;
    const Assignment& assignment_;
    Workspace& workspace_;
    Catalog& catalog_;
    const TimedRun& timed_;
    Wording wording_;
    CommonSpelling spelling_;
};

} // namespace koine
