// Makes each name reach its variable under the target's scope rules.
#include "convert/tools/usage.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

class Declarer {
public:
    Declarer(Draft& draft, const Usage& usage) : draft_(draft), usage_(usage), root_(*draft.program.root) {
        walk(root_, [&](Node& node) {
            if (node.scope()) homes_[node.scope()] = node.kind == Kind::block ? &node : node.find(Role::body);
            return true;
        });
        for (const Use& use : usage.uses) {
            for (const Candidate& candidate : use.name->binding()->candidates) {
                Facts& facts = facts_[candidate.variable];
                const bool is_own = candidate.variable->scope->function == use.function;
                facts.types |=
                    use.writes && use.parent->kind == Kind::assign ? draft.types((*use.parent)[Role::value]) : 0;
                facts.is_written_at_home |= use.writes && is_own;
                facts.is_written_elsewhere |= use.writes && !is_own;
                facts.is_deleted |= use.parent->kind == Kind::erase;
                facts.unset_shows |= !use.writes && !use.name->binding()->last_is_set &&
                                     (draft.known(*use.name).errors_matter || !sole_variable(*use.name));
            }
        }
        for (const Variable* variable : usage.variables)
            own_names_.emplace(variable->scope->function, variable->name);
    }

    void run() {
        if (draft_.rules.block_scope) find_uncovered();
        for (Variable* variable : usage_.variables)
            keep_at_home(*variable);
        insert_first_values();
        reach_outwards();
        for (auto& [block, by_kind] : declarations_)
            for (auto& [kind, names] : by_kind)
                insert_declaration(*block, kind, names);
    }

private:
    struct Facts {
        TypeSet types = 0;
        bool is_written_at_home = false, is_written_elsewhere = false, is_deleted = false, unset_shows = false;
        bool is_uncovered = false; ///< Used where no assignment of an open block has made it.
    };

    Node& home_of(const Variable& variable) {
        const auto home = homes_.find(variable.scope);
        return home != homes_.end() && home->second ? *home->second : *homes_.at(variable.scope->function->scope());
    }

    void find_uncovered() {
        VariableMap<int> covers;
        std::vector<std::vector<const Variable*>> made_in{{}};
        Nodes blocks;
        Nodes functions{&root_};
        NodeSet statements;
        const auto cover = [&](const Node* name) {
            const Variable* variable = name && name->binding() && !name->binding()->candidates.empty()
                                           ? name->binding()->candidates.front().variable
                                           : nullptr;
            if (!variable || variable->scope->function != functions.back()) return;
            if (covers[variable]++ == 0 && usage_.captured.contains(variable) &&
                (blocks.empty() || blocks.back() != &home_of(*variable)))
                facts_[variable].is_uncovered = true;
            made_in.back().push_back(variable);
        };
        const auto enter = [&](Node& node, Node& parent, Role role) {
            if (is_callable(node.kind)) functions.push_back(&node);
            if (parent.kind == Kind::block || role == Role::start) statements.insert(&node);
            if (parent.kind == Kind::counted_loop && role == Role::to) cover(parent.find(Role::target));
            if (node.kind == Kind::block) {
                made_in.emplace_back();
                if ((parent.kind == Kind::for_each && role == Role::body) || role == Role::handler)
                    cover(parent.find(Role::target));
                blocks.push_back(&node);
                for (const Node* definition : hoisted_definitions(node))
                    cover(definition->find(Role::target));
            }
            if (!node.binding() || role == Role::parameter) return;
            const bool makes_it = role == Role::target && parent.kind != Kind::erase &&
                                  (statements.contains(&parent) || !usage_.captured.contains(sole_variable(node)));
            for (const auto& [variable, as_attribute] : node.binding()->candidates)
                if (variable->scope->function == functions.back() && !makes_it && covers[variable] == 0)
                    facts_[variable].is_uncovered = true;
        };
        traverse(root_, enter, [&](Node& node) {
            if (is_callable(node.kind)) functions.pop_back();
            if ((node.kind == Kind::assign || node.kind == Kind::declare || node.kind == Kind::import) &&
                statements.contains(&node))
                cover(node.find(Role::target));
            if (node.kind != Kind::block) return;
            for (const Variable* variable : made_in.back()) {
                --covers[variable];
                if (usage_.attributes.contains(variable) && &node != &home_of(*variable) && covers[variable] == 0)
                    facts_[variable].is_uncovered = true;
            }
            made_in.pop_back();
            blocks.pop_back();
        });
    }

    void keep_at_home(Variable& variable) {
        const Facts& facts = facts_[&variable];
        if (variable.is_parameter) return;
        const Node* owner = variable.scope->function;
        const bool is_attribute = usage_.attributes.contains(&variable);
        const bool is_made_from_inside = owner != &root_ && !facts.is_written_at_home && !draft_.prefers("outer_name");
        const bool could_leak = is_attribute && owner != &root_ && draft_.rules.assignment_updates_outer &&
                                draft_.caution.splits.contains(variable.name);
        const bool is_uncovered = facts.is_uncovered || (facts.is_deleted && draft_.rules.block_scope);
        if (!is_made_from_inside && !could_leak && !is_uncovered) return;
        if (is_uncovered && !is_attribute && !facts.unset_shows && !facts.is_deleted) {
            first_values_[&home_of(variable)].push_back(&variable);
            return;
        }
        // An instance shows its attributes in the order in which they are declared.
        for (Variable* each : is_attribute ? variable.scope->variables : std::vector{&variable})
            if (!each->is_parameter && !each->is_self) declare(home_of(variable), Kind::local, *each);
    }

