// A value on its way between a program and its host. It is a copy, and belongs to no engine.
#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace koine {

struct Data {
    /// Any array, stack, queue, set or collection.
    using Items = std::vector<Data>;
    /// A dictionary, or the attributes of an object, in order.
    using Entries = std::vector<std::pair<Data, Data>>;
    /// An integer beyond 64 bits.
    struct Digits {
        std::string text;
        bool operator==(const Digits&) const = default;
    };
    /// A function or a caught error, as it prints. A program gets it back as that text.
    struct Opaque {
        std::string text;
        bool operator==(const Opaque&) const = default;
    };

    /// Texts are UTF-8. The monostate is none.
    std::variant<std::monostate, bool, std::int64_t, double, std::string, Items, Entries, Digits, Opaque> value;

    Data() = default;
    Data(bool truth) : value(truth) {}
    template <std::integral Integer>
    Data(Integer number) : value(static_cast<std::int64_t>(number)) {}
    Data(double number) : value(number) {}
    Data(const char* text) : value(std::string(text)) {}
    Data(std::string text) : value(std::move(text)) {}
    Data(Items items) : value(std::move(items)) {}
    Data(Entries entries) : value(std::move(entries)) {}
    Data(Digits digits) : value(std::move(digits)) {}
    Data(Opaque opaque) : value(std::move(opaque)) {}

    bool is_none() const { return is<std::monostate>(); }
    template <class Kind>
    bool is() const {
        return std::holds_alternative<Kind>(value);
    }
    /// Throws std::bad_variant_access for another kind. In a native function, that becomes an error of the program.
    template <class Kind>
    const Kind& as() const {
        return std::get<Kind>(value);
    }
    /// An integer or a decimal.
    double as_number() const { return is<double>() ? as<double>() : static_cast<double>(as<std::int64_t>()); }

    bool operator==(const Data& other) const { return value == other.value; }
};

} // namespace koine
