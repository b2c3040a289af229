// What the compiler and the conversion need to know about kinds.cpp.
#pragma once

#include "parser/tree/node.hpp"
#include "runtime/values/value.hpp"

namespace koine {

/// What `kinds_of` calls a value that is no object of a class.
std::string_view kind_name(Type type);

/// The operation that a built-in's call of `increased` names in its third argument.
std::optional<Operation> update_named_by(const Node& call);

} // namespace koine