    Node& placeholder(const Node& origin, TypeSet types) {
        if (types == may_be::text) return draft_.text(origin, "");
        if (types == may_be::boolean && draft_.prefers("false")) return draft_.boolean(origin, false);
        if (types == may_be::array && draft_.prefers("list")) return draft_.list(origin, {});
        return draft_.number(origin, 0);
    }

    /// Before the first statement that uses the variable, or at the top if a call could write it earlier.
    void insert_first_values() {
        for (auto& [home, variables] : first_values_) {
            std::unordered_set<const Variable*> waiting(variables.begin(), variables.end());
            const std::vector<Variable*>& all = variables;
            bool is_first = true;
            replace_items(*home, [&](Node& statement, Nodes& out) {
                const auto start = [&](Variable& variable) {
                    // An empty list for a result would be made, and thrown away, in every call.
                    const bool stays_cheap =
                        facts_[&variable].types == may_be::array && draft_.temporaries.contains(&variable);
                    const TypeSet types = stays_cheap ? may_be::number : facts_[&variable].types;
                    if (waiting.erase(&variable) > 0)
                        out.push_back(
                            &draft_.assign(draft_.name(statement, variable, types), placeholder(statement, types)));
                };
                for (Variable* variable : std::exchange(is_first, false) ? all : std::vector<Variable*>())
                    if (facts_[variable].is_written_elsewhere) start(*variable);
                walk(statement, [&](const Node& node) {
                    for (const Candidate& candidate : candidates_of(node))
                        start(*candidate.variable);
                    return !waiting.empty();
                });
                out.push_back(&statement);
            });
        }
    }

    bool is_visible(const Variable& variable) const {
        const bool is_top_level = variable.scope->function == &root_;
        return draft_.rules.outer_names == Rules::OuterNames::all || usage_.definitions.contains(&variable) ||
               (draft_.rules.outer_names == Rules::OuterNames::top_level) == is_top_level;
    }

    void reach_outwards() {
        struct Reach {
            bool is_needed = false, needs_plain_name = false;
        };
        std::map<std::pair<const Node*, const Variable*>, Reach> reaches;
        for (const Use& use : usage_.uses) {
            const Variable* variable = sole_variable(*use.name);
            if (!variable || variable->scope->function == use.function) continue;
            Reach& reach = reaches[{use.function, variable}];
            const bool finds_it = draft_.rules.assignment_updates_outer && use.name->binding()->last_is_set;
            reach.is_needed |=
                !is_visible(*variable) || (use.writes && !finds_it && use.parent->kind != Kind::erase) ||
                (draft_.caution.splits.contains(variable->name) && own_names_.contains({use.function, variable->name}));
            reach.needs_plain_name |=
                (use.writes && use.parent->kind != Kind::assign) || use.parent->find(Role::type) == use.name;
        }
        for (const Use& use : usage_.uses) {
            Variable* variable = sole_variable(*use.name);
            if (!variable || variable->scope->function == use.function) continue;
            const Reach& reach = reaches.at({use.function, variable});
            if (!reach.is_needed) continue;
            const Node* around = usage_.enclosing.at(use.function);
            Node* body = use.function->find(Role::body);
            const bool is_next_door = variable->scope == around->scope();
            const bool is_in_reach =
                is_next_door || (variable->scope == root_.scope() && facts_[variable].is_written_at_home &&
                                 !own_names_.contains({around, variable->name}));
            const bool has_no_choice = !body || own_names_.contains({use.function, variable->name});
            if (is_in_reach && !reach.needs_plain_name && (draft_.prefers("outer_name") || has_no_choice)) {
                use.name->kind = Kind::outer_name;
            } else if (body) {
                const bool is_global = variable->scope->function == &root_ &&
                                       (variable->scope == root_.scope() || !draft_.rules.block_scope);
                declare(*body, is_global ? Kind::global : Kind::nonlocal, *variable);
            }
        }
    }

    void declare(Node& block, Kind kind, const Variable& variable) {
        if (declared_.emplace(&block, variable.name).second) declarations_[&block][kind].push_back(variable.name);
    }

    void insert_declaration(Node& block, Kind kind, const std::vector<std::string>& names) {
        Node& declaration = draft_.make(kind, block.parts.empty() ? root_ : *block.parts.front().node);
        for (const auto& name : names) {
            declaration.add(Role::name, draft_.make(Kind::name, declaration));
            declaration.parts.back().node->set_text(name);
        }
        prepend_item(block, declaration);
    }

    Draft& draft_;
    const Usage& usage_;
    Node& root_;
    std::unordered_map<const Scope*, Node*> homes_;
    VariableMap<Facts> facts_;
    std::set<std::pair<const Node*, std::string>> own_names_, declared_;
    std::unordered_map<Node*, std::vector<Variable*>> first_values_;
    std::unordered_map<Node*, std::map<Kind, std::vector<std::string>>> declarations_;
};

} // namespace

void declare_variables(Draft& draft, const Usage& usage) {
    Declarer(draft, usage).run();
}

} // namespace koine
