// Short random programs about what conversion reasons over: lists held twice, closures, caught errors, bounds, objects.
// They are short so that no one statement makes the converter cautious about all the rest.
#pragma once

#include "parser/project/catalog.hpp"

namespace koine::test {

/// The program reads up to two lines of `plot_input`.
std::string random_plot(const Language& language, uint64_t seed);
std::vector<std::string> plot_input(uint64_t seed);

} // namespace koine::test
