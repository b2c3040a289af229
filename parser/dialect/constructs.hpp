// The constructs that a dialect can give forms to, and the holes that those forms may have.
#pragma once

#include "parser/tree/node.hpp"

namespace koine {

enum class Category : uint8_t { expression, statement, clause };

enum class Accepts : uint8_t {
    expression,
    operand,    ///< An expression without operators.
    target,     ///< A variable, item or attribute.
    variable,   ///< The name of one.
    label,      ///< Any word.
    annotation, ///< A type or a title in any words, which is kept but not understood.
    remark,     ///< The rest of the line, if it is prose.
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
    std::string_view clause = {}; ///< The construct, where the hole accepts a clause.

    bool required() const { return count == Count::one || count == Count::at_least_one; }
    bool repeats() const { return count == Count::any || count == Count::at_least_one; }
};

struct Construct {
    std::string_view name;
    Kind kind;
    Category category;
    std::vector<Hole> holes = {};
    Operation operation = Operation::none;
    bool is_shorthand = false; ///< Another construct says the same, so no dialect needs this one.

    const Hole* find_hole(std::string_view wanted) const;
};

const std::vector<Construct>& constructs();
const Construct* find_construct(std::string_view name);

/// What a form for a library function is bound to.
const Construct& library_call_construct();

} // namespace koine
