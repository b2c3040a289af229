// Changing a tree without losing its comments.
#include "convert/tools/draft.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

void hand_over(Node& from, Node& first, Node& last) {
    const auto comments = from.take_comments();
    from.written.follows_blank_line = false;
    for (const Comment& comment : comments) {
        const bool is_outside = comment.place == Comment::Place::before || comment.place == Comment::Place::after;
        (!is_outside ? from : comment.place == Comment::Place::before ? first : last).add_comment(comment);
    }
}

} // namespace

void replace_nodes(Node& root, const std::function<Node*(Node& node, Node& parent, Role role)>& replace) {
    traverse(
        root, [](Node& /*node*/, Node& /*parent*/, Role /*role*/) {},
        [&](Node& parent) {
            for (Part& part : parent.parts) {
                Node& old = *part.node;
                part.node = replace(old, parent, part.role);
                if (part.node == &old) continue;
                const bool follows_blank_line = old.written.follows_blank_line;
                hand_over(old, *part.node, *part.node);
                part.node->written.follows_blank_line = follows_blank_line;
            }
        });
}

void replace_items(Node& block, const std::function<void(Node& statement, Nodes& out)>& expand) {
    Nodes out;
    for (Node* statement : block.all(Role::item)) {
        const size_t first = out.size();
        const bool follows_blank_line = statement->written.follows_blank_line;
        expand(*statement, out);
        if (out.size() == first) continue;
        hand_over(*statement, *out[first], *out.back());
        out[first]->written.follows_blank_line = follows_blank_line;
    }
    set_items(block, out);
}

void replace_statements(Node& root, const std::function<void(Node& statement, Nodes& out)>& expand) {
    traverse(
        root, [](Node& /*node*/, Node& /*parent*/, Role /*role*/) {},
        [&](Node& node) {
            if (node.kind == Kind::block) replace_items(node, expand);
        });
}

void set_items(Node& block, const Nodes& statements) {
    block.parts.clear();
    for (Node* statement : statements)
        block.add(Role::item, *statement);
}

void prepend_item(Node& block, Node& statement) {
    block.parts.insert(block.parts.begin(), {Role::item, &statement});
}

void set_part(Node& node, Role role, Node* part) {
    const auto place = std::ranges::find(node.parts, role, &Part::role);
    if (!part)
        node.parts.erase_if([&](const Part& each) { return each.role == role; });
    else if (place == node.parts.end())
        node.add(role, *part);
    else
        place->node = part;
}

void move_variables(Draft& draft, Node& code, const Node* from, Node& function) {

    walk(code, [&](Node& node) {
        if (node.scope() && node.scope()->function == from && &node != &code) node.scope()->function = &function;
        return !is_callable(node.kind) || &node == &code;
    });
    draft.scope_of(function);
}

Nodes arms_of(Node& choice) {
    Nodes arms = choice.all(Role::clause);
    if (choice.kind == Kind::if_else) arms.insert(arms.begin(), &choice);
    return arms;
}

bool has_otherwise(const Node& choice) {
    const auto clauses = choice.all(Role::clause);
    return !clauses.empty() && clauses.back()->kind == Kind::otherwise;
}

std::vector<Comment> opening_comments(const Node& block) {
    std::vector<Comment> comments = block.parts.empty() ? Comments() : block[Role::item].comments();
    std::erase_if(comments, [](const Comment& each) { return each.place != Comment::Place::before; });
    return comments;
}

bool has_comments(const Node& root) {
    return contains(root, [](const Node& node) { return !node.comments().empty(); });
}

} // namespace koine
