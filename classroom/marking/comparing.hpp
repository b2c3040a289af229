// A program's output against the expected one.
#pragma once

#include <string>

namespace koine {

/// Blanks at the end of a line, and empty lines at the end, do not count. Fails with the first difference.
void require_same_output(std::string_view output, std::string_view expected);

/// As much of a line as a report can show, around the character at `focus`.
std::string excerpt(std::u32string_view line, size_t focus);

} // namespace koine
