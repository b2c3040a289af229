// While a program runs, each instruction is given the first of these forms that fits its code and succeeds on its
// operands. Two forms in a row share a handler, which saves a dispatch. Only an instruction's `handler` ever changes,
// so jumps, errors and the general paths know nothing of this.
#pragma once

#include "runtime/vm/quick_form.hpp"

namespace koine::quick {

constexpr IndexPrefix sum{.adds = true}, from_one{.counts_from_one = true}, sum_from_one{true, true};

inline constexpr QuickForm get = item<Opcode::get_index>(), get_at_sum = item<Opcode::get_index, sum>();
inline constexpr QuickForm get_from_one = item<Opcode::get_index, from_one>();
inline constexpr QuickForm get_at_sum_from_one = item<Opcode::get_index, sum_from_one>();
inline constexpr QuickForm set = item<Opcode::set_index>(), set_from_one = item<Opcode::set_index, from_one>();
inline constexpr QuickForm row = item<Opcode::get_index_to_change>();
inline constexpr QuickForm row_from_one = item<Opcode::get_index_to_change, from_one>();
inline constexpr QuickForm global = any<Opcode::get_global, &QuickPaths::global>().giving();
inline constexpr QuickForm copy_unless_holder = keep<2>();
inline constexpr QuickForm integer_sum = integers<Operation::add, Right::in_register>();
inline constexpr QuickForm integer_product = integers<Operation::multiply, Right::in_register>();
inline constexpr QuickForm decimal_sum = decimals<Operation::add, Right::in_register>();
inline constexpr QuickForm decimal_difference = decimals<Operation::subtract, Right::in_register>();
inline constexpr QuickForm decimal_product = decimals<Operation::multiply, Right::in_register>();

constexpr std::array forms = {
    fused<get, Side::right, get>(),
    fused<get, Side::right, get_at_sum>(),
    fused<get_at_sum, Side::right, get>(),
    fused<get_at_sum, Side::right, get_at_sum>(),
    fused<row, Side::right, set>(),
    fused<global, Side::right, get>(),
    fused<global, Side::right, set>(),
    fused<get_from_one, Side::right, get_from_one>(),
    fused<get_from_one, Side::right, get_at_sum_from_one>(),
    fused<get_at_sum_from_one, Side::right, get_from_one>(),
    fused<row_from_one, Side::right, set_from_one>(),
    fused<global, Side::right, get_from_one>(),
    fused<get_from_one, Side::left, copy_unless_holder>(),
    fused<get_at_sum_from_one, Side::left, copy_unless_holder>(),
    fused<integer_product, Side::right, integer_sum>(),
    fused<decimal_product, Side::left, decimal_sum>(),
    fused<decimal_product, Side::right, decimal_sum>(),
    fused<decimal_product, Side::right, decimal_difference>(),
    fused<decimal_product, Side::left, decimal_product>(),

    get,
    get_at_sum,
    get_from_one,
    get_at_sum_from_one,
    set,
    item<Opcode::set_index, sum>(),
    set_from_one,
    item<Opcode::set_index, sum_from_one>(),
    row,
    row_from_one,
    item<Opcode::get_index_to_change, sum_from_one>(with_integers),
    any<Opcode::get_index_shared, &QuickPaths::get_shared>(with_integers),
    any<Opcode::try_set_unshared, &QuickPaths::set_unshared>(with_integers, 4),
    any<Opcode::try_set_unshared, &QuickPaths::set_unshared_entry<Key::text>>(never, 4),
    any<Opcode::try_set_unshared, &QuickPaths::set_unshared_entry<Key::integer>>(never, 4),
    entry<Opcode::get_index, Key::same_text>(),
    entry<Opcode::get_index, Key::text>(),
    entry<Opcode::get_index, Key::integer>(),
    entry<Opcode::get_index, Key::same_text, from_one>(),
    entry<Opcode::get_index, Key::text, from_one>(),
    entry<Opcode::get_index, Key::integer, from_one>(),
    entry<Opcode::set_index, Key::same_text>(),
    entry<Opcode::set_index, Key::text>(),
    entry<Opcode::set_index, Key::integer>(),
    entry<Opcode::set_index, Key::same_text, from_one>(),
    entry<Opcode::set_index, Key::text, from_one>(),
    entry<Opcode::set_index, Key::integer, from_one>(),
    any<Opcode::get_unpacked, &QuickPaths::unpacked_item>(with_integers),
    character(),
    character<from_one>(),
    any<Opcode::try_size, &QuickPaths::size>(with_integers, 2),
    any<Opcode::get_attribute, &QuickPaths::get_slot>().giving().taking(b),
    any<Opcode::set_attribute, &QuickPaths::set_slot>(),
    any<Opcode::set_attribute, &QuickPaths::add_slot>(with_integers),
    any<Opcode::try_push, &QuickPaths::push>(with_integers, 4),

    integers<Operation::add, Right::number>(with_all),
    integer_sum,
    integers<Operation::subtract, Right::in_register>(),
    integer_product,
    integers<Operation::multiply, Right::constant>(),
    division<true, Right::in_register>(),
    division<true, Right::constant>(),
    division<true, Right::constant, true>(),
    division<false, Right::in_register>(),
    division<false, Right::constant>(),
    division<false, Right::constant, true>(),

    decimal_sum,
    decimal_difference,
    decimal_product,
    decimals<Operation::divide, Right::in_register>(),
    decimals<Operation::add, Right::constant>(),
    decimals<Operation::subtract, Right::constant>(),
    decimals<Operation::multiply, Right::constant>(),
    decimals<Operation::divide, Right::constant>(),
    decimals<Operation::add, Right::number>(),
    any<Opcode::add, &QuickPaths::join_texts>(never),
    quotient<Right::in_register>(),
    quotient<Right::constant>(),
    QuickForm{negates, take<&QuickPaths::negate>, with_decimals}.giving().taking(b),

    integer_jump<std::equal_to<>, Right::in_register>(),
    integer_jump<std::not_equal_to<>, Right::in_register>(),
    integer_jump<std::less<>, Right::in_register>(),
    integer_jump<std::less_equal<>, Right::in_register>(),
    integer_jump<std::greater<>, Right::in_register>(),
    integer_jump<std::greater_equal<>, Right::in_register>(),
    integer_jump<std::equal_to<>, Right::number>(),
    integer_jump<std::not_equal_to<>, Right::number>(),
    integer_jump<std::less<>, Right::number>(),
    integer_jump<std::less_equal<>, Right::number>(),
    integer_jump<std::greater<>, Right::number>(),
    integer_jump<std::greater_equal<>, Right::number>(),
    decimal_jump<std::less<>, Right::in_register>(),
    decimal_jump<std::less_equal<>, Right::in_register>(),
    decimal_jump<std::greater<>, Right::in_register>(),
    decimal_jump<std::greater_equal<>, Right::in_register>(),
    decimal_jump<std::less<>, Right::number>(),
    decimal_jump<std::less_equal<>, Right::number>(),
    decimal_jump<std::greater<>, Right::number>(),
    decimal_jump<std::greater_equal<>, Right::number>(),
    any<Opcode::jump_if_equal, &QuickPaths::jump_if_texts<Right::in_register>>(never),
    any<Opcode::jump_if_equal_constant, &QuickPaths::jump_if_texts<Right::constant>>(never),
    any<Opcode::jump_if, &QuickPaths::jump_if_boolean>(with_integers).taking(a),
    QuickForm{compares_with_word, take<&QuickPaths::jump_if_same>, with_integers}.taking(a),
    any<Opcode::try_extreme, &QuickPaths::extreme>(as_second),
    any<Opcode::jump_if_set, &QuickPaths::jump_if_set>(as_second),
    any<Opcode::jump_if_type, &QuickPaths::jump_if_type>(),

    any<Opcode::move, &QuickPaths::copy>(),
    copy_unless_holder,
    keep<5>(),
    any<Opcode::load_constant, &QuickPaths::load_constant>(),
    any<Opcode::require_set, &QuickPaths::require_set>(),
    any<Opcode::share, &QuickPaths::share>(with_integers),
    global,
    any<Opcode::set_global, &QuickPaths::set_global>(with_integers),
    any<Opcode::get_captured, &QuickPaths::captured>(with_integers).giving(),
    any<Opcode::set_captured, &QuickPaths::set_captured>(with_integers),

    any<Opcode::jump, &QuickPaths::jump>(as_second),
    any<Opcode::count_to, &QuickPaths::count_up<std::less_equal<>>>(as_second),
    any<Opcode::count_below, &QuickPaths::count_up<std::less<>>>(as_second),
    any<Opcode::count_by, &QuickPaths::count_by>(as_second),
    any<Opcode::iterate, &QuickPaths::iterate_upwards>(as_second),
    any<Opcode::iterate, &QuickPaths::iterate_over_list>(as_second),
    any<Opcode::iterate, &QuickPaths::iterate_over_text>(never),
    any<Opcode::invoke, &QuickPaths::call_shared>(as_second),
    any<Opcode::call, &QuickPaths::call_again>(as_second),
    any<Opcode::return_value, &QuickPaths::return_value>(as_second),

    method<"pop", 0, &QuickPaths::pop>(),
    method<"pop", 1, &QuickPaths::pop_at_zero>(),
    method<"pop_first", 0, &QuickPaths::pop_first>(),
    method<"enqueue", 1, &QuickPaths::enqueue>(),
    method<"dequeue", 0, &QuickPaths::dequeue>(),
    method<"is_empty", 0, &QuickPaths::is_empty>(),
    method<"get", 1, &QuickPaths::get<false>>(),
    method<"get", 2, &QuickPaths::get<true>>(),
    function<"square_root", 1, &QuickPaths::square_root>(with_decimals).giving(c).taking(a),
    function<"absolute", 1, &QuickPaths::absolute_integer>(with_integers).giving(c).taking(a),
    function<"absolute", 1, &QuickPaths::absolute_decimal>(),
    method<"contains", 1, &QuickPaths::has_key<0>>(),
    function<"is_in", 2, &QuickPaths::has_key<1>>(),
    function<"unpacked", 2, &QuickPaths::unpacked>(),
    function<"floor", 1, &QuickPaths::whole_part<true>>(),
    function<"to_integer", 1, &QuickPaths::whole_part<false>>(),
};

} // namespace koine::quick
