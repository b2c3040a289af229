#include "runtime/values/number.hpp"

#include "parser/source/decimal.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/error.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdlib>

namespace koine {
namespace {

/// Every double below this, in magnitude, converts to a word.
constexpr double word_range = 9.2e18;

[[noreturn]] void fail_too_large() {
    raise_limit(Message("limit.integer_size").with("limit", most_integer_bits));
}

[[noreturn]] void fail_division_by_zero(const Value& dividend) {
    raise(error_kind::operation, Message("run.division_by_zero"), {{"value", dividend}});
}

size_t bits_of(mpz_srcptr number) {
    return mpz_sizeinbase(number, 2);
}

/// A word's magnitude as GMP keeps it. Its `long` and its limbs have only 32 bits in a browser.
using WordLimbs = std::array<mp_limb_t, sizeof(uint64_t) / sizeof(mp_limb_t)>;
static_assert(std::endian::native == std::endian::little && most_integer_bits % GMP_NUMB_BITS == 0);

std::optional<int64_t> to_word(mpz_srcptr number) {
    WordLimbs limbs{};
    if (mpz_size(number) > limbs.size()) return std::nullopt;
    for (size_t index = 0; index < limbs.size(); ++index)
        limbs[index] = mpz_getlimbn(number, static_cast<mp_size_t>(index));
    const auto magnitude = std::bit_cast<uint64_t>(limbs);
    const auto word = static_cast<int64_t>(mpz_sgn(number) < 0 ? 0 - magnitude : magnitude);
    return (word < 0) == (mpz_sgn(number) < 0) ? std::optional(word) : std::nullopt;
}

/// Either kind of integer for GMP to read, with nothing copied or allocated.
class Exact {
public:
    explicit Exact(const Value& integer) {
        if (integer.is(Type::big_integer)) {
            number_ = integer.as<BigInteger>().number;
            return;
        }
        const auto bits = static_cast<uint64_t>(integer.integer);
        limbs_ = std::bit_cast<WordLimbs>(integer.integer < 0 ? 0 - bits : bits);
        mpz_roinit_n(small_, limbs_.data(), integer.integer < 0 ? -std::ssize(limbs_) : std::ssize(limbs_));
    }
    Exact(const Exact&) = delete;
    Exact& operator=(const Exact&) = delete;
    ~Exact() = default;

