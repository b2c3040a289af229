// Facts about a whole program, by name, that the resolver needs before it meets the first of them.
#pragma once

#include "parser/tree/node.hpp"

#include <unordered_set>

namespace koine {

using Names = std::unordered_set<std::string_view>;

struct Survey {
    Names deleted;
    Names defined, structures;
    Names attributes;         ///< Defined by a structure, an object literal or an assignment.
    Names may_hold_functions; ///< The program's variables that are given something that could be a function.
    Names keys_of_adopters;   ///< Of the object literals that could be handed a function made elsewhere.
    Names may_be_adopted;     ///< If there are any: the variables and attributes that are read other than to call them.

    std::vector<const Node*> imports;
    std::vector<const Node*> globals; ///< The declarations.
    bool has_declarations = false;    ///< Global, nonlocal or local.
    bool has_outer_names = false;

    bool is_shared = false; ///< Other programs run on the same top level, before or after this one.
    std::vector<std::string> given;

    explicit Survey(const Node& root);
    void share_top_level(const std::vector<std::string>& names);
    /// Anywhere, parameters included.
    bool is_assigned(std::string_view name);

private:
    const Node& root_;
    std::optional<Names> assigned_; ///< Seldom asked for.
};

} // namespace koine
