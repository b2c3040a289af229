// What type inference finds out. It may say that a value could be more than it ever is, but never less.
#pragma once

#include "parser/tree/side_table.hpp"
#include "runtime/library/signature.hpp"

#include <map>
#include <set>
#include <unordered_map>

namespace koine {

struct Known {
    TypeSet types = may_be::anything;
    TypeSet inside = may_be::anything; ///< Of the items, at any depth.
    bool errors_matter = false;        ///< If this fails, the program may catch it and go on.
    bool must_grow = false;            ///< The list may be used past its end, and that is no error.
    bool must_not_grow = false;        ///< It may be, and the program may catch the error.
    bool may_be_overrun = false;       ///< Some index into the list is not known to be within it.
    bool is_aliased = false;           ///< The list may be held in two places.
    bool is_changed = true;            ///< The list may be changed in place somewhere.
    bool is_within = false;            ///< An index that is not past the end, or whose use would fail on none.
    bool is_never_negative = false;
    bool result_is_used = false; ///< Of a function.
};

/// A variable's value plus an amount, or the amount alone.
struct Offset {
    const Variable* variable = nullptr;
    int64_t amount = 0;

    bool operator==(const Offset&) const = default;
};

/// Positions from 0 that a list is known to reach.
struct Extent {
    const Variable* list;
    Offset last;
    std::optional<Offset> last_column; ///< In each of its rows.
};

struct KnownSizes {
    NodeSet within;                           ///< Indexes that are not past the end.
    std::multimap<const Node*, Extent> after; ///< By statement.
};

/// What inference is to take for granted.
struct Assumed {
    std::unordered_map<const Node*, TypeSet> inputs;
    bool indexes_fit = false;
    KnownSizes sizes = {};
};

struct Knowledge {
    NodeMap<Known> nodes;
    VariableMap<Known> variables;                  ///< All that each is ever given.
    std::map<std::string, Known> fields;           ///< The same for attributes, by name.
    std::set<std::string, std::less<>> attributes; ///< Those that the program's own objects may have.
    bool has_overloads = false;
    bool can_tell_tolerance = false;
    bool can_tell_list_copies = false;
};

/// One may be a truth value while the other is a number.
constexpr bool may_mix_truth_and_number(TypeSet one, TypeSet other) {
    return ((one & may_be::boolean) != 0 && (other & may_be::number) != 0) ||
           ((one & may_be::number) != 0 && (other & may_be::boolean) != 0);
}

/// What a binary operation does with one pair of types.
enum class Behaviour : uint8_t {
    fails,
    numeric,
    counts_booleans,
    boolean_logic,
    overloaded,
    joins_texts,
    joins_as_text,
    joins_lists,
    appends,
    removes,
    repeats,
    floors_decimals,
    repeats_list,
    orders_holders,
    combines_sets,
    fills_in
};

/// Each of `left` and `right` is a single type.
Behaviour behaviour_of(Operation operation, Operands rule, TypeSet left, TypeSet right);

template <class Visit>
void for_each_pair(TypeSet left, TypeSet right, Visit visit) {
    for (unsigned lefts = left; lefts != 0; lefts &= lefts - 1)
        for (unsigned rights = right; rights != 0; rights &= rights - 1)
            visit(static_cast<TypeSet>(lefts & -lefts), static_cast<TypeSet>(rights & -rights));
}

} // namespace koine
