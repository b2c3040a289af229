#include "parser/tree/operation.hpp"

#include <algorithm>

namespace koine {

const std::vector<std::string>& operation_names() {
    static const std::vector<std::string> names = {"add",           "subtract",        "multiply",
                                                   "divide",        "divide_flooring", "divide_truncating",
                                                   "modulo",        "remainder",       "power",
                                                   "equal",         "not_equal",       "less",
                                                   "less_or_equal", "greater",         "greater_or_equal",
                                                   "logical_and",   "logical_or",      "logical_xor",
                                                   "logical_nand",  "logical_nor",     "logical_xnor",
                                                   "bitwise_and",   "bitwise_or",      "bitwise_xor",
                                                   "negate",        "identity",        "logical_not",
                                                   "bitwise_not"};
    return names;
}

const std::vector<std::string>& operands_names() {
    static const std::vector<std::string> names = {"mixed", "same_type", "counting", "appending", "sequences"};
    return names;
}

std::optional<Operation> find_operation(std::string_view name) {
    const auto& names = operation_names();
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) return std::nullopt;
    return static_cast<Operation>(found - names.begin() + 1);
}

std::optional<Operands> find_operands(std::string_view name) {
    const auto& names = operands_names();
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) return std::nullopt;
    return static_cast<Operands>(found - names.begin());
}

const std::string& name_of(Operation operation) {
    static const std::string defined = "builtin";
    return is_defined(operation) ? defined : operation_names().at(static_cast<size_t>(operation) - 1);
}

} // namespace koine
