// A name that may stand for several variables means the first that has a value. Once these variables have different
// names, that search has to be written out.
#include "convert/tools/usage.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// The kind of error that reading a variable without a value raises.
constexpr std::string_view unset_error = "NULLREFERENCE";

/// The list, or the item of one, that an assignment or a call such as `push` changes.
Node* changed_place(const Node& node) {
    if (node.kind == Kind::assign) return node.find(Role::target);
    return is_resizing_call(node) ? node[Role::callee].find(Role::object) : nullptr;
}

class SearchWriter {
public:
    SearchWriter(Draft& draft, const Usage& usage) : draft_(draft), usage_(usage) {
        for (const Use& use : usage.uses)
            if (is_search(*use.name) && !use.writes) start_from_outer(use);
    }

    bool has_work() const {
        return !started_.empty() ||
               std::ranges::any_of(usage_.uses, [&](const Use& use) { return is_search(*use.name); });
    }

    bool is_search(const Node& name) const {
        if (name.kind != Kind::name || !name.binding() ||
            name.binding()->candidates.size() + (name.binding()->library.empty() ? 0 : 1) < 2)
            return false;
        const auto& candidates = name.binding()->candidates;
        const auto share_function = [](const Candidate& a, const Candidate& b) {
            return !b.as_attribute && a.variable->scope->function == b.variable->scope->function;
        };
        return draft_.caution.splits.contains(name.text()) ||
               std::ranges::adjacent_find(candidates, share_function) != candidates.end();
    }

    Node& read(Node& name) {
        const Binding& binding = *name.binding();
        Node* found = binding.library.empty() ? nullptr : &single(name, {.library = binding.library});
        for (auto each = binding.candidates.rbegin(); each != binding.candidates.rend(); ++each) {
            // One bare name asks all the objects around it.
            Binding one{{*each}};
            while (each->as_attribute && each + 1 != binding.candidates.rend() && each[1].as_attribute)
                one.candidates.insert(one.candidates.begin(), *++each);
            found = found ? &unless_unset(single(name, one), *found) : &single(name, one);
        }
        return *found;
    }

    /// Where lists are copied, a change to one has to name the variable that it is stored back into.
    void change_list(Node& change, Nodes& out) {
        const Node& root = indexed_root(*changed_place(change));
        const auto candidates = root.binding()->candidates;
        if (contains(change, [](const Node& node) { return is_callable(node.kind); })) draft_.refuse(change);
        out.push_back(&choose(
            root, {candidates.begin(), candidates.end() - 1}, candidates.back(), [&](const Candidate& candidate) {
                Node& twin = draft_.copy(change);
                *indexed_root(*changed_place(twin)).binding() = *single(root, {{candidate}}).binding();
                return &twin;
            }));
    }

    /// The first variable is made only if none of the others exists.
    void write(Node& assignment, Nodes& out) {
        const Node& name = assignment[Role::target];
        const auto& candidates = name.binding()->candidates;
        Node* value = assignment.find(Role::value);
        if (!is_literal(*value)) {
            Node& kept = draft_.name(name, draft_.temporary("temporary.value"), draft_.types(*value));
            out.push_back(&draft_.assign(draft_.copy(kept), *std::exchange(value, &kept)));
        }
        const bool last_is_set = name.binding()->last_is_set;
        const std::vector tested(candidates.begin() + (last_is_set ? 0 : 1), candidates.end() - (last_is_set ? 1 : 0));
        out.push_back(&choose(name, tested, last_is_set ? candidates.back() : candidates.front(),
                              [&](const Candidate& candidate) {
                                  return &draft_.assign(single(name, {{candidate}}), draft_.copy(*value));
                              }));
    }

    /// The first that has a value goes.
    void erase(const Node& statement, Nodes& out) {
        const Node& name = statement[Role::target];
        const auto& candidates = name.binding()->candidates;
        out.push_back(&choose(
            name, {candidates.begin(), candidates.end() - 1}, candidates.back(), [&](const Candidate& candidate) {
                return &draft_.make(Kind::erase, statement, {{Role::target, &single(name, {{candidate}})}});
            }));
    }

