// Programs in the Python of school, for comparing with CPython. They print no set and use no random numbers.
#pragma once

#include <cstdint>
#include <string>

namespace koine::test {

std::string random_python(uint64_t seed);

} // namespace koine::test
