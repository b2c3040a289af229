#include "parser/tree/node.hpp"

#include <algorithm>
#include <unordered_set>

namespace koine {

Node& Node::operator=(const Node& other) {
    if (this == &other) return *this;
    Attachments::operator=(other);
    set_span(other.span());
    kind = other.kind;
    operation = other.operation;
    meaning = other.meaning;
    written = other.written;
    parts = other.parts;
    may_be_own = other.may_be_own;
    may_call = other.may_call;
    is_never_assigned = other.is_never_assigned;
    return *this;
}

std::vector<Node*> Node::all(Role role) const {
    std::vector<Node*> found;
    for (const Part& part : parts)
        if (part.role == role) found.push_back(part.node);
    return found;
}

bool always_leaves(const Node& statement) {
    switch (statement.kind) {
    case Kind::return_value:
    case Kind::throw_value:
    case Kind::break_loop:
    case Kind::continue_loop: return true;
    case Kind::block: return !statement.parts.empty() && always_leaves(*statement.parts.back().node);
    case Kind::if_else:
    case Kind::match: {
        const auto clauses = statement.all(Role::clause);
        return !clauses.empty() && clauses.back()->kind == Kind::otherwise &&
               (statement.kind == Kind::match || always_leaves(statement[Role::body])) &&
               std::ranges::all_of(clauses, [](const Node* clause) { return always_leaves((*clause)[Role::body]); });
    }
    default: return false;
    }
}

std::vector<Node*> hoisted_definitions(const Node& block) {
    std::vector<Node*> definitions;
    std::unordered_set<std::string_view> names;
    for (const Part& part : block.parts)
        if (is_definition(part.node->kind) && names.insert((*part.node)[Role::target].text()).second)
            definitions.push_back(part.node);
    return definitions;
}

const Node& indexed_root(const Node& place) {
    return place.kind == Kind::index ? indexed_root(place[Role::object]) : place;
}

bool may_write_elsewhere(const Node& node) {
    const bool assigns = node.kind == Kind::assign || node.kind == Kind::input;
    return node.may_call || node.kind == Kind::call || node.kind == Kind::import || node.kind == Kind::declare ||
           (assigns && node[Role::target].kind == Kind::attribute);
}

void take_as_call(Node& node) {
    node.kind = Kind::call;
    node.clear_text();
    node.written.looks_like_call = node.written.extension = node.written.keeps_spelling = false;
    std::for_each(node.parts.begin() + 1, node.parts.end(), [](Part& part) { part.role = Role::argument; });
}

std::optional<std::string> unchained(const Node& node, const std::string& and_operator) {
    const auto orders = [](const Node& each) { return each.kind == Kind::binary && is_ordering(each.operation); };
    if (!orders(node) || !orders(node[Role::left]) || node[Role::left].written.parenthesized || and_operator.empty())
        return std::nullopt;
    const Node& first = node[Role::left];
    return std::string(first.span().text()) + " " + and_operator + " " +
           std::string(Span{node.span().file, first[Role::right].span().begin, node.span().end}.text());
}

std::string typed_name(const Node& node) {
    if (node.kind == Kind::call && !node.written.supplied) return typed_name(node[Role::callee]);
    if (node.kind == Kind::attribute && !node.written.supplied) return node[Role::name].text();
    const auto text = node.span().text();
    return std::string(text.substr(0, text.find_first_of("( \t\n", 1)));
}

} // namespace koine
