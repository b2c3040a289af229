// The fast paths (see fast_paths.hpp) of arithmetic and comparison.
#pragma once

#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/machine.hpp"

#include <cfloat>

namespace koine {

class FastOperators : public Machine {
public:
    using Machine::Machine;

    // Arithmetic

    bool add() { return arithmetic<Operation::add>(c()) || join(c()); }
    bool subtract() { return arithmetic<Operation::subtract>(c()); }
    bool multiply() { return arithmetic<Operation::multiply>(c()); }
    bool divide() { return arithmetic<Operation::divide>(c()); }
    bool divide_flooring() { return arithmetic<Operation::divide_flooring>(c()); }
    bool divide_truncating() { return arithmetic<Operation::divide_truncating>(c()); }
    bool modulo() { return arithmetic<Operation::modulo>(c()); }
    bool remainder() { return arithmetic<Operation::remainder>(c()); }
    bool add_constant() { return arithmetic<Operation::add>(constant(ip_->c)) || join(constant(ip_->c)); }
    bool subtract_constant() { return arithmetic<Operation::subtract>(constant(ip_->c)); }
    bool multiply_constant() { return arithmetic<Operation::multiply>(constant(ip_->c)); }
    bool divide_constant() { return arithmetic<Operation::divide>(constant(ip_->c)); }
    bool divide_flooring_constant() { return arithmetic<Operation::divide_flooring>(constant(ip_->c)); }
    bool divide_truncating_constant() { return arithmetic<Operation::divide_truncating>(constant(ip_->c)); }
    bool modulo_constant() { return arithmetic<Operation::modulo>(constant(ip_->c)); }
    bool remainder_constant() { return arithmetic<Operation::remainder>(constant(ip_->c)); }
    bool add_integer() { return arithmetic<Operation::add>(Value::of_integer(ip_->c)); }

    bool binary() {
        if (!b().is(Type::integer) || !c().is(Type::integer))
            return ip_->operation == Operation::power && decimal_power();
        const int64_t x = b().integer;
        const int64_t y = c().integer;
        switch (ip_->operation) {
        case Operation::bitwise_and: return result(Value::of_integer(x & y));
        case Operation::bitwise_or: return result(Value::of_integer(x | y));
        case Operation::bitwise_xor: return result(Value::of_integer(x ^ y));
        case Operation::power: return integer_power(x, y);
        default: return false;
        }
    }

    bool unary() {
        if (ip_->operation != Operation::negate) return false;
        if (b().is(Type::decimal)) return result(Value::of_decimal(-b().decimal));
        return b().is(Type::integer) && b().integer != INT64_MIN && result(Value::of_integer(-b().integer));
    }

    // Comparisons

    bool jump_if_equal() { return equality(b()); }
    bool jump_if_less() { return comparison(b(), std::less()); }
    bool jump_if_less_or_equal() { return comparison(b(), std::less_equal()); }
    bool jump_if_greater() { return comparison(b(), std::greater()); }
    bool jump_if_greater_or_equal() { return comparison(b(), std::greater_equal()); }
    bool jump_if_equal_integer() { return comparison(Value::of_integer(ip_->b), std::equal_to()); }
    bool jump_if_less_integer() { return comparison(Value::of_integer(ip_->b), std::less()); }
    bool jump_if_less_or_equal_integer() { return comparison(Value::of_integer(ip_->b), std::less_equal()); }
    bool jump_if_greater_integer() { return comparison(Value::of_integer(ip_->b), std::greater()); }
    bool jump_if_greater_or_equal_integer() { return comparison(Value::of_integer(ip_->b), std::greater_equal()); }
    bool jump_if_equal_constant() { return equality(constant(ip_->b)); }

protected:
    bool join(const Value& right) {
        if (!b().is(Type::text) || !right.is(Type::text)) return false;
        save();
        a() = concatenate(vm_.heap_, b().as<Text>(), right.as<Text>());
        return next_after_allocating();
    }

    /// Integers up to this size are exact as doubles.
    static bool is_small(int64_t number) { return static_cast<uint64_t>(number) + (1ULL << 53) <= 1ULL << 54; }

    static bool as_decimal(const Value& value, double& decimal) {
        if (value.is(Type::decimal)) [[likely]]
            decimal = value.decimal;
        else if (value.is(Type::integer) && is_small(value.integer))
            decimal = static_cast<double>(value.integer);
        else
            return false;
        return true;
    }

