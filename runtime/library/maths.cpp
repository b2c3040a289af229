// Functions and methods of numbers, and chance.
#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/vm.hpp"

#include <numbers>

namespace koine {
namespace {

template <double (*function)(double)>
Value real_function(const Call& call) {
    return call.decimal_result(function(call.decimal(0)));
}

Value round_to_integer(const Call& call) {
    return rounded(call.heap(), call.number(0), call.variant<Rounding>());
}

Value round_to_places(const Call& call) {
    if (call.size() == 1) return rounded(call.heap(), call.number(0), Rounding::halves_up);
    constexpr int64_t most_places = 300;
    const int64_t places = std::clamp(call.whole(1), -most_places, most_places);
    Heap& heap = call.heap();
    const Value scale = calculate(heap, Operation::power, Value::of_integer(10), Value::of_integer(std::abs(places)));
    const Value scaled = calculate(heap, places < 0 ? Operation::divide : Operation::multiply, call.number(0), scale);
    return calculate(heap, places < 0 ? Operation::multiply : Operation::divide,
                     rounded(heap, scaled, Rounding::halves_up), scale);
}

Value square_root(const Call& call) {
    if (call[0].is(Type::big_integer) && mpz_perfect_square_p(call[0].as<BigInteger>().number) != 0)
        return make_integer(call.heap(), mpz_class(sqrt(mpz_class(call[0].as<BigInteger>().number))).get_mpz_t());
    return real_function<std::sqrt>(call);
}

Value logarithm(const Call& call) {
    const double number = call.decimal(0);
    if (number <= 0) raise(error_kind::operation, Message("run.no_result"));
    if (call.size() == 1) return call.decimal_result(std::log(number));
    const double base = call.decimal(1);
    return call.decimal_result(base == 10 ? std::log10(number) : std::log2(number) / std::log2(base));
}

Value absolute(const Call& call) {
    if (call[0].is(Type::decimal)) return Value::of_decimal(std::abs(call[0].decimal));
    return compare_numbers(call.number(0), Value::of_integer(0)) < 0 ? negated(call.heap(), call[0]) : call[0];
}

/// Several arguments, or one list of them.
std::span<const Value> operands_of(const Call& call) {
    return call.size() == 1 && call[0].is_container() ? std::span<const Value>(call.items(0)) : call.arguments;
}

Value extreme(const Call& call) {
    const auto operands = operands_of(call);
    if (operands.empty())
        raise(error_kind::index, Message("run.empty").with("name", call.name()), {{"value", call[0]}});
    const int better = call.variant<Operation>() == Operation::less ? -1 : 1;
    Value best = operands.front();
    for (const Value& operand : operands) {
        if (family_of(operand) != family_of(best))
            raise(error_kind::operation, Message("run.operands").with("operator", call.name()),
                  {{"left", best}, {"right", operand}});
        if (order(operand, best) * better > 0) best = operand;
    }
    return best;
}

Value fold(const Call& call) {
    const auto operation = call.variant<Operation>();
    Value total = Value::of_integer(operation == Operation::add ? 0 : 1);
    for (const Value& each : operands_of(call)) {
        if (int64_t sum = 0; operation == Operation::add && total.is(Type::integer) && each.is(Type::integer) &&
                             !__builtin_add_overflow(total.integer, each.integer, &sum)) {
            total.integer = sum;
            continue;
        }
        const Value operand = counted(each);
        if (!operand.is_number())
            raise(error_kind::type,
                  Message("run.bad_argument").with("name", call.name()).with("wanted", Message("wanted.number")),
                  {{"value", operand}});
        total = apply(call.vm, operation, Operands::mixed, total, operand);
    }
    return total;
}

// The standard's distributions differ between libraries. These do not, so a seed gives the same numbers everywhere.
Value random_decimal(const Call& call) {
    return Value::of_decimal(static_cast<double>(call.vm.random()() >> 11) * 0x1p-53);
}

Value random_integer(const Call& call) {
    const int64_t low = call.whole(0);
    const int64_t high = call.whole(1);
    if (high < low) call.reject(1, Message("wanted.at_least").with("least", low));
    const auto width = static_cast<unsigned __int128>(static_cast<uint64_t>(high) - static_cast<uint64_t>(low)) + 1;
    return Value::of_integer(
        static_cast<int64_t>(static_cast<uint64_t>(low) + static_cast<uint64_t>(call.vm.random()() * width >> 64)));
}

Value seed(const Call& call) {
    call.vm.random().seed(call.whole(0));
    return Value::none();
}

} // namespace

void add_maths(Library& library) {
    library.function("absolute", {"NUMBER", {may_be::number, From::magnitude}}, absolute);
    library.function("square_root", {"NUMBER", {may_be::natural | may_be::decimal}}, square_root);
    library.function("floor", {"NUMBER", {may_be::integer, From::rounding}}, round_to_integer, Rounding::down);
    library.function("ceiling", {"NUMBER", {may_be::integer, From::rounding}}, round_to_integer, Rounding::up);
    library.function("round", {"NUMBER[, PLACES]", {may_be::number, From::rounding}}, round_to_places);
    library.function("minimum", {"VALUE, …", {may_be::anything, From::choice}}, extreme, Operation::less);
    library.function("maximum", {"VALUE, …", {may_be::anything, From::choice}}, extreme, Operation::greater);
    library.function("sum", {"NUMBER, …", {may_be::number, From::total}}, fold, Operation::add);
    library.function("product", {"NUMBER, …", {may_be::number, From::total}}, fold, Operation::multiply);
    library.function("sine", {"NUMBER", {may_be::number}}, real_function<std::sin>);
    library.function("cosine", {"NUMBER", {may_be::number}}, real_function<std::cos>);
    library.function("tangent", {"NUMBER", {may_be::number}}, real_function<std::tan>);
    library.function("arc_sine", {"NUMBER", {may_be::number}}, real_function<std::asin>);
    library.function("arc_cosine", {"NUMBER", {may_be::number}}, real_function<std::acos>);
    library.function("arc_tangent", {"NUMBER[, ACROSS]", {may_be::number}}, [](const Call& call) {
        return call.decimal_result(call.size() > 1 ? std::atan2(call.decimal(0), call.decimal(1))
                                                   : std::atan(call.decimal(0)));
    });
    library.function("hypotenuse", {"NUMBER, NUMBER", {may_be::number}}, [](const Call& call) {
        return call.decimal_result(std::hypot(call.decimal(0), call.decimal(1)));
    });
    library.function("exponential", {"NUMBER", {may_be::number}}, real_function<std::exp>);
    library.function("logarithm", {"NUMBER[, BASE]", {may_be::number}}, logarithm);
    library.function("pi", {"", {may_be::decimal}},
                     [](const Call& /*call*/) { return Value::of_decimal(std::numbers::pi); });
    library.function("random", {"", {may_be::number}, Does::io}, random_decimal);
    library.function("random_integer", {"LOW, HIGH", {may_be::integer}, Does::io}, random_integer);
    library.function("seed", {"NUMBER", {may_be::none}, Does::io}, seed);

    const Types numbers = {Type::integer, Type::big_integer, Type::decimal};
    library.method("floor", numbers, {"", {may_be::integer}}, round_to_integer, Rounding::down);
    library.method("ceiling", numbers, {"", {may_be::integer}}, round_to_integer, Rounding::up);
    library.method("round", numbers, {"", {may_be::integer}}, round_to_integer, Rounding::halves_up);
    library.method("sum", numbers, {"…", {may_be::number}}, fold, Operation::add);
}

} // namespace koine
