// A value is a tag and a machine word. Two words, and not a boxed NaN, so that integers keep all 64 bits before they
// have to go to the heap.
#pragma once

#include <cstdint>

namespace koine {

enum class Type : uint8_t {
    unset, ///< A variable before its first assignment. Zeroed memory is unset.
    none,
    boolean,
    integer,
    decimal, ///< Finite, unless `as_decimal` has made it infinite.
    native,

    // On the heap:
    big_integer, ///< Never one that would fit a word.
    text,
    lazy_array,
    dynamic_array,
    static_array,
    tuple,
    stack,
    deque,
    collection,
    queue,
    dictionary,
    binary_tree,
    set,
    multiset,
    record,
    closure,
    bound_method,
    fault,
    monad,
    cell,        ///< Holds a captured variable. Programs never see one.
    text_buffer, ///< Nor one of these.
};

constexpr int type_count = static_cast<int>(Type::text_buffer) + 1;

struct Object {
    Type type;
    bool marked = false;

    explicit Object(Type type) : type(type) {}
};

struct Native;

struct Value {
    union {
        int64_t integer; ///< Also a Boolean's 0 or 1.
        double decimal;
        Object* object;
        const Native* native;
    };
    Type type = Type::unset;

    constexpr Value() : integer(0) {}
    Value(Object& heap_object) : object(&heap_object), type(heap_object.type) {}
    Value(const Native& function) : native(&function), type(Type::native) {}
    Value(const Value&) = default;
    ~Value() = default;

    /// Field by field: one 16-byte load of a value that was just stored in two parts would stall the processor.
    Value& operator=(const Value& other) { // NOLINT(bugprone-unhandled-self-assignment)
        integer = other.integer;
        type = other.type;
        return *this;
    }

    static constexpr Value none() { return {Type::none, 0}; }
    static constexpr Value of_boolean(bool truth) { return {Type::boolean, truth ? 1 : 0}; }
    static constexpr Value of_integer(int64_t number) { return {Type::integer, number}; }
    static Value of_size(uint64_t size) { return of_integer(static_cast<int64_t>(size)); }
    static Value of_decimal(double number) {
        Value value;
        value.decimal = number;
        value.type = Type::decimal;
        return value;
    }

    bool is(Type wanted) const { return type == wanted; }
    bool is_set() const { return type != Type::unset; }
    bool is_object() const { return type >= Type::big_integer; }
    bool is_integer() const { return type == Type::integer || type == Type::big_integer; }
    bool is_number() const { return is_integer() || type == Type::decimal; }
    bool is_array() const { return type >= Type::lazy_array && type <= Type::tuple; }
    bool is_list() const { return type >= Type::lazy_array && type <= Type::collection; }
    /// Whether `push` and `pop` work at its end.
    bool is_pushable() const {
        return type == Type::lazy_array || type == Type::dynamic_array || type == Type::stack || type == Type::deque;
    }
    bool is_tree() const { return type >= Type::binary_tree && type <= Type::multiset; }
    bool is_container() const { return type >= Type::lazy_array && type <= Type::multiset; }
    bool is_function() const { return type == Type::closure || type == Type::native || type == Type::bound_method; }

    template <class Kind>
    Kind& as() const {
        return static_cast<Kind&>(*object);
    }

private:
    constexpr Value(Type type, int64_t word) : integer(word), type(type) {}
};

} // namespace koine
