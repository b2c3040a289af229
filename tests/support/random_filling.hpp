// Pseudocode that fills a list or a table by its indexes: often in order, and often nearly so.
#pragma once

#include <cstdint>
#include <string>

namespace koine::test {

std::string random_filling(uint64_t seed);

} // namespace koine::test
