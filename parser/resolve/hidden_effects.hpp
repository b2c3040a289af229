// What may happen where the text shows no call and no assignment. The compiler and conversion both rely on these marks
// when they take a value to be unchanged.
#pragma once

#include "parser/tree/program.hpp"

namespace koine {

/// Sets `may_call` on each operation that could be overloaded, and `written_elsewhere` on each variable that an
/// instance shares as an attribute. `is_open` says that objects may also come from another file or from the host.
void mark_hidden_effects(Program& program, bool is_open);

} // namespace koine
