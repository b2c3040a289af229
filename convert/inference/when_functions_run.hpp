// When can each function run, compared with when the variables around it get their values? The resolver has to leave
// many a name open between an inner variable and an outer one. Knowing this settles nearly all of them.
#pragma once

#include "parser/tree/program.hpp"

#include <unordered_set>

namespace koine {

/// Drops the candidates that a name can never stand for. Returns the definitions that may be used above their place.
std::unordered_set<const Node*> narrow_bindings(Program& program, bool is_module);

} // namespace koine
