// What the operators mean for any values, under each rule for operands.
#pragma once

#include "parser/tree/operation.hpp"
#include "runtime/values/value.hpp"

namespace koine {

class Vm;

/// A logical operation gets both operands here; only the compiler can short-circuit one.
Value apply(Vm& vm, Operation operation, Operands rule, Value left, Value right);
Value apply(Vm& vm, Operation operation, Operands rule, Value operand);
bool compare(Vm& vm, Operation operation, Operands rule, Value left, Value right);

bool truth_of(const Value& condition, bool boolean_only);

/// `list + item` without the copy, if nobody else can see the list.
bool append_in_place(const Value& list, const Value& item);

} // namespace koine
