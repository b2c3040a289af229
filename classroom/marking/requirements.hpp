// The constructs that an assignment can demand of a solution.
#pragma once

#include "parser/tree/program.hpp"

#include <set>

namespace koine {

const std::vector<std::string>& requirement_names();

/// Those that the program has, whatever its dialect calls them. A function that nothing mentions does not count.
std::set<std::string> requirements_met(const Program& program);

} // namespace koine
