// How quick forms read and write registers. The second of a pair can take an operand straight from the first, and the
// compiler then knows its type, and need not wait for memory.
#pragma once

#include "runtime/vm/fast_paths.hpp"

#include <bit>

namespace koine {

enum class Side : uint8_t { neither, left, right };
enum class Right : uint8_t { in_register, constant, number };

class QuickOperands : public FastPaths {
public:
    using FastPaths::FastPaths;

    /// The next instruction's operand on this side is the result of the last.
    void carry_to(Side side) { carried_to_ = side; }

    /// Does both or neither. Nothing else reads what the first gives, so that is not even stored.
    bool fuse(auto first, Side side, auto second) {
        const Instruction* start = ip_;
        holds_back_ = true;
        if (!first()) return false;
        holds_back_ = false;
        carry_to(side);
        if (second()) return true;
        ip_ = start;
        return false;
    }

protected:
    struct Fetched {
        int64_t word;
        Type type;
    };

    static bool rarely(bool condition) { return __builtin_expect(static_cast<long>(condition), 0) != 0; }
    static bool is_within(Type type, Type first, Type last) {
        return static_cast<uint8_t>(static_cast<int>(type) - static_cast<int>(first)) <=
               static_cast<int>(last) - static_cast<int>(first);
    }

    /// The same pointer, but the compiler does not know.
    template <class Item>
    static Item* opaque(Item* pointer) {
        asm("" : "+r"(pointer));
        return pointer;
    }

    bool holds_back() const { return holds_back_; }
    bool is_carried(Side side) const { return side != Side::neither && side == carried_to_; }
    Type type(Side side, int32_t offset) const {
        return is_carried(side) ? carried_.type : at_offset(tags_, offset).type;
    }
    int64_t word(Side side, int32_t offset) const {
        return is_carried(side) ? carried_.word : at_offset(base_, offset).integer;
    }
    double decimal(Side side, int32_t offset) const {
        return is_carried(side) ? std::bit_cast<double>(carried_.word) : at_offset(base_, offset).decimal;
    }
    template <class Kind>
    Kind& object(Side side, int32_t offset) const {
        return static_cast<Kind&>(is_carried(side) ? *pointer_in(carried_.word) : *at_offset(base_, offset).object);
    }
    Fetched fetch(Side side, int32_t offset) const { return {word(side, offset), type(side, offset)}; }

    void put(int32_t offset, Fetched value) {
        at_offset(base_, offset).integer = value.word;
        at_offset(tags_, offset).type = value.type;
    }

    bool give(int32_t offset, Fetched value) {
        carried_ = value;
        if (!holds_back_) put(offset, value);
        return next();
    }
    bool give(int64_t number) { return give(ip_->a, {number, Type::integer}); }
    bool give(double number) { return give_decimal(ip_->a, number); }
    bool give_decimal(int32_t offset, double number) {
        carried_ = {std::bit_cast<int64_t>(number), Type::decimal};
        if (holds_back_) return next();
        at_offset(base_, offset).decimal = number;
        at_offset(tags_, offset).type = Type::decimal;
        return next();
    }

    /// A constant is known to be an integer.
    template <Right place>
    bool integers(int32_t left, int32_t right, int64_t& x, int64_t& y) const {
        if (rarely(type(Side::left, left) != Type::integer) ||
            rarely(place == Right::in_register && type(Side::right, right) != Type::integer))
            return false;
        x = word(Side::left, left);
        y = place == Right::number     ? right
            : place == Right::constant ? constant(right).integer
                                       : word(Side::right, right);
        return true;
    }

    /// One of the two may be an integer. Arithmetic rounds a large one, but a comparison has to be exact.
    template <Right place, bool is_exact>
    bool decimals(int32_t left, int32_t right, double& x, double& y) const {
        const auto right_is = [&](Type wanted, bool anew) {
            if (place == Right::number) return wanted == Type::integer;
            if (place == Right::constant) return constant(right).is(wanted);
            return (anew ? fetch_anew(Side::right, right).type : type(Side::right, right)) == wanted;
        };
        const auto convert = [](int64_t number, double& converted) {
            converted = static_cast<double>(number);
            return !is_exact || is_small(number);
        };
        if (rarely(type(Side::left, left) != Type::decimal)) {
            const Fetched other = fetch_anew(Side::left, left);
            if (other.type != Type::integer || !right_is(Type::decimal, true) || !convert(other.word, x)) return false;
        } else {
            x = decimal(Side::left, left);
            if (place == Right::number) return convert(right, y);
            if (rarely(!right_is(Type::decimal, false)))
                return right_is(Type::integer, true) &&
                       convert(place == Right::constant ? opaque(&constant(right))->integer
                                                        : fetch_anew(Side::right, right).word,
                               y);
        }
        y = place == Right::constant ? constant(right).decimal : decimal(Side::right, right);
        return true;
    }

    /// Apart from the usual loads, which the compiler would otherwise make through an integer register.
    Fetched fetch_anew(Side side, int32_t offset) const {
        if (is_carried(side)) return carried_;
        const Value& value = at_offset(opaque(base_), offset);
        return {value.integer, value.type};
    }

private:
    static Object* pointer_in(int64_t word) {
        Value value;
        value.integer = word;
        return value.object;
    }

    Fetched carried_{};
    Side carried_to_ = Side::neither;
    bool holds_back_ = false;
};

} // namespace koine
