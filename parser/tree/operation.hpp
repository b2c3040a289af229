// What an operator does, apart from how any dialect spells it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace koine {

enum class Operation : uint8_t {
    none,
    add,
    subtract,
    multiply,
    divide,
    divide_flooring,
    divide_truncating,
    modulo,    ///< Takes the sign of the divisor.
    remainder, ///< Takes the sign of the dividend.
    power,
    equal,
    not_equal,
    less,
    less_or_equal,
    greater,
    greater_or_equal,
    logical_and,
    logical_or,
    logical_xor,
    logical_nand,
    logical_nor,
    logical_xnor,
    bitwise_and, ///< The bitwise operations are logical unless every operand is an integer.
    bitwise_or,
    bitwise_xor,
    negate,
    identity,
    logical_not,
    bitwise_not,
    first_defined, ///< From here on, those that a dialect defines by a built-in. None is left after elaboration.
};

/// How an operation treats operands that are not two numbers.
enum class Operands : uint8_t {
    mixed,     ///< Text joins with anything, and lists join.
    same_type, ///< Types must match, but text joins with a number or Boolean after it. Booleans add and multiply.
    counting,  ///< Booleans count as 1 and 0, and text joins only with text.
    appending, ///< Lists gain and lose single items, text repeats, and text joins only with text.
    sequences, ///< As `counting`, and more: see runtime/vm/sequence_rule.hpp.
};

constexpr bool counts_booleans(Operands rule) {
    return rule == Operands::counting || rule == Operands::sequences;
}

constexpr bool is_arithmetic(Operation operation) {
    return operation >= Operation::add && operation <= Operation::power;
}

constexpr bool is_comparison(Operation operation) {
    return operation >= Operation::equal && operation <= Operation::greater_or_equal;
}

constexpr bool is_ordering(Operation operation) {
    return operation >= Operation::less && operation <= Operation::greater_or_equal;
}
constexpr bool is_logical(Operation operation) {
    return operation >= Operation::logical_and && operation <= Operation::logical_xnor;
}

constexpr bool is_unary(Operation operation) {
    return operation >= Operation::negate && operation <= Operation::bitwise_not;
}
constexpr bool is_defined(Operation operation) {
    return operation >= Operation::first_defined;
}

/// The names that dialect files use, in the order of the enumerations.
const std::vector<std::string>& operation_names();
const std::vector<std::string>& operands_names();

std::optional<Operation> find_operation(std::string_view name);
std::optional<Operands> find_operands(std::string_view name);
const std::string& name_of(Operation operation);

} // namespace koine
