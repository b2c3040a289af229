// While a program runs, each instruction is given the first of these forms that fits its code and succeeds on its
// operands. Two forms in a row share a handler, which saves a dispatch. Only an instruction's `handler` ever changes,
// so jumps, errors and the general paths know nothing of this.
#pragma once

#include "runtime/vm/quick_paths.hpp"

namespace koine {

struct QuickForm {
    /// An instruction, and what else is known before its operands are looked at.
    struct Place {
        const Instruction* ip;
        const Function& function;
        const Code& code;

        const Semantics& semantics;

        Place after(int count) const { return {ip + count, function, code, semantics}; }
        /// Whether nothing after this instruction reads what the register has now.
        bool is_last_use_of(int32_t offset) const {
            return offset / operand_scale >= function.registers_in_use[ip - function.entry];
        }
        bool is(Opcode opcode) const { return ip->opcode == opcode; }
        const Value& constant(int32_t offset) const { return at_offset(code.constants.data(), offset); }
    };

    /// Each pair is a handler to compile, so those that would be rare are left out.
    enum class Pairs : uint8_t { with_all, with_integers, with_decimals, as_second, never };
    using Run = bool (*)(QuickPaths&);
    using Field = int32_t Instruction::*;

    bool (*fits)(const Place&);
    Run run;
    Pairs pairs = Pairs::with_all;
    int length = 1;
    bool gives = false;                    ///< It leaves its result to be carried over.
    Field left = nullptr, right = nullptr; ///< The registers that can be carried over to it.

    constexpr bool pairs_with(const QuickForm& second, Side carried) const {
        const bool mixes = (pairs == Pairs::with_integers && second.pairs == Pairs::with_decimals) ||
                           (pairs == Pairs::with_decimals && second.pairs == Pairs::with_integers);
        return pairs < Pairs::as_second && second.pairs != Pairs::never && !mixes &&
               (carried == Side::neither || (gives && (carried == Side::left ? second.left : second.right) != nullptr));
    }

    constexpr QuickForm giving() const {
        QuickForm form = *this;
        form.gives = true;
        return form;
    }

