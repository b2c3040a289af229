// What scripting languages have, said by the constructs that every dialect has: modules, named arguments, classes with
// an explicit self, errors by name, patterns, comprehensions and texts with holes. What cannot be said with exactly
// the same effect is refused.
#pragma once

#include "parser/lower/lowering.hpp"

namespace koine {

bool has_scripting(const Dialect& dialect);

/// Before any other step.
void lower_scripting(Lowering& lowering);

/// Once it is known what each name is.
void settle_script_names(Lowering& lowering);

// The parts of the first, in their order.
void lower_modules(Lowering& lowering);
void lower_errors(Lowering& lowering);
void lower_arguments(Lowering& lowering);
void lower_objects(Lowering& lowering);
void find_looping_builtins(Lowering& lowering);
void lower_script_statements(Lowering& lowering);
void keep_loop_variables_inside(Lowering& lowering);
void lower_script_expressions(Lowering& lowering);

// Parts of the second.
void name_types_and_functions(Lowering& lowering);
void check_streams(Lowering& lowering);

// What they share.
bool is_tuple(const Node& node);
/// A tuple or a list.
bool is_row(const Node& node);
/// In a call, a row or a pattern.
bool is_spread(const Node* node);
bool is_named(const Node* argument);
/// Of a tuple or a list, as it is written.
Nodes items_in(const Node& row);
bool is_comprehension(const Node& node);
/// A comprehension that gives its items only as they are asked for.
bool is_stream(const Node& node);
bool has_builtin_called(const Lowering& lowering, const std::string& name, bool needs_brackets);
bool shows_its_arguments(Lowering& lowering, const Node& node, Routine& routine);
bool makes_calls(const Node& code);
bool mentions(const Node& code, const std::string& name);
/// Visits the names in a target, which may be a pattern.
void for_each_bound_name(Node& target, const std::function<void(Node&)>& visit);
/// Appends the statements that give `value` to a target or a pattern.
void assign_to(Lowering& lowering, Node& target, Node& value, Nodes& out);
/// The one of `looping_builtins` that a node calls, or null.
const Builtin* looping_builtin_of(const Lowering& lowering, const Node& node);
/// Appends a loop with the targets and the value of `head`. The targets may be patterns.
void loop_over(Lowering& lowering, Node& head, Node& body, Nodes& out);
/// Appends the statements that fill `holder` as a comprehension says.
void fill_by_loops(Lowering& lowering, Node& comprehension, Node& holder, Nodes& out);
/// Appends the statements that make `holder` `wanted` at the first item of that truth, and the opposite if none has it.
void search_by_loops(Lowering& lowering, Node& comprehension, bool wanted, Node& holder, Nodes& out);
/// As if it had been typed, so that the dialect's rules hold for it.
Node& if_then(Lowering& lowering, Node& condition, Node& body, Node* otherwise = nullptr);

} // namespace koine
