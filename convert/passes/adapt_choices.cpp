// `match` as a chain of `if`, and chains as the target writes them.
#include "convert/passes/passes.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr size_t most_nested_ifs = 5;
constexpr size_t most_nested_ifs_if_strict = 100;

bool cases_carry_over(Draft& draft, const Node& match) {
    for (const Node* clause : match.all(Role::clause))
        for (const Node* value : clause->all(Role::value))
            if (!equality_carries_over(draft, match[Role::value], *value, match.meaning.operands,
                                       draft.known(match).errors_matter))
                return false;
    return true;
}

bool can_be_read_again(const Node& match) {
    const Node& subject = match[Role::value];
    return (is_literal(subject) || subject.binding()) &&
           std::ranges::all_of(match.all(Role::clause), [](const Node* clause) {
               return std::ranges::all_of(clause->all(Role::value),
                                          [](const Node* value) { return Impact(*value).is_pure(); });
           });
}

void as_if_chain(Draft& draft, Node& match, Nodes& out) {
    Node* subject = match.find(Role::value);
    Nodes clauses = match.all(Role::clause);
    const bool has_cases = !clauses.empty() && clauses.front()->kind == Kind::match_case;
    if (!can_be_read_again(match) || !has_cases) {
        Node& name = draft.name(*subject, draft.temporary("temporary.value"), 0);
        draft.known(name) = draft.known(*subject);
        out.push_back(&draft.assign(draft.copy(name), *std::exchange(subject, &name)));
    }
    for (Node* clause : clauses) {
        Node* condition = nullptr;
        for (Node* value : clause->all(Role::value)) {
            Node& test = draft.binary(Operation::equal, draft.copy(*subject), *value);
            test.meaning.operands = match.meaning.operands;
            condition = condition ? &draft.binary(Operation::logical_or, *condition, test) : &test;
        }
        if (!condition) continue;
        clause->kind = Kind::branch;
        clause->parts = {{Role::condition, condition}, {Role::body, clause->find(Role::body)}};
    }
    Node& choice = has_cases ? *clauses.front() : draft.if_then(draft.boolean(match, false), {});
    choice.kind = Kind::if_else;
    std::for_each(clauses.begin() + (has_cases ? 1 : 0), clauses.end(),
                  [&](Node* clause) { choice.add(Role::clause, *clause); });
    out.push_back(&choice);
}

void nest_else_ifs(Draft& draft, Node& choice) {
    const Nodes clauses = choice.all(Role::clause);
    if (draft.prefers("else_if") ||
        clauses.size() > (draft.options.strict ? most_nested_ifs_if_strict : most_nested_ifs))
        return;
    set_part(choice, Role::clause, nullptr);
    Node* innermost = &choice;
    for (Node* clause : clauses) {
        innermost->add(Role::clause, clause->kind == Kind::otherwise ? *clause : draft.otherwise(*clause, {clause}));
        if (clause->kind == Kind::branch) (innermost = clause)->kind = Kind::if_else;
    }
}

} // namespace

void merge_else_if(Draft& draft, Node& choice) {
    if (choice.kind != Kind::if_else || !has_otherwise(choice) || !draft.prefers("else_if")) return;
    const Node& body = (*choice.all(Role::clause).back())[Role::body];
    const bool was_nested_by_choice = body.span().file && draft.source.dialect().has_own_form("else_if");
    if (was_nested_by_choice || body.parts.size() != 1 || body.parts.front().node->kind != Kind::if_else) return;
    if (body.scope() && !body.scope()->variables.empty()) return;
    Node& inner = *body.parts.front().node;
    choice.parts.back().node = &inner;
    for (Node* clause : inner.all(Role::clause))
        choice.add(Role::clause, *clause);
    set_part(inner, Role::clause, nullptr);
    inner.kind = Kind::branch;
}

void adapt_choices(Draft& draft) {
    const auto instance_code = draft.instance_code();

    replace_statements(*draft.program.root, [&](Node& statement, Nodes& out) {
        const bool is_match = statement.kind == Kind::match;
        const bool must_go = is_match && !cases_carry_over(draft, statement);
        const bool may_go = is_match && !draft.prefers("match") &&
                            (can_be_read_again(statement) || !instance_code.contains(&statement) || draft.is_closed());
        if (must_go || may_go)
            as_if_chain(draft, statement, out);
        else
            out.push_back(&statement);
        if (out.back()->kind != Kind::if_else) return;
        merge_else_if(draft, *out.back());
        nest_else_ifs(draft, *out.back());
    });
    walk(*draft.program.root, [&](const Node& node) {
        if (node.kind == Kind::match && !cases_carry_over(draft, node)) draft.refuse(node);
        return true;
    });
}

} // namespace koine