    bool decimal_result(double number) {
        if (!(std::abs(number) <= DBL_MAX)) [[unlikely]]
            return false;
        if (vm_.semantics_.tolerance != 0) [[unlikely]] {
            constexpr double rounder = 0x1.8p52; // Adding it leaves no bits for a fraction.
            if (std::abs(number) >= 0x1p51) return false;
            const double nearest = number + rounder - rounder;
            if (std::abs(number - nearest) <= vm_.semantics_.tolerance)
                return result(Value::of_integer(static_cast<int64_t>(nearest)));
        }
        return result(Value::of_decimal(number));
    }

    template <Operation operation>
    bool arithmetic(const Value& right) {
        const Value& left = b();
        if (left.is(Type::integer) && right.is(Type::integer)) [[likely]]
            return integer_arithmetic<operation>(left.integer, right.integer);
        double x = 0;
        double y = 0;
        if (operation > Operation::divide || !as_decimal(left, x) || !as_decimal(right, y)) return false;
        return decimal_result(decimal_arithmetic<operation>(x, y));
    }

    template <Operation operation>
    static double decimal_arithmetic(double x, double y) {
        return operation == Operation::add        ? x + y
               : operation == Operation::subtract ? x - y
               : operation == Operation::multiply ? x * y
                                                  : x / y;
    }

    template <Operation operation>
    static bool overflows(int64_t x, int64_t y, int64_t& answer) {
        return operation == Operation::add        ? __builtin_add_overflow(x, y, &answer)
               : operation == Operation::subtract ? __builtin_sub_overflow(x, y, &answer)
                                                  : __builtin_mul_overflow(x, y, &answer);
    }

    template <Operation operation>
    bool integer_arithmetic(int64_t x, int64_t y) {
        int64_t answer = 0;
        if constexpr (operation <= Operation::multiply) {
            if (overflows<operation>(x, y, answer)) return false;
        } else if constexpr (operation == Operation::divide) {
            if (y == 0 || !is_small(x) || !is_small(y)) return false;
            const double quotient = static_cast<double>(x) / static_cast<double>(y);
            answer = static_cast<int64_t>(quotient);
            if (static_cast<double>(answer) != quotient || ip_->operands == Operands::sequences)
                return decimal_result(quotient);
        } else {
            if (y <= 0) [[unlikely]]
                return false;
            // Many processors divide half words much faster.
            if ((static_cast<uint64_t>(x | y) >> 32) == 0) [[likely]] {
                const auto dividend = static_cast<uint32_t>(x), divisor = static_cast<uint32_t>(y);
                return result(
                    Value::of_integer(operation >= Operation::modulo ? dividend % divisor : dividend / divisor));
            }
            const int64_t rest = x % y;
            if constexpr (operation == Operation::divide_flooring) answer = x / y - (rest < 0 ? 1 : 0);
            if constexpr (operation == Operation::divide_truncating) answer = x / y;
            if constexpr (operation == Operation::modulo) answer = rest < 0 ? rest + y : rest;
            if constexpr (operation == Operation::remainder) answer = rest;
        }
        return result(Value::of_integer(answer));
    }

    bool decimal_power() {
        double x = 0;
        double y = 0;
        return as_decimal(b(), x) && as_decimal(c(), y) && decimal_result(std::pow(x, y));
    }

    bool integer_power(int64_t base, int64_t exponent) {
        if (exponent < 0 || exponent > 64) return false;
        int64_t answer = 1;
        while (exponent-- > 0)
            if (__builtin_mul_overflow(answer, base, &answer)) return false;
        return result(Value::of_integer(answer));
    }

    template <class Compare>
    bool comparison(const Value& right, Compare compare) {
        const Value& left = a();
        if (left.is(Type::integer) && right.is(Type::integer)) [[likely]]
            return jump_when(compare(left.integer, right.integer) == ip_->flag);
        double x = 0;
        double y = 0;
        return as_decimal(left, x) && as_decimal(right, y) && jump_when(compare(x, y) == ip_->flag);
    }

    bool equality(const Value& right) {
        const Value& left = a();
        if (left.type == right.type) {
            if (left.type <= Type::integer) return jump_when((left.integer == right.integer) == ip_->flag);
            if (left.is(Type::text)) return jump_when((left.as<Text>() == right.as<Text>()) == ip_->flag);
        } else if (right.is(Type::none) && ip_->operands != Operands::same_type) {
            return jump_when(!ip_->flag);
        }
        return comparison(right, std::equal_to());
    }
};

} // namespace koine