    mpz_srcptr operator*() const { return number_; }
    mpz_class copy() const { return mpz_class(number_); }

private:
    WordLimbs limbs_{};
    mpz_t small_{};
    mpz_srcptr number_ = small_;
};

/// Where GMP works a result out. It keeps its memory from one to the next.
mpz_ptr workspace() {
    thread_local mpz_class number;
    return number.get_mpz_t();
}

Value integer_from(Heap& heap, double whole) {
    if (std::abs(whole) < word_range) return Value::of_integer(static_cast<int64_t>(whole));
    return make_integer(heap, mpz_class(make_decimal(whole).decimal).get_mpz_t());
}

/// GMP's own conversions truncate. Going through two spare bits and a sticky one rounds to nearest.
double nearest_double(const mpz_class& dividend, const mpz_class& divisor) {
    constexpr long precision = 62;
    const long shift = precision - (static_cast<long>(bits_of(dividend.get_mpz_t())) -
                                    static_cast<long>(bits_of(divisor.get_mpz_t())));
    const mpz_class above = abs(dividend) << std::max(shift, 0L);
    const mpz_class below = abs(divisor) << std::max(-shift, 0L);
    const mpz_class quotient = above / below;
    const int64_t digits = to_word(quotient.get_mpz_t()).value_or(0) | (above % below != 0 ? 1 : 0);
    return std::ldexp(static_cast<double>(digits), static_cast<int>(-shift)) * sgn(dividend) * sgn(divisor);
}

Value power(Heap& heap, mpz_srcptr base, mpz_srcptr exponent) {
    if (mpz_sgn(exponent) < 0) {
        if (mpz_sgn(base) == 0) fail_division_by_zero(Value::of_integer(1));
        if (mpz_cmpabs_ui(base, 1) != 0) return make_decimal(std::pow(mpz_get_d(base), mpz_get_d(exponent)));
    }
    if (mpz_cmpabs_ui(base, 1) <= 0 && mpz_sgn(exponent) != 0)
        return Value::of_integer(mpz_odd_p(exponent) ? mpz_sgn(base) : std::abs(mpz_sgn(base)));
    if (mpz_cmpabs_ui(exponent, most_integer_bits) > 0 ||
        uint64_t{bits_of(base) - 1} * mpz_get_ui(exponent) > most_integer_bits)
        fail_too_large();
    mpz_pow_ui(workspace(), base, mpz_get_ui(exponent));
    return make_integer(heap, workspace());
}

/// Nothing if GMP is needed.
std::optional<int64_t> calculate_in_words(Operation operation, int64_t a, int64_t b) {
    int64_t result = 0;
    const auto unless = [&](bool overflows) { return overflows ? std::nullopt : std::optional(result); };
    switch (operation) {
    case Operation::add: return unless(__builtin_add_overflow(a, b, &result));
    case Operation::subtract: return unless(__builtin_sub_overflow(a, b, &result));
    case Operation::multiply: return unless(__builtin_mul_overflow(a, b, &result));
    case Operation::divide_flooring:
    case Operation::divide_truncating: return a >= 0 && b > 0 ? std::optional(a / b) : std::nullopt;
    case Operation::modulo:
    case Operation::remainder: return a >= 0 && b > 0 ? std::optional(a % b) : std::nullopt;
    case Operation::bitwise_and: return a & b;
    case Operation::bitwise_or: return a | b;
    case Operation::bitwise_xor: return a ^ b;
    case Operation::power: {
        constexpr int64_t word_bits = 64;
        bool overflows = b < 0 || b >= word_bits;
        for (result = 1; b > 0 && !overflows; --b)
            overflows = __builtin_mul_overflow(result, a, &result);
        return unless(overflows);
    }
    default: return std::nullopt;
    }
}

Value calculate_exactly(Heap& heap, Operation operation, const Exact& a, const Exact& b) {
    mpz_ptr result = workspace();
    switch (operation) {
    case Operation::add: mpz_add(result, *a, *b); break;
    case Operation::subtract: mpz_sub(result, *a, *b); break;
    case Operation::multiply: mpz_mul(result, *a, *b); break;
    case Operation::divide:
        if (mpz_divisible_p(*a, *b) == 0) return make_decimal(nearest_double(a.copy(), b.copy()));
        [[fallthrough]];
    case Operation::divide_truncating: mpz_tdiv_q(result, *a, *b); break;
    case Operation::divide_flooring: mpz_fdiv_q(result, *a, *b); break;
    case Operation::modulo: mpz_fdiv_r(result, *a, *b); break;
    case Operation::remainder: mpz_tdiv_r(result, *a, *b); break;
    case Operation::bitwise_and: mpz_and(result, *a, *b); break;
    case Operation::bitwise_or: mpz_ior(result, *a, *b); break;
    case Operation::bitwise_xor: mpz_xor(result, *a, *b); break;
    default: return power(heap, *a, *b);
    }
    return make_integer(heap, result);
}

Value calculate_roughly(Heap& heap, Operation operation, double a, double b) {
    const auto make_decimal = [stays_infinite = std::isinf(a) || std::isinf(b)](double result) {
        return stays_infinite && std::isinf(result) ? Value::of_decimal(result) : koine::make_decimal(result);
    };
    switch (operation) {
    case Operation::add: return make_decimal(a + b);
    case Operation::subtract: return make_decimal(a - b);
    case Operation::multiply: return make_decimal(a * b);
    case Operation::divide: return make_decimal(a / b);
    case Operation::divide_truncating: return integer_from(heap, std::trunc(a / b));
    case Operation::divide_flooring: return integer_from(heap, std::floor(a / b));
    case Operation::remainder: return make_decimal(decimal_remainder(a, b));
    case Operation::modulo: {
        const double rest = decimal_remainder(a, b);
        return make_decimal(rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest);
    }
    default:
        if (a == 0 && b < 0) fail_division_by_zero(Value::of_integer(1));
        return make_decimal(std::pow(a, b));
    }
}

size_t count_digits(std::string_view text, size_t from) {
    text.remove_prefix(std::min(from, text.size()));
    return std::ranges::find_if(text, [](char each) { return each < '0' || each > '9'; }) - text.begin();
}

} // namespace

BigInteger::BigInteger(mpz_srcptr original) : Object(Type::big_integer) {
    const auto size = static_cast<mp_size_t>(mpz_size(original));
    auto* limbs = reinterpret_cast<mp_limb_t*>(this + 1);
    std::copy_n(mpz_limbs_read(original), size, limbs);
    mpz_roinit_n(number, limbs, mpz_sgn(original) * size);
}

Value make_integer(Heap& heap, mpz_srcptr number) {
    if (const auto word = to_word(number)) return Value::of_integer(*word);
    if (mpz_size(number) > most_integer_bits / GMP_NUMB_BITS) fail_too_large();
    return heap.make_with_tail<BigInteger>(BigInteger::digit_bytes_of(number), number);
}

Value make_decimal(double number) {
    if (std::isnan(number)) raise(error_kind::operation, Message("run.no_result"));
    if (std::isinf(number)) raise(error_kind::operation, Message("run.decimal_overflow"));
    return Value::of_decimal(number);
}

double to_double(const Value& number) {
    if (number.is(Type::decimal)) return number.decimal;
    if (number.is(Type::integer)) return static_cast<double>(number.integer);
    return make_decimal(nearest_double(Exact(number).copy(), 1)).decimal;
}

Value calculate(Heap& heap, Operation operation, const Value& left, const Value& right) {
    if (operation >= Operation::divide && operation <= Operation::remainder && !is_truthy(right))
        fail_division_by_zero(left);
    if (left.is(Type::integer) && right.is(Type::integer))
        if (const auto word = calculate_in_words(operation, left.integer, right.integer))
            return Value::of_integer(*word);
    if (left.is_integer() && right.is_integer()) return calculate_exactly(heap, operation, Exact(left), Exact(right));
    return calculate_roughly(heap, operation, to_double(left), to_double(right));
}

double decimal_remainder(double dividend, double divisor) {
    const auto is_word = [](double number) {
        return std::abs(number) < word_range && static_cast<double>(static_cast<int64_t>(number)) == number;
    };
    if (!is_word(dividend) || !is_word(divisor) || divisor == 0) return std::fmod(dividend, divisor);
    return std::copysign(static_cast<double>(static_cast<int64_t>(dividend) % static_cast<int64_t>(divisor)), dividend);
}

Value negated(Heap& heap, const Value& number) {
    if (number.is(Type::decimal)) return Value::of_decimal(-number.decimal);
    if (number.is(Type::integer) && number.integer != INT64_MIN) return Value::of_integer(-number.integer);
    return calculate(heap, Operation::subtract, Value::of_integer(0), number);
}

Value flipped(Heap& heap, const Value& integer) {
    const mpz_class number = Exact(integer).copy();
    const mpz_class ones = number < 0 ? mpz_class(-1) : (mpz_class(1) << bits_of(number.get_mpz_t())) - 1;
    return make_integer(heap, mpz_class(ones ^ number).get_mpz_t());
}

int compare_numbers(const Value& left, const Value& right) {
    const auto order = [](auto a, auto b) { return a < b ? -1 : a > b ? 1 : 0; };
    if (left.is(Type::integer) && right.is(Type::integer)) return order(left.integer, right.integer);
    if (left.is(Type::decimal) && right.is(Type::decimal)) return order(left.decimal, right.decimal);
    if (left.is(Type::decimal)) return -compare_numbers(right, left);
    if (!right.is(Type::decimal)) return order(mpz_cmp(*Exact(left), *Exact(right)), 0);
    if (left.is(Type::integer) && static_cast<double>(left.integer) != right.decimal)
        return order(static_cast<double>(left.integer), right.decimal);
    return order(mpz_cmp_d(*Exact(left), right.decimal), 0);
}

Value rounded(Heap& heap, const Value& number, Rounding rounding) {
    if (!number.is(Type::decimal)) return number;
    const double down = std::floor(number.decimal);
    const double fraction = number.decimal - down;
    const bool goes_up =
        rounding == Rounding::halves_up
            ? fraction >= 0.5
            : fraction > 0 && (rounding == Rounding::up || (rounding == Rounding::towards_zero && down < 0));
    return integer_from(heap, goes_up ? down + 1 : down);
}

Value snapped(const Value& number, double tolerance) {
    if (tolerance == 0 || !number.is(Type::decimal) || std::abs(number.decimal) >= word_range) return number;
    const double nearest = std::round(number.decimal);
    return std::abs(number.decimal - nearest) <= tolerance ? Value::of_integer(static_cast<int64_t>(nearest)) : number;
}

std::optional<int64_t> whole_number(const Value& value) {
    if (value.is(Type::integer)) return value.integer;
    if (value.is(Type::big_integer)) return mpz_sgn(value.as<BigInteger>().number) < 0 ? INT64_MIN : INT64_MAX;
    if (!value.is(Type::decimal) || value.decimal != std::floor(value.decimal)) return std::nullopt;
    return static_cast<int64_t>(std::clamp(value.decimal, -word_range, word_range));
}

std::optional<Value> parse_number(Heap& heap, std::string_view text) {
    if (text.starts_with('+') && count_digits(text, 1) > 0) text.remove_prefix(1);
    const size_t sign = text.starts_with('-') ? 1 : 0;
    const size_t digits = count_digits(text, sign);
    const char* end = text.data() + text.size();
    if (digits > 0 && sign + digits == text.size()) {
        if (int64_t word = 0; std::from_chars(text.data(), end, word).ec == std::errc()) return Value::of_integer(word);
        if (digits > most_integer_bits / 3) fail_too_large();
        return make_integer(heap, mpz_class(std::string(text), 10).get_mpz_t());
    }
    const bool has_fraction = text.substr(sign + digits).starts_with('.');
    if (has_fraction ? count_digits(text, sign + digits + 1) == 0 : digits == 0) return std::nullopt;
    const auto decimal = read_decimal(text);
    return decimal ? std::optional(Value::of_decimal(*decimal)) : std::nullopt;
}

std::string digits_of(const Value& integer, int base) {
    if (integer.is(Type::integer)) {
        std::array<char, std::numeric_limits<uint64_t>::digits + 1> digits{};
        return {digits.data(), std::to_chars(digits.begin(), digits.end(), integer.integer, base).ptr};
    }
    const mpz_srcptr number = integer.as<BigInteger>().number;
    std::string digits(mpz_sizeinbase(number, base) + sizeof "-", 0);
    digits.resize(std::strlen(mpz_get_str(digits.data(), base, number)));
    return digits;
}

void append_number(std::string& text, const Value& number) {
    if (number.is(Type::big_integer)) {
        text += digits_of(number);
        return;
    }
    if (number.is(Type::decimal) && std::isinf(number.decimal)) {
        text += number.decimal < 0 ? "-inf" : "inf";
        return;
    }
    std::array<char, 64> digits; // NOLINT(cppcoreguidelines-pro-type-member-init): written before it is read.
    char* const digits_end = digits.data() + digits.size();
    if (number.is(Type::integer) || number.decimal == 0) {
        text.append(digits.data(),
                    std::to_chars(digits.data(), digits_end, number.is(Type::integer) ? number.integer : 0).ptr);
        return;
    }
    const double size = std::abs(number.decimal);
    if (size >= 0x1p53 && size < 1e21) {
        // Written out in full, it would show digits that the number does not have.
        const std::string shortest(digits.data(),
                                   std::to_chars(digits.data(), digits_end, size, std::chars_format::scientific).ptr);
        std::string whole = shortest.substr(0, shortest.find('e'));
        std::erase(whole, '.');
        whole.resize(std::stoul(shortest.substr(shortest.find('e') + 1)) + 1, '0');
        text += (number.decimal < 0 ? "-" : "") + whole;
        return;
    }
    const auto format = size >= 1e-7 && size < 1e21 ? std::chars_format::fixed : std::chars_format::scientific;
    text.append(digits.data(), std::to_chars(digits.data(), digits_end, number.decimal, format).ptr);
}

std::string with_places(const Value& number, int places) {
    std::string text;
    if (!number.is(Type::decimal)) {
        append_number(text, number);
        return places > 0 ? text + "." + std::string(places, '0') : text;
    }
    // The library rounds an exact half to even, and pupils expect 2.5 to become 3.
    constexpr double whole_above = 0x1p52;
    const double scaled = number.decimal * std::pow(10.0, places);
    const bool is_half = std::abs(scaled) < whole_above && std::abs(scaled - std::trunc(scaled)) == 0.5;
    const double nudged = is_half ? std::nextafter(number.decimal, 2 * number.decimal) : number.decimal;
    constexpr size_t longest_whole_part = 320;
    text.resize(longest_whole_part + places);
    text.resize(std::to_chars(text.data(), text.data() + text.size(), nudged, std::chars_format::fixed, places).ptr -
                text.data());
    if (text.starts_with('-') && text.find_first_of("123456789") == std::string::npos) text.erase(0, 1);
    return text;
}

void on_no_memory_for_digits(void (*farewell)()) {
    static void (*last_words)() = nullptr;
    last_words = farewell;
    static constexpr auto resize = [](void* block, size_t /*old_size*/, size_t size) {
        void* resized = std::realloc(block, size);
        if (!resized) last_words();
        return resized;
    };
    mp_set_memory_functions([](size_t size) { return resize(nullptr, 0, size); }, resize, nullptr);
}

} // namespace koine
