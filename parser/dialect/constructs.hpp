// The constructs that a dialect can give forms to, and the holes that those forms may have.
#pragma once

#include "parser/tree/node.hpp"

namespace koine {

enum class Category : uint8_t { expression, statement, clause };

enum class Accepts : uint8_t {
    expression,
    operand,           ///< An expression without operators.
    target,            ///< A variable, item or attribute.
    target_or_pattern, ///< Any operand, since a tuple of targets is one.
    variable,          ///< The name of one.
    label,             ///< Any word.
    annotation,        ///< A type or a title in any words, which is kept but not understood.
    remark,            ///< The rest of the line, if it is prose.
    part,              ///< A clause that stays on the line, such as a declared type.
    type,
    body,       ///< A block as the dialect writes it.
    statements, ///< Bare statements.
    statement,
    clause,
    arithmetic_operator,
};

enum class Count : uint8_t { one, optional, any, at_least_one };

struct Hole {
    std::string_view name;
    Role role;
    Accepts accepts;
    Count count = Count::one;
    std::string_view clause = {};    ///< The family, where the hole accepts a clause.
    std::string_view or_clause = {}; ///< A family that may stand in the hole too, if the dialect has forms for it.
    int position = 0;                ///< From 1, where several holes share a role.

    bool required() const { return count == Count::one || count == Count::at_least_one; }
    bool repeats() const { return count == Count::any || count == Count::at_least_one; }
};

struct Construct {
    std::string_view name;
    Kind kind;
    Category category;
    std::vector<Hole> holes = {};
    Operation operation = Operation::none;
    bool is_shorthand = false;      ///< Another construct says the same, so no dialect needs this one.
    bool is_lowered = false;        ///< It is parser/lower/ that says it by others.
    std::string_view family = name; ///< Clauses of one family can stand for each other.

    bool is_loose = false; ///< It goes on after a whole expression, and not after an operand.

    std::string_view widens = {}; ///< A construct whose forms this one may read too, as it means the same by them.

    const Hole* find_hole(std::string_view wanted) const;
};

const std::vector<Construct>& constructs();
const Construct* find_construct(std::string_view name);

/// What a form for a library function is bound to.
const Construct& library_call_construct();

} // namespace koine
