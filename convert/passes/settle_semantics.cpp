// What the result's first line must say, what is known by now about objects, and what the reader must be told.
#include "convert/passes/passes.hpp"
#include "convert/tools/typed_input.hpp"

namespace koine {
namespace {

/// A key of a dictionary must stay as it is, so an index is shifted only where it is known which it is.
bool can_shift_indexes(Draft& draft) {
    return !contains(*draft.program.root, [&](const Node& node) {
        if (node.kind != Kind::index || node.meaning.first_index == draft.rules.meaning.first_index ||
            node.written.supplied)
            return false;
        const TypeSet holder = draft.types(node[Role::object]);
        const bool may_be_key =
            (holder & may_be::dictionary) != 0 || ((holder & may_be::record) != 0 && draft.knowledge.has_overloads);
        return (may_be_key && !within(holder, may_be::dictionary | may_be::none)) ||
               (!may_be_key && draft.known(node).errors_matter && !draft.is(node[Role::key], may_be::integer));
    });
}

void settle_header(Draft& draft) {
    const Semantics& from = draft.program.semantics;
    const Semantics& to = draft.rules.semantics;
    Header& header = draft.header;
    const Node* first_decimal = draft.program.root;
    contains(*draft.program.root, [&](const Node& node) {
        const bool is_it =
            is_expression(node.kind) && node.kind != Kind::name && (draft.types(node) & may_be::decimal) != 0;
        if (is_it && first_decimal == draft.program.root) first_decimal = &node;
        return is_it;
    });
    if (from.tolerance != to.tolerance && draft.knowledge.can_tell_tolerance &&
        !draft.assumes("assumed.no_tolerance", *first_decimal))
        header.tolerance = from.tolerance;
    if (from.lists_are_copied != to.lists_are_copied && draft.knowledge.can_tell_list_copies)
        header.lists_are_copied = from.lists_are_copied;
    // The result says these itself, so that it means the same in a course that sets them and outside one.
    const uint8_t first_index =
        draft.conventions.first_index.value_or(draft.source.dialect().rules.meaning.first_index);
    if ((draft.conventions.first_index && !draft.is_closed()) || !can_shift_indexes(draft))
        header.conventions.first_index = first_index;
    if (draft.conventions.divides_whole && !draft.is_closed() &&
        contains(*draft.program.root, [](const Node& node) { return node.operation == Operation::divide; }))
        header.conventions.divides_whole = false;
}

void settle_ownership(Draft& draft, Node& node) {
    if (node.kind == Kind::instance && draft.program.semantics.hooks != draft.rules.semantics.hooks &&
        draft.knowledge.has_overloads)
        draft.refuse(node);
    node.may_call &=
        std::ranges::any_of(node.parts,
                            [&](const Part& part) {
                                const Known& known = draft.known(*part.node);
                                const bool is_shown = node.kind != Kind::index && node.kind != Kind::for_each;
                                return is_expression(part.node->kind) &&
                                       ((known.types | (is_shown ? known.inside : 0)) & may_be::record) != 0;
                            }) ||
        std::ranges::any_of(node.parts, [](const Part& part) {
            return !is_expression(part.node->kind) && part.node->kind < Kind::block;
        });
    if (node.kind != Kind::attribute || !node.may_be_own) return;
    const TypeSet object = draft.types(node[Role::object]);
    node.may_be_own = (object & may_be::record) != 0;
    if (object == may_be::record && node.text() != "equal" && node.text() != "not_equal") {
        node.clear_text();
        node.may_be_own = false;
    }
}

/// The guarantee is for runs without an error, and a pupil would want to know of one that goes away.
void note_forgiven_index(Draft& draft) {
    const Node* first = nullptr;
    walk(*draft.program.root, [&](const Node& node) {
        const bool is_forgiven = node.kind == Kind::list && !node.meaning.grows && draft.rules.literal_grows(node) &&
                                 draft.known(node).may_be_overrun && !draft.known(node).must_not_grow;
        if (is_forgiven && !first) first = &node;
        return !first;
    });
    if (first)
        draft.notes.push_back(
            {Message("convert.forgiven_index").with("dialect", draft.target.dialect().name), first->span()});
}

} // namespace

void note_inexact_division(Draft& draft, const Node& division) {
    const Node& dividend = division[Role::left];
    const auto is_it = [](const Diagnostic& note) { return note.message.id == "convert.inexact_division"; };
    if ((draft.types(dividend) & may_be::integer) != 0 && draft.flows->may_be_typed(dividend) &&
        !draft.assumes("assumed.short", division) && std::ranges::none_of(draft.notes, is_it))
        draft.notes.push_back({Message("convert.inexact_division"), division.span()});
}

void settle_semantics(Draft& draft) {
    settle_header(draft);
    walk(*draft.program.root, [&](Node& node) {
        settle_ownership(draft, node);
        return true;
    });
    note_forgiven_index(draft);
    if (auto note = note_on_typed_input(*draft.program.root, draft.source.vocabulary, draft.target.vocabulary))
        draft.notes.push_back(*note);
}

} // namespace koine
