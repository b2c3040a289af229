// Where each variable is used, in the tree as it stands after the rewrites.
#pragma once

#include "convert/tools/draft.hpp"

namespace koine {

struct Use {
    Node* name;
    Node* parent;
    Node* function; ///< The callable that it stands in, or the root.
    bool writes;
};

struct Usage {
    std::vector<Use> uses;
    std::vector<Variable*> variables;                 ///< In the order of their first use.
    std::unordered_map<const Node*, Node*> enclosing; ///< The function around each function.
    std::unordered_set<const Variable*> attributes;   ///< Of instances and modules.
    std::unordered_set<const Variable*> definitions, captured;
    NameSet unbound; ///< Names that somewhere stand for no variable, or not only for one.

    /// Gives each temporary to the function that uses it first.
    explicit Usage(Draft& draft);

    int depth_of(const Variable& variable) const;
};

/// Makes each variable mean the same under the target's scope rules, with `global`, `@` or an earlier first value.
void declare_variables(Draft& draft, const Usage& usage);

/// Where a name could stand for several variables that cannot all keep it, spells out the search. Returns whether it
/// did.
bool spell_out_searches(Draft& draft, const Usage& usage);

} // namespace koine
