// What a quick form is, and the families of them. The table is in quick_forms.hpp.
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
        const Site& site() const { return code.sites[ip->b]; }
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
    Field result = &Instruction::a;

    constexpr bool pairs_with(const QuickForm& second, Side carried) const {
        const bool mixes = (pairs == Pairs::with_integers && second.pairs == Pairs::with_decimals) ||
                           (pairs == Pairs::with_decimals && second.pairs == Pairs::with_integers);
        return pairs < Pairs::as_second && second.pairs != Pairs::never && !mixes &&
               (carried == Side::neither || (gives && (carried == Side::left ? second.left : second.right) != nullptr));
    }

    constexpr QuickForm giving(Field field = &Instruction::a) const {
        QuickForm form = *this;
        form.result = field;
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
    return follow(path, machine);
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
                     by_power_of_two            ? take<&QuickPaths::by_power_of_two<wants_rest>>
                     : right == Right::constant ? take<&QuickPaths::by_reciprocal<wants_rest>>
                                                : take<&QuickPaths::on_naturals<wants_rest>>,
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

template <Opcode access, Key key, IndexPrefix prefix = IndexPrefix{}>
constexpr QuickForm entry() {
    return {takes_index<access, prefix>, take<&QuickPaths::on_entry<access, key, prefix>>,
            key == Key::same_text && !prefix.counts_from_one ? with_integers : never, prefix.length() + 1};
}

template <IndexPrefix prefix = IndexPrefix{}>
constexpr QuickForm character() {
    return {takes_index<Opcode::get_index, prefix>, take<&QuickPaths::get_character<prefix>>,
            prefix.counts_from_one ? never : with_integers, prefix.length() + 1};
}

template <size_t size>
struct LibraryId {
    std::array<char, size> letters{};

    consteval LibraryId(const char (&id)[size]) {
        std::copy_n(id, size, letters.begin());
    } // NOLINT(modernize-avoid-c-arrays)
};

template <LibraryId id, uint32_t argument_count, auto path>
constexpr QuickForm method(QuickForm::Pairs pairs = never) {
    const auto fits = [](const Place& at) {
        return at.is(Opcode::invoke) && at.site().argument_count == argument_count &&
               at.site().method == &library().methods().at(id.letters.data());
    };
    return {fits, take<path>, pairs};
}

template <LibraryId id, uint32_t argument_count, auto path>
constexpr QuickForm function(QuickForm::Pairs pairs = never) {
    const auto fits = [](const Place& at) {
        return at.is(Opcode::call_native) && at.site().argument_count == argument_count &&
               at.site().native == &library().functions().at(id.letters.data()) && at.semantics.tolerance == 0;
    };
    return {fits, take<path>, pairs};
}

inline bool compares_with_word(const Place& at) {
    return at.is(Opcode::jump_if_equal_constant) && at.constant(at.ip->b).type <= Type::boolean;
}

/// For arithmetic, a copy, or an access with what stands before it.
inline bool reads_only_as(const Instruction* first, const Instruction* last, Side side, int32_t offset, bool gives) {
    if (first->opcode == Opcode::try_keep) return first->b == offset;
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
        // A sum is stored even if the second fails, so it must be safe to do again.
        if (at.is(Opcode::add_integer) && at.ip->a == at.ip->b) return false;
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

} // namespace quick
} // namespace koine
