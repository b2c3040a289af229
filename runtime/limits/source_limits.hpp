// The limits that count what a program's text contains. They are checked before anything runs.
#pragma once

#include "parser/tree/limits.hpp"
#include "parser/tree/program.hpp"

namespace koine {

/// One diagnostic for each limit exceeded, at the first construct too many. Imported files count too.
std::vector<Diagnostic> check_source_limits(const Program& program, const Limits& limits);

Diagnostic limit_exceeded(Limit limit, int64_t most, Span where);

} // namespace koine
