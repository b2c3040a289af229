// What type inference finds out. It may say that a value could be more than it ever is, but never less.
#pragma once

#include "parser/tree/side_table.hpp"

#include <set>

namespace koine {

using TypeSet = uint16_t;

namespace may_be {
constexpr TypeSet none = 1 << 0;
constexpr TypeSet boolean = 1 << 1;
constexpr TypeSet natural = 1 << 2;  ///< An integer from 0 up.
constexpr TypeSet negative = 1 << 3; ///< An integer below 0.
constexpr TypeSet decimal = 1 << 4;
constexpr TypeSet text = 1 << 5;
constexpr TypeSet array = 1 << 6;
constexpr TypeSet dictionary = 1 << 7;
constexpr TypeSet container = 1 << 8; ///< Any other.
constexpr TypeSet record = 1 << 9;
constexpr TypeSet function = 1 << 10;
constexpr TypeSet other = 1 << 11;

constexpr TypeSet integer = natural | negative;
constexpr TypeSet number = integer | decimal;
constexpr TypeSet simple = none | boolean | number | text;
constexpr TypeSet anything = (other << 1) - 1;
} // namespace may_be

constexpr bool within(TypeSet types, TypeSet allowed) {
    return (types & ~allowed) == 0;
}

struct Known {
    TypeSet types = may_be::anything;
    TypeSet inside = may_be::anything; ///< Of the items, at any depth.
    bool errors_matter = false;        ///< If this fails, the program may catch it and go on.
    bool must_grow = false;            ///< The list may be used past its end, and that is no error.
    bool must_not_grow = false;        ///< It may be, and the program may catch the error.
    bool is_aliased = false;           ///< The list may be held in two places.
    bool result_is_used = false;       ///< Of a function.
};

struct Knowledge {
    NodeMap<Known> nodes;
    std::set<std::string, std::less<>> attributes; ///< Those that the program's own objects may have.
    bool has_overloads = false;
    bool can_tell_tolerance = false;
    bool can_tell_list_copies = false;
};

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
    repeats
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
