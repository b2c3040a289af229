// Small questions about a resolved tree.
#pragma once

#include "parser/tree/binding.hpp"
#include "parser/tree/node.hpp"
#include "runtime/library/signature.hpp"

#include <span>
#include <unordered_set>

namespace koine {

/// The variables that a node may stand for: none, unless it is a name.
std::span<const Candidate> candidates_of(const Node& node);
/// The one variable that a name stands for, else null.
Variable* sole_variable(const Node& name);
std::optional<int64_t> integer_literal(const Node& node);
/// An expression as another one plus a constant.
std::pair<const Node*, int64_t> without_offset(const Node* node);
bool is_literal(const Node& node);
bool is_library_call(const Node& node, std::string_view id);
/// A call of `has_attribute`, or its name.
bool asks_for_attribute(const Node& node);
/// The library method that a call surely goes to, or empty.
std::string_view method_of(const Node& call);
Does effect_of_method(std::string_view id);
/// Of the library function or method that a call surely goes to.
Does library_effect(const Node& call);
/// A call of `push`, `pop` or the like.
bool is_resizing_call(const Node& node);
/// What `len(x)`, `x.size` or `x.size()` measures, else null.
Node* measured(const Node& node);
/// Whether the run can go on after a statement. It cannot after a jump, or a loop that nothing ends.
bool falls_through(const Node& statement);

/// The jumps of one kind that leave `code`: not those of an inner function, nor a break of an inner loop.
std::vector<Node*> jumps_in(Node& code, Kind kind);

/// What running some code may do. The bodies of functions that it only makes do not count.
struct Impact {
    bool calls = false;   ///< A function of the program's own, which could do anything.
    bool acts = false;    ///< Output, input, chance, or a change to a list or an object.
    bool resizes = false; ///< By a method.
    bool sets_items = false;
    bool sets_fields = false; ///< An attribute, which may be a variable of an instance.
    bool sets_shared = false; ///< A variable that may be an attribute of an instance.
    std::unordered_set<const Variable*> assigned;

    explicit Impact(const Node& code);
    bool is_pure() const { return !calls && !acts && assigned.empty(); }
    /// Whether a pure expression has the same value before and after. Assigning an item may change a size, of a
    /// dictionary or of a list that grows, unless the caller knows better.
    bool spares(const Node& expression, bool items_keep_sizes = false) const;
};

} // namespace koine
