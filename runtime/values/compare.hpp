// Equality, order and hashing by content. All three end on data that contains itself.
#pragma once

#include "parser/tree/operation.hpp"
#include "runtime/values/text.hpp"

#include <span>

namespace koine {

inline bool is_truthy(const Value& value) {
    switch (value.type) {
    case Type::none: return false;
    case Type::boolean:
    case Type::integer: return value.integer != 0;
    case Type::decimal: return value.decimal != 0;
    case Type::text: return value.as<Text>().length != 0;
    default: return true;
    }
}

/// A Boolean as the 0 or 1 that it counts as; anything else unchanged.
inline Value counted(const Value& value) {
    return value.is(Type::boolean) ? Value::of_integer(value.integer) : value;
}

/// Values of one family can be equal: all numbers, all arrays, all functions.
Type family_of(const Value& value);

bool equal_by_content(const Value& left, const Value& right, Operands rule);

inline bool equal(const Value& left, const Value& right, Operands rule = Operands::mixed) {
    return left.type == right.type && left.type <= Type::integer ? left.integer == right.integer
                                                                 : equal_by_content(left, right, rule);
}

/// Where the first item that is equal to `wanted` stands, at `from` or later. The number of items if there is none.
size_t position_in(std::span<const Value> items, const Value& wanted, Operands rule = Operands::mixed, size_t from = 0);

/// A total order, for sets and sorting. Families go by their types; objects and dictionaries by their values.
int order(const Value& left, const Value& right);

uint32_t hash(const Value& value);

/// The hash of an integer.
inline uint32_t mix_bits(uint64_t bits) {
    constexpr uint32_t golden_ratio = 0x9E3779B9, other_odd = 0x85EBCA6B;
    return (static_cast<uint32_t>(bits) + static_cast<uint32_t>(bits >> 32) * other_odd) * golden_ratio;
}

/// The values inside a container or record, in order. A dictionary's keys and values take turns.
std::vector<Value> contents_of(const Value& value);

} // namespace koine
