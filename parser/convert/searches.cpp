// A name that may stand for several variables means the first that has a value. Once these variables have different
// names, that search has to be written out.
#include "parser/convert/usage.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The kind of error that reading a variable without a value raises.
constexpr std::string_view unset_error = "NULLREFERENCE";

class SearchWriter {
public:
    SearchWriter(Draft& draft, const Usage& usage) : draft_(draft), usage_(usage) {
        for (const Use& use : usage.uses)
            if (is_search(*use.name) && !use.writes) start_from_outer(use);
    }

    bool is_search(const Node& name) const {
        if (name.kind != Kind::name || !name.binding || !draft_.caution.splits.contains(name.text)) return false;
        return name.binding->candidates.size() + (name.binding->library.empty() ? 0 : 1) > 1;
    }

    Node& read(Node& name) {
        const Binding& binding = *name.binding;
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

    /// The first variable is made only if none of the others exists.
    void write(Node& assignment, Nodes& out) {
        const Node& name = assignment[Role::target];
        const auto& candidates = name.binding->candidates;
        Node* value = assignment.find(Role::value);
        if (!is_literal(*value)) {
            Node& kept = draft_.name(name, draft_.temporary("temporary.value"), draft_.types(*value));
            out.push_back(&draft_.assign(draft_.copy(kept), *std::exchange(value, &kept)));
        }
        const auto store = [&](const Candidate& candidate) {
            return Nodes{&draft_.assign(single(name, {{candidate}}), draft_.copy(*value))};
        };
        Node* choice = nullptr;
        for (size_t index = name.binding->last_is_set ? 0 : 1;
             index + (name.binding->last_is_set ? 1 : 0) < candidates.size(); ++index) {
            Node& exists = draft_.library(
                name, "to_boolean", {&draft_.list(name, {&single(name, {{candidates[index]}})})}, may_be::boolean);
            Node& branch = draft_.if_then(unless_unset(exists, draft_.boolean(name, false)), store(candidates[index]));
            if (choice) branch.kind = Kind::branch;
            choice ? choice->add(Role::clause, branch) : void(choice = &branch);
        }
        choice->add(Role::clause,
                    draft_.otherwise(name, store(name.binding->last_is_set ? candidates.back() : candidates.front())));
        out.push_back(choice);
    }

private:
    Node& single(const Node& name, const Binding& binding) {
        Node& node = draft_.copy(name);
        *node.binding = binding;
        draft_.known(node).errors_matter = true;
        return node;
    }

    Node& unless_unset(Node& value, Node& instead) {
        Node& kind = draft_.make(Kind::label, value);
        kind.text = unset_error;
        Node& body = draft_.block({&instead});
        body.span = {value.span.file, value.span.begin, value.span.begin};
        return draft_.make(Kind::expect, value, {{Role::value, &value}, {Role::name, &kind}, {Role::body, &body}});
    }

    /// "The outer variable until the function has its own" is the same as starting its own with the outer's value.
    void start_from_outer(const Use& use) {
        Binding& binding = *use.name->binding;
        if (binding.candidates.size() != 2 || !binding.last_is_set ||
            draft_.source.dialect().rules.assignment_updates_outer)
            return;
        Variable& own = *binding.candidates.front().variable;
        Variable& outer = *binding.candidates.back().variable;
        if (own.scope != use.function->scope || own.captured || outer.written_elsewhere || outer.is_self ||
            usage_.attributes.contains(&own))
            return;
        const auto deletes = [](const Node& node) { return node.kind == Kind::erase; };
        if (!started_.contains(&own) && contains(*use.function, deletes)) return;
        binding.candidates.pop_back();
        if (!started_.insert(&own).second) return;
        const TypeSet types = draft_.types(*use.name);
        Node& body = (*use.function)[Role::body];
        body.parts.insert(body.parts.begin(), {Role::item, &draft_.assign(draft_.name(*use.name, own, types),
                                                                          draft_.name(*use.name, outer, types))});
    }

    Draft& draft_;
    const Usage& usage_;
    std::unordered_set<const Variable*> started_;
};

} // namespace

void spell_out_searches(Draft& draft, const Usage& usage) {
    SearchWriter writer(draft, usage);
    Node& root = *draft.program.root;
    replace_nodes(root, [&](Node& node, Node& /*parent*/, Role role) {
        return role != Role::target && writer.is_search(node) ? &writer.read(node) : &node;
    });
    replace_statements(root, [&](Node& statement, Nodes& out) {
        statement.kind == Kind::assign&& writer.is_search(statement[Role::target]) ? writer.write(statement, out)
                                                                                   : out.push_back(&statement);
    });
}

} // namespace koine
