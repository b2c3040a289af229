#pragma once

#include "runtime/library/library.hpp"

namespace koine {

/// Lists and the values of structures are copied to any depth. Objects, and all else, stay themselves.
Value deep_copy(Vm& vm, const Value& value, int depth = 0);

/// Calls `visit` with each simple value in those lists and structures, in order. It may change them.
void for_each_leaf(Value& value, const std::function<void(Value&)>& visit);

} // namespace koine
