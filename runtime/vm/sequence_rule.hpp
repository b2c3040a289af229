// The rule for operands that is called `sequences`, where it goes beyond `counting`. A division gives a decimal.
// Texts, lists and tuples repeat, compare item by item, and are indexed from the end by a negative number. Sets have
// arithmetic, and `%` fills in a text. What is empty is false. A missing key is an error.
#pragma once

#include "parser/tree/operation.hpp"
#include "runtime/values/value.hpp"

#include <optional>

namespace koine {

class Vm;

/// Arithmetic or a bitwise operation. Unset if it has no meaning for these two.
Value apply_to_sequences(Vm& vm, Operation operation, const Value& left, const Value& right);

/// An ordering of two lists, tuples or sets. Nothing for any other pair.
std::optional<bool> compare_sequences(Vm& vm, Operation operation, const Value& left, const Value& right);

/// True, and not empty.
bool has_content(Vm& vm, const Value& value);

/// `list += items`, which changes the list itself. False if `list` is none that can grow.
bool extend_in_place(Vm& vm, const Value& list, const Value& items);

/// `holder += other` and the like, for a list, set or dictionary that this changes itself. False for all else.
bool update_in_place(Vm& vm, Operation operation, const Value& holder, const Value& other);

} // namespace koine
