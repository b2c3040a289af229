// Instructions that often follow each other. The first of such a pair gets a handler that goes straight on to the
// second. Both stay in the code as they are, so jumps, errors and the general paths know nothing of this.
#pragma once

#include "runtime/vm/bytecode.hpp"

namespace koine {

// clang-format off
#define KOINE_PAIRS(X) \
    X(multiply, add) X(multiply, subtract) X(multiply, multiply) X(multiply_constant, add) \
    X(multiply_constant, add_integer) X(multiply_constant, modulo_constant) X(add, add) X(add, modulo_constant) \
    X(add, count_to) X(add, return_value) X(add, jump_if_less_or_equal) X(add, jump_if_greater) X(add, set_index) \
    X(subtract, add) X(subtract, get_index) X(add_integer, get_index) X(add_integer, set_index) X(add_integer, call) \
    X(add_integer, jump_if_less_integer) X(add_integer, jump_if_less) X(subtract_integer, get_index) \
    X(subtract_integer, call) X(add, get_index) X(get_index, get_index) X(get_index, add) X(get_index, multiply) \
    X(get_index, add_integer) X(get_index, jump_if) X(get_index, jump_if_greater) X(get_index, jump_if_less) \
    X(get_index, jump_if_equal) X(get_index, jump_if_equal_constant) X(get_index, set_index) \
    X(get_index_to_change, set_index) X(set_index, count_to) X(set_index, count_by) X(set_index, set_index) \
    X(modulo_constant, jump_if_equal_integer) X(modulo_constant, get_index) X(move, move) X(move, call) \
    X(move, add_integer) X(get_global, move) X(get_global, subtract_integer) X(get_global, add_integer) \
    X(get_global, get_index) X(get_attribute, get_attribute) X(get_attribute, add) X(get_captured, add) \
    X(get_captured, add_integer) X(jump_if_less_integer, return_value) X(count_from_one, get_index) \
    X(count_from_one, set_index) X(count_from_one, get_index_to_change)
// clang-format on

#define KOINE_PAIR(first, second) std::pair{Opcode::first, Opcode::second},
/// Their handlers are numbered after those of the opcodes.
constexpr std::array instruction_pairs = {KOINE_PAIRS(KOINE_PAIR)};
#undef KOINE_PAIR

constexpr size_t handler_count = opcode_count + instruction_pairs.size();
static_assert(handler_count <= UINT8_MAX);

} // namespace koine
