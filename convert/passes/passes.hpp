// The steps of a conversion, in their order. Each keeps the meaning of the tree and brings it closer to what the target
// can say: first with a form of its own, else by a rewrite into such forms, else with an extension.
#pragma once

#include "convert/tools/draft.hpp"

namespace koine {

/// Undoes shorthands, so that the other passes meet each thing in one shape. Types are inferred after it.
void simplify(Draft& draft);
void drop_first_values(Draft& draft);
void append_in_order(Draft& draft);
/// Infers the types, for a natural conversion by its assumptions.
void learn_types(Draft& draft);

/// Says what only the rule `sequences` means, for a target without it; and puts plainer library functions in the place
/// of exact ones where that makes no difference.
void adapt_sequences(Draft& draft);

/// Decides on the header's settings, and which attributes are library methods.
void settle_semantics(Draft& draft);
void make_results_explicit(Draft& draft);
void adapt_definitions(Draft& draft);
void lower_statement_values(Draft& draft);
void adapt_choices(Draft& draft);
void adapt_loops(Draft& draft);
void adapt_input(Draft& draft);
void adapt_output(Draft& draft);
void adapt_library(Draft& draft);
void isolate_loop_scopes(Draft& draft);
void adapt_entry(Draft& draft);
void adapt_jumps(Draft& draft);
void adapt_operators(Draft& draft);
void adapt_names(Draft& draft);
/// Writes around the rules that only the target has, or else switches them off in the header.
void follow_rules(Draft& draft);
/// For a target whose programs say the types of their variables, parameters and fields.
void declare_types(Draft& draft);
/// The target's built-ins, where their definitions are just what the program does.
void use_builtins(Draft& draft);
/// The words that the target wants around a program, its sections, a call and a result.
void add_frames(Draft& draft);
/// `x = x + v` back to `x += v`.
void contract_updates(Draft& draft);

/// For a closed target, which has no extensions and no settings: what lists, numbers and keys do in the source, and
/// what is equal there; classes for its objects; its own spellings of the library; and its own forms for what remains.
void emulate_values(Draft& draft);
void emulate_equality(Draft& draft);
void make_classes(Draft& draft);
void use_equivalents(Draft& draft);
void use_script_forms(Draft& draft);

/// Turns the tree into the one that the target's parser gives.
void spell_out(Draft& draft);
/// As notes, or under --strict as refusals.
void list_extensions(Draft& draft);

/// Whether the target's `==` treats these two as the source's does.
bool equality_carries_over(Draft& draft, const Node& left, const Node& right, Operands rule, bool errors_matter);
/// Whether the helper that a closed target has for this call looks inside the objects that it is given.
bool compares_contents(const Node& call);
/// The parts of adapt_operators that are about truth, before and after the rest.
void prepare_logic(Draft& draft);
void spell_logic(Draft& draft);
/// Notes, once, that a division of what is typed in gives a decimal on only one side of the conversion.
void note_inexact_division(Draft& draft, const Node& division);

/// Whether a counted loop would find the same end and step on every pass.
bool has_steady_limits(Draft& draft, const Node& loop);
/// Puts `else { if … }` into the chain where that is how the target would write it.
void merge_else_if(Draft& draft, Node& choice);

} // namespace koine
