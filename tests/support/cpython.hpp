// CPython, as a judge of what a Python program prints.
#pragma once

#include "support/shell.hpp"

namespace koine::test {

Finished run_in_cpython(const std::string& program, const std::vector<std::string>& input = {});

} // namespace koine::test