    /// A loop or a handler can store only into one variable, so it takes a temporary that its block hands on.
    void receive(Node& statement, Node& block) {
        Node& name = statement[Role::target];
        Node& kept = draft_.name(name, draft_.temporary("temporary.value"), draft_.types(name));
        set_part(statement, Role::target, &kept);
        prepend_item(block, draft_.assign(name, draft_.copy(kept)));
    }

private:
    /// Does the statement for the first of `tested` that has a value, else for `otherwise`.
    Node& choose(const Node& name, const std::vector<Candidate>& tested, const Candidate& otherwise,
                 const std::function<Node*(const Candidate&)>& statement_for) {
        Nodes branches;
        for (const Candidate& candidate : tested) {
            Node& exists = draft_.library(name, "to_boolean", {&draft_.list(name, {&single(name, {{candidate}})})},
                                          may_be::boolean);
            branches.push_back(
                &draft_.if_then(unless_unset(exists, draft_.boolean(name, false)), {statement_for(candidate)}));
        }
        for (Node* branch : std::span(branches).subspan(1)) {
            branch->kind = Kind::branch;
            branches.front()->add(Role::clause, *branch);
        }
        branches.front()->add(Role::clause, draft_.otherwise(name, {statement_for(otherwise)}));
        return *branches.front();
    }

    Node& single(const Node& name, const Binding& binding) {
        Node& node = draft_.copy(name);
        *node.binding() = binding;
        for (const Candidate& candidate : binding.candidates)
            draft_.searched.insert(candidate.variable);
        draft_.known(node).errors_matter = true;
        return node;
    }

    Node& unless_unset(Node& value, Node& instead) {
        Node& kind = draft_.make(Kind::label, value);
        kind.set_text(std::string(unset_error));
        Node& body = draft_.block({&instead});
        body.set_span({value.span().file, value.span().begin, value.span().begin});
        return draft_.make(Kind::expect, value, {{Role::value, &value}, {Role::name, &kind}, {Role::body, &body}});
    }

    /// "The outer variable until the function has its own" is the same as starting its own with the outer's value.
    void start_from_outer(const Use& use) {
        Binding& binding = *use.name->binding();
        if (binding.candidates.size() != 2 || !binding.last_is_set ||
            draft_.source.dialect().rules.assignment_updates_outer)
            return;
        Variable& own = *binding.candidates.front().variable;
        Variable& outer = *binding.candidates.back().variable;
        if (own.scope != use.function->scope() || own.captured || outer.written_elsewhere || outer.is_self ||
            usage_.attributes.contains(&own))
            return;
        const auto deletes = [](const Node& node) { return node.kind == Kind::erase; };
        if (!started_.contains(&own) && contains(*use.function, deletes)) return;
        binding.candidates.pop_back();
        if (!started_.insert(&own).second) return;
        const TypeSet types = draft_.types(*use.name);
        Node& body = (*use.function)[Role::body];
        prepend_item(body, draft_.assign(draft_.name(*use.name, own, types), draft_.name(*use.name, outer, types)));
    }

    Draft& draft_;
    const Usage& usage_;
    std::unordered_set<const Variable*> started_;
};

} // namespace

bool spell_out_searches(Draft& draft, const Usage& usage) {
    SearchWriter writer(draft, usage);
    if (!writer.has_work()) return false;
    Node& root = *draft.program.root;
    const auto changes_searched_list = [&](const Node& node) {
        const Node* place = draft.copies_lists() ? changed_place(node) : nullptr;
        return place && writer.is_search(indexed_root(*place)) && indexed_root(*place).binding()->candidates.size() > 1;
    };
    const NodeSet valued = draft.valued_statements();
    walk(root, [&](Node& node) {
        Node* block = node.find(node.kind == Kind::for_each ? Role::body : Role::handler);
        const Node* target = block ? node.find(Role::target) : nullptr;
        if (target && writer.is_search(*target) && !valued.contains(&node)) writer.receive(node, *block);
        return true;
    });
    replace_statements(root, [&](Node& statement, Nodes& out) {
        const Node* target = statement.kind == Kind::assign ? statement.find(Role::target) : nullptr;
        if (target && writer.is_search(*target)) return writer.write(statement, out);
        if (statement.kind == Kind::erase && writer.is_search(statement[Role::target]))
            return writer.erase(statement, out);
        changes_searched_list(statement) ? writer.change_list(statement, out) : out.push_back(&statement);
    });
    walk(root, [&](const Node& node) {
        if (changes_searched_list(node)) draft.refuse(node);
        return true;
    });
    replace_nodes(root, [&](Node& node, Node& /*parent*/, Role role) {
        return role != Role::target && writer.is_search(node) ? &writer.read(node) : &node;
    });
    return true;
}

} // namespace koine
