// The table here mirrors runtime/vm/operators.cpp. The conversion property tests hold the two together.
#include "convert/inference/what_a_value_may_be.hpp"

#include <bit>

namespace koine {
namespace {

Behaviour behaviour_of_add(Operands rule, TypeSet left, TypeSet right) {
    using namespace may_be;
    if (left == text && right == text) return Behaviour::joins_texts;
    if (left == array && rule == Operands::appending) return Behaviour::appends;
    if (left == array && right == array) return Behaviour::joins_lists;
    const bool joins = rule == Operands::mixed
                           ? left == text || right == text
                           : rule == Operands::same_type && left == text && within(right, number | boolean);
    return joins ? Behaviour::joins_as_text : Behaviour::fails;
}

} // namespace

Behaviour behaviour_of(Operation operation, Operands rule, TypeSet left, TypeSet right) {
    using namespace may_be;
    const TypeSet both = left | right;
    if (rule == Operands::sequences) {
        if (operation == Operation::divide_flooring && (both & decimal) != 0 && within(both, number | boolean))
            return Behaviour::floors_decimals;
        if (is_comparison(operation) && (both == array || both == container)) return Behaviour::orders_holders;
        if (operation == Operation::subtract && both == container) return Behaviour::combines_sets;
        if (operation == Operation::modulo && left == text) return Behaviour::fills_in;
        if (operation == Operation::multiply && std::popcount(both) == 2 && (both & (integer | boolean)) != 0 &&
            (both & (array | text)) != 0)
            return (both & (array | boolean)) != 0 ? Behaviour::repeats_list : Behaviour::repeats;
    }
    if (within(both, number)) return Behaviour::numeric;
    if (within(both, number | boolean) && counts_booleans(rule)) return Behaviour::counts_booleans;
    if (is_comparison(operation))
        return both == text ? Behaviour::numeric : (both & record) != 0 ? Behaviour::overloaded : Behaviour::fails;
    if (both == boolean && rule == Operands::same_type &&
        (operation == Operation::add || operation == Operation::multiply))
        return Behaviour::boolean_logic;
    if (operation == Operation::add && behaviour_of_add(rule, left, right) != Behaviour::fails)
        return behaviour_of_add(rule, left, right);
    if (left == record) return Behaviour::overloaded;
    if (operation == Operation::subtract && rule == Operands::appending && left == array) return Behaviour::removes;
    const bool repeats = operation == Operation::multiply && (rule == Operands::appending || rule == Operands::mixed);
    return repeats && (both & text) != 0 && (both & number) != 0 ? Behaviour::repeats : Behaviour::fails;
}

} // namespace koine