    constexpr QuickForm taking(Field first, Field second = nullptr) const {
        QuickForm form = *this;
        form.left = first;
        form.right = second;
        return form;
    }
};

namespace quick {

using Place = QuickForm::Place;
using enum QuickForm::Pairs;

constexpr QuickForm::Field a = &Instruction::a, b = &Instruction::b, c = &Instruction::c;

template <auto path>
bool take(QuickPaths& machine) {
    std::conditional_t<std::is_same_v<decltype(path), bool (FastPaths::*)()>, FastPaths, QuickPaths>& owner = machine;
    return (owner.*path)();
}

template <Opcode opcode, auto path>
constexpr QuickForm any(QuickForm::Pairs pairs = with_all, int length = 1) {
    return {[](const Place& at) { return at.is(opcode); }, take<path>, pairs, length};
}

inline bool does_arithmetic(const Place& at, Operation operation, Right right) {
    if (right == Right::number) return at.is(Opcode::add_integer);
    const Opcode first = right == Right::constant ? Opcode::add_constant : Opcode::add;
    return at.is(first + (static_cast<int>(operation) - static_cast<int>(Operation::add)));
}

/// Zero unless the instruction has an integer as its constant.
inline int64_t integer_constant(const Place& at) {
    const Value& value = at.constant(at.ip->c);
    return value.is(Type::integer) ? value.integer : 0;
}

template <Operation operation, Right right>
constexpr QuickForm integers(QuickForm::Pairs pairs = with_integers) {
    const auto fits = [](const Place& at) {
        return does_arithmetic(at, operation, right) && (right != Right::constant || integer_constant(at) != 0);
    };
    return QuickForm{fits, take<&QuickPaths::on_integers<operation, right>>, pairs}.giving().taking(
        b, right == Right::in_register ? c : nullptr);
}

template <bool wants_rest, Right right, bool by_power_of_two = false>
constexpr QuickForm division() {
    const auto fits = [](const Place& at) {
        if (!does_arithmetic(at, wants_rest ? Operation::modulo : Operation::divide_flooring, right) &&
            !does_arithmetic(at, wants_rest ? Operation::remainder : Operation::divide_truncating, right))
            return false;
        return right == Right::in_register ||
               (integer_constant(at) > 0 && by_power_of_two == std::has_single_bit<uint64_t>(integer_constant(at)));
    };
    return QuickForm{fits,
                     by_power_of_two ? take<&QuickPaths::by_power_of_two<wants_rest>>
                                     : take<&QuickPaths::on_naturals<wants_rest, right>>,
                     with_integers}
        .giving()
        .taking(b);
}

template <Operation operation, Right right>
constexpr QuickForm decimals(QuickForm::Pairs pairs = with_decimals) {
    const auto fits = [](const Place& at) {
        return does_arithmetic(at, operation, right) && at.semantics.tolerance == 0;
    };
    return QuickForm{fits, take<&QuickPaths::on_decimals<operation, right>>, pairs}.giving().taking(
        b, right == Right::in_register ? c : nullptr);
}

/// Whether it is a comparison that jumps just when the relation holds, given that numbers are always in order.
template <class Relation>
bool jumps_when(const Place& at, Right right) {
    const Opcode first = right == Right::number ? Opcode::jump_if_equal_integer : Opcode::jump_if_equal;
    const auto agrees = [&](int offset, auto compare) {
        return at.is(first + offset) && std::ranges::all_of(std::array{-1, 0, 1}, [&](int side) {
                   return (compare(side, 0) == at.ip->flag) == Relation()(side, 0);
               });
    };
    return agrees(0, std::equal_to()) || agrees(1, std::less()) || agrees(2, std::less_equal()) ||
           agrees(3, std::greater()) || agrees(4, std::greater_equal());
}

template <class Relation, Right right>
constexpr QuickForm integer_jump() {
    const auto fits = [](const Place& at) { return jumps_when<Relation>(at, right); };
    return QuickForm{fits, take<&QuickPaths::jump_if_integers<Relation, right>>, with_integers}.taking(
        a, right == Right::in_register ? b : nullptr);
}

template <class Relation, Right right>
constexpr QuickForm decimal_jump() {
    const auto fits = [](const Place& at) { return jumps_when<Relation>(at, right); };
    return QuickForm{fits, take<&QuickPaths::jump_if_decimals<Relation, right>>, with_decimals}.taking(
        a, right == Right::in_register ? b : nullptr);
}

template <Right right>
constexpr QuickForm quotient() {
    const auto fits = [](const Place& at) {
        return does_arithmetic(at, Operation::divide, right) && at.semantics.tolerance == 0 &&
               (right != Right::constant || integer_constant(at) != 0);
    };
    return {fits, take<&QuickPaths::quotient<right>>, with_decimals};
}

template <int length>
constexpr QuickForm keep() {
    const auto fits = [](const Place& at) { return at.is(Opcode::try_keep) && at.ip->flag == (length > 2); };
    return QuickForm{fits, take<&QuickPaths::keep<length>>, with_all, length}.taking(b);
}

inline bool negates(const Place& at) {
    return at.is(Opcode::unary) && at.ip->operation == Operation::negate;
}

template <Opcode access, IndexPrefix prefix>
bool takes_index(const Place& at) {
    if (prefix.adds && !at.is(Opcode::add_integer)) return false;
    // The compiler puts the access straight after the counting, and no function ends with either.
    const Instruction& keyed = at.ip[prefix.adds ? 1 : 0];
    if (prefix.adds && (keyed.c != at.ip->a || keyed.b == at.ip->a)) return false;
    if (prefix.counts_from_one && keyed.opcode != Opcode::count_from_one) return false;
    return at.ip[prefix.length()].opcode == access;
}

template <Opcode access, IndexPrefix prefix = IndexPrefix{}>
constexpr QuickForm item(QuickForm::Pairs pairs = with_all) {
    const QuickForm form{takes_index<access, prefix>, take<&QuickPaths::on_item<access, prefix>>, pairs,
                         prefix.length() + 1, access != Opcode::set_index};
    return form.taking(prefix.adds ? b : c, prefix.adds ? nullptr : b);
}

template <Opcode access, IndexPrefix prefix = IndexPrefix{}>
constexpr QuickForm entry() {
    return {takes_index<access, prefix>, take<&QuickPaths::on_entry<access, prefix>>, never, prefix.length() + 1};
}

template <IndexPrefix prefix = IndexPrefix{}>
constexpr QuickForm character() {
    return {takes_index<Opcode::get_index, prefix>, take<&QuickPaths::get_character<prefix>>,
            prefix.counts_from_one ? never : with_integers, prefix.length() + 1};
}

template <Shortcut shortcut, auto path>
constexpr QuickForm library_call(QuickForm::Pairs pairs = never) {
    const auto fits = [](const Place& at) {
        return (at.is(Opcode::invoke) || at.is(Opcode::call_native)) && at.code.sites[at.ip->b].shortcut == shortcut &&
               (shortcut < Shortcut::square_root || at.semantics.tolerance == 0);
    };
    return {fits, take<path>, pairs};
}

inline bool compares_with_word(const Place& at) {
    return at.is(Opcode::jump_if_equal_constant) && at.constant(at.ip->b).type <= Type::boolean;
}

/// For arithmetic, or for an access with what stands before it.
inline bool reads_only_as(const Instruction* first, const Instruction* last, Side side, int32_t offset, bool gives) {
    if (first == last && gives && first->opcode < Opcode::binary)
        return (last->b == offset) == (side == Side::left) && (last->c == offset) == (side == Side::right);
    const bool adds = first->opcode == Opcode::add_integer;
    const bool is_key = adds ? first->b == offset || first->a == offset : first->c == offset;
    return last->b == offset && !is_key && (gives || last->a != offset);
}

/// One form of two, the first of which only gives the second an operand. It pairs up like any other.
template <const QuickForm& first, Side side, const QuickForm& second>
constexpr QuickForm fused() {
    const auto fits = [](const Place& at) {
        if (!first.fits(at) || !second.fits(at.after(first.length))) return false;
        const int32_t passed = at.ip[first.length - 1].a;
        const Place last = at.after(first.length + second.length - 1);
        const bool is_overwritten = second.gives && last.ip->a == passed;
        return reads_only_as(at.ip + first.length, last.ip, side, passed, second.gives) &&
               (is_overwritten || last.is_last_use_of(passed));
    };
    const auto run = [](QuickPaths& machine) {
        return machine.fuse([&] { return first.run(machine); }, side, [&] { return second.run(machine); });
    };
    const bool is_choosy = first.pairs != with_all;
    return {fits,       run,        is_choosy ? first.pairs : second.pairs, first.length + second.length, second.gives,
            first.left, first.right};
}

constexpr IndexPrefix sum{.adds = true}, from_one{.counts_from_one = true}, sum_from_one{true, true};

inline constexpr QuickForm get = item<Opcode::get_index>(), get_at_sum = item<Opcode::get_index, sum>();
inline constexpr QuickForm get_from_one = item<Opcode::get_index, from_one>();
inline constexpr QuickForm get_at_sum_from_one = item<Opcode::get_index, sum_from_one>();
inline constexpr QuickForm set = item<Opcode::set_index>(), set_from_one = item<Opcode::set_index, from_one>();
inline constexpr QuickForm row = item<Opcode::get_index_to_change>();
inline constexpr QuickForm row_from_one = item<Opcode::get_index_to_change, from_one>();
inline constexpr QuickForm global = any<Opcode::get_global, &QuickPaths::global>().giving();
inline constexpr QuickForm integer_sum = integers<Operation::add, Right::in_register>();
inline constexpr QuickForm integer_product = integers<Operation::multiply, Right::in_register>();
inline constexpr QuickForm decimal_sum = decimals<Operation::add, Right::in_register>();
inline constexpr QuickForm decimal_difference = decimals<Operation::subtract, Right::in_register>();
inline constexpr QuickForm decimal_product = decimals<Operation::multiply, Right::in_register>();

constexpr std::array forms = {
    fused<get, Side::right, get>(),
    fused<get, Side::right, get_at_sum>(),
    fused<row, Side::right, set>(),
    fused<global, Side::right, get>(),
    fused<global, Side::right, set>(),
    fused<get_from_one, Side::right, get_from_one>(),
    fused<get_from_one, Side::right, get_at_sum_from_one>(),
    fused<row_from_one, Side::right, set_from_one>(),
    fused<global, Side::right, get_from_one>(),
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
    any<Opcode::try_set_unshared, &QuickPaths::set_unshared_entry>(never, 4),
    entry<Opcode::get_index>(),
    entry<Opcode::get_index, from_one>(),
    entry<Opcode::set_index>(),
    entry<Opcode::set_index, from_one>(),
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
    keep<2>(),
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

    library_call<Shortcut::pop, &QuickPaths::pop>(),
    library_call<Shortcut::enqueue, &QuickPaths::enqueue>(),
    library_call<Shortcut::dequeue, &QuickPaths::dequeue>(),
    library_call<Shortcut::is_empty, &QuickPaths::is_empty>(),
    library_call<Shortcut::get, &QuickPaths::get>(),
    library_call<Shortcut::square_root, &QuickPaths::square_root>(with_decimals),
    library_call<Shortcut::absolute, &QuickPaths::absolute>(with_integers),
    library_call<Shortcut::contains, &QuickPaths::has_key<0>>(),
    library_call<Shortcut::is_in, &QuickPaths::has_key<1>>(),
    library_call<Shortcut::unpacked, &QuickPaths::unpacked>(),
    library_call<Shortcut::floor, &QuickPaths::whole_part<true>>(),
    library_call<Shortcut::truncate, &QuickPaths::whole_part<false>>(),
};

} // namespace quick
} // namespace koine
