#include "convert/inference/tree_queries.hpp"
#include "convert/passes/passes.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

bool is_supplied_copy(const Node& node) {
    return is_library_call(node, "copy") && node.written.supplied;
}

/// Whether the program shows that it tells capital letters from small ones: by two of its texts, or by comparing a
/// text whose case it has changed with one whose case it has not.
bool minds_case(const Node& root) {
    std::map<std::string, std::string_view> texts;
    const auto changes_case = [](const Node& side) {
        return contains(side, [](const Node& each) { return method_of(each).ends_with("_case"); });
    };
    return contains(root, [&](const Node& node) {
        if (node.kind == Kind::text)
            return texts.try_emplace(fold_case(node.text()), node.text()).first->second != node.text();
        return node.kind == Kind::binary && is_comparison(node.operation) && !is_literal(node[Role::left]) &&
               !is_literal(node[Role::right]) && changes_case(node[Role::left]) != changes_case(node[Role::right]);
    });
}

bool has_no_letters(const Node& value) {
    return value.kind == Kind::text && to_lower(value.text()) == to_upper(value.text());
}

/// Whether one of the target's own rules would change what the node does.
bool goes_against_rules(Draft& draft, const Node& node, Role role, bool may_assume_case) {
    const Rules& rules = draft.rules;
    const auto may_be_text = [&](const Node& value) {
        return is_expression(value.kind) && (draft.types(value) & may_be::text) != 0;
    };
    const auto assumes_case = [&] { return may_assume_case && draft.assumes("assumed.same_case", node); };
    switch (node.kind) {
    case Kind::assign: {
        if (rules.calls_need_no_brackets && draft.definitions.contains(sole_variable(node[Role::target])) &&
            node[Role::target].kind == Kind::name)
            return true;
        const Node& value = node[Role::value];
        const TypeSet types = draft.types(value);
        const Variable* maker = value.kind == Kind::call ? sole_variable(value[Role::callee]) : nullptr;
        const bool is_new =
            !is_assignable(value.kind) && (value.kind != Kind::call || (maker && draft.structures.contains(maker)));
        return rules.assignment_copies && !is_new &&
               ((types & may_be::record) != 0 ||
                ((types & may_be::array) != 0 &&
                 (draft.knowledge.can_tell_list_copies || (draft.known(value).inside & may_be::record) != 0)));
    }
    case Kind::counted_loop: return rules.limits_are_fixed && !has_steady_limits(draft, node);
    case Kind::for_each:
        return rules.each_is_reference &&
               contains(*draft.program.root, [](const Node& each) { return is_library_call(each, "filled"); });
    case Kind::binary:
        return rules.texts_ignore_case && is_comparison(node.operation) &&
               (may_be_text(node[Role::left]) || may_be_text(node[Role::right])) &&
               (is_ordering(node.operation) ||
                !(has_no_letters(node[Role::left]) || has_no_letters(node[Role::right]) || assumes_case()));
    case Kind::match:
    case Kind::match_case:
        return rules.texts_ignore_case &&
               std::ranges::any_of(node.parts, [&](const Part& part) { return may_be_text(*part.node); }) &&
               !assumes_case();
    case Kind::name:
        if (rules.calls_need_no_brackets && role != Role::callee && role != Role::target &&
            std::ranges::any_of(candidates_of(node),
                                [&](const Candidate& each) { return draft.definitions.contains(each.variable); }))
            return true;
        if (!rules.unset_is_zero || !node.binding()) return false;
        return node.binding()->library.empty() ? !sole_variable(node) : !node.binding()->candidates.empty();
    case Kind::try_catch:
    case Kind::expect:
    case Kind::instance:
    case Kind::erase:
    case Kind::import: return rules.unset_is_zero;
    default: return false;
    }
}

} // namespace

void follow_rules(Draft& draft) {
    Node& root = *draft.program.root;
    walk(root, [&](const Node& node) {
        if (is_definition(node.kind)) draft.definitions.insert(sole_variable(node[Role::target]));
        if (node.kind == Kind::structure) draft.structures.insert(sole_variable(node[Role::target]));
        return true;
    });
    const bool may_assume_case = draft.options.natural && draft.rules.texts_ignore_case && !minds_case(root);
    bool& is_plain = draft.header.conventions.has_plain_rules;
    traverse(
        root,
        [&](const Node& node, const Node& /*parent*/, Role role) {
            if (is_plain || !goes_against_rules(draft, node, role, may_assume_case)) return;
            is_plain = true;
            draft.against_rules = node.span();
        },
        [](const Node& /*node*/) {});
    if (is_plain) {
        std::erase_if(draft.notes, [](const Diagnostic& note) { return note.message.id == "assumed.same_case"; });
        return;
    }
    walk(root, [&](Node& node) {
        Node* copy =
            node.kind == Kind::assign && is_supplied_copy(node[Role::value]) ? node.find(Role::value) : nullptr;
        if (copy && draft.rules.assignment_copies && !node.written.supplied)
            set_part(node, Role::value, copy->find(Role::argument));
        if (node.kind != Kind::counted_loop || !draft.rules.counts_down) return true;
        const auto from = integer_literal(node[Role::from]), to = integer_literal(node[Role::to]);
        if (const Node* step = node.find(Role::step);
            step && is_library_call(*step, "direction") && step->written.supplied)
            set_part(node, Role::step, nullptr);
        else if (!step && !(from && to && *from <= *to))
            set_part(node, Role::step, &draft.number(node, 1));
        return true;
    });
}

} // namespace koine
