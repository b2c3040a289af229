// Numbers: exact integers of any size, which leave the machine word for GMP only when they must, and doubles.
#pragma once

#include "parser/tree/operation.hpp"
#include "runtime/values/heap.hpp"

#include <gmpxx.h>

#include <cmath>

namespace koine {

/// With exactly so many places after the point. Halves round away from zero.
std::string with_places(const Value& number, int places);

/// GMP cannot go on once the system refuses it memory, and aborts. This has it call `farewell`, which must end the
/// process, instead. It holds for all of the process, so it is the program's to set and not the library's.
void on_no_memory_for_digits(void (*farewell)());

/// About five million digits. GMP can be neither interrupted nor refused memory, so one operation has to stay short.
constexpr size_t most_integer_bits = size_t{1} << 24;

/// Its digits follow it, so that the usual few need no call of malloc.
struct BigInteger : Object {
    mpz_t number; ///< GMP may only read it.

    explicit BigInteger(mpz_srcptr original);
    static size_t digit_bytes_of(mpz_srcptr number) { return mpz_size(number) * sizeof(mp_limb_t); }
    size_t digit_bytes() const { return digit_bytes_of(number); }
    bool operator==(const BigInteger& other) const {
        // Most that differ do so in their size or their highest digits, and need no call.
        const auto top = static_cast<mp_size_t>(mpz_size(number)) - 1;
        return mpz_getlimbn(number, top) == mpz_getlimbn(other.number, top) && mpz_cmp(number, other.number) == 0;
    }
};

/// Each fails if the number is too large.
Value make_integer(Heap& heap, mpz_srcptr number);
Value make_decimal(double number);
double to_double(const Value& number);

/// Any arithmetic operation on two numbers, or a bitwise one on two integers.
Value calculate(Heap& heap, Operation operation, const Value& left, const Value& right);
/// As std::fmod, which is slow where the quotient is large.
double decimal_remainder(double dividend, double divisor);
Value negated(Heap& heap, const Value& number);
/// Flips the bits that the number has: 5 becomes 2.
Value flipped(Heap& heap, const Value& integer);
/// Exact, also between an integer and a decimal.
int compare_numbers(const Value& left, const Value& right);

enum class Rounding : uint8_t { down, up, towards_zero, halves_up };
Value rounded(Heap& heap, const Value& number, Rounding rounding);

/// A decimal within `tolerance` of an integer becomes that integer.
Value snapped(const Value& number, double tolerance);

/// A number without a fraction, as a word. One too large for that becomes the nearest that is not.
std::optional<int64_t> whole_number(const Value& value);

/// An optional sign, digits, and an optional fraction and exponent.
std::optional<Value> parse_number(Heap& heap, std::string_view text);
void append_number(std::string& text, const Value& number);
/// With small letters for the digits above 9.
std::string digits_of(const Value& integer, int base = 10);

} // namespace koine
