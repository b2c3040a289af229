// A declaration gives its variable a first value. Where the target has no declarations, and that value is never read,
// a person would not write it.
#include "convert/passes/passes.hpp"

namespace koine {
namespace {

/// The variables that may be read before the program itself has assigned them.
class EarlyReads {
public:
    explicit EarlyReads(const Node& root) {
        traverse(
            root, [&](const Node& node, const Node& parent, Role role) { enter(node, parent, role); },
            [&](const Node& node) { leave(node); });
    }

    bool has(const Variable* variable) const { return read_early_.contains(variable); }

    static const Variable* given_first_value(const Node& node) {
        const bool is_it =
            node.kind == Kind::assign && node[Role::value].written.supplied && is_literal(node[Role::value]);
        return is_it ? sole_variable(node[Role::target]) : nullptr;
    }

private:
    void enter(const Node& node, const Node& parent, Role role) {
        if (node.kind == Kind::block) {
            by_block_.emplace_back();
            if (parent.kind == Kind::counted_loop || parent.kind == Kind::for_each) note_assigned(parent);
        }
        const bool is_written = role == Role::target && (parent.kind == Kind::assign || is_loop(parent.kind));
        for (const Candidate& candidate : candidates_of(node))
            if (!sole_variable(node) || (!is_written && !assigned_.contains(candidate.variable)))
                read_early_.insert(candidate.variable);
        // One inside an expression may not be reached.
        if (node.kind == Kind::assign && parent.kind == Kind::block) statements_.insert(&node);
    }

    void leave(const Node& node) {
        if (statements_.contains(&node)) {
            const Variable* variable = given_first_value(node);
            if (!variable) note_assigned(node);
            // It would hide a value that the variable has by now.
            if (assigned_.contains(variable)) read_early_.insert(variable);
        }
        if (node.kind != Kind::block) return;
        for (const Variable* variable : by_block_.back())
            assigned_.erase(variable);
        by_block_.pop_back();
    }

    void note_assigned(const Node& owner) {
        const Variable* variable = sole_variable(owner[Role::target]);
        if (variable && assigned_.insert(variable).second) by_block_.back().push_back(variable);
    }

    NodeSet statements_;
    std::unordered_set<const Variable*> assigned_, read_early_;
    std::vector<std::vector<const Variable*>> by_block_;
};

} // namespace

void drop_first_values(Draft& draft) {
    Node& root = *draft.program.root;
    const auto could_tell = [](const Node& node) { return node.kind == Kind::erase || node.kind == Kind::import; };
    if (draft.prefers("variables") || draft.options.is_module || draft.options.has_host || draft.has_instances ||
        draft.has_valued_statements || contains(root, could_tell))
        return;
    const EarlyReads early(root);
    walk(root, [&](Node& node) {
        if (node.kind != Kind::block) return true;
        std::vector<Comment> waiting;
        const Node* last = node.parts.empty() ? nullptr : node.parts.back().node;
        replace_items(node, [&](Node& statement, Nodes& out) {
            const Variable* variable = EarlyReads::given_first_value(statement);
            const auto is_above = [](const Comment& each) { return each.place == Comment::Place::before; };
            if (variable && !variable->captured && !early.has(variable) && &statement != last &&
                std::ranges::all_of(statement.comments(), is_above)) {
                waiting.insert(waiting.end(), statement.comments().begin(), statement.comments().end());
                return;
            }
            statement.prepend_comments(waiting);
            waiting.clear();
            out.push_back(&statement);
        });
        return true;
    });
}

} // namespace koine
