// Writes what the solution gives into the tests that expect nothing yet, and changes nothing else in the file.
#pragma once

#include "classroom/marking/assignment.hpp"

namespace koine {

/// `found` is by the index of the test. Fails if a test is laid out so that nothing can be added to it.
std::string with_expectations(const Assignment& assignment, const std::map<size_t, std::string>& found);

} // namespace koine
