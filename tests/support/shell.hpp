// Runs the built program as a user would.
#pragma once

#include "support/files.hpp"

namespace koine::test {

struct Finished {
    int status = 0;
    std::string output;
    std::string errors;
};

/// Runs a bash script in `folder`, with `koine` on the PATH and the project's folder in $ROOT.
Finished shell(const std::string& script, const fs::path& folder, const std::string& input = {});

} // namespace koine::test
