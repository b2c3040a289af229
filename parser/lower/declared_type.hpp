// A type as a declaration gives it.
#pragma once

#include "parser/tree/node.hpp"

namespace koine {

struct DeclaredType {
    enum class Base : uint8_t {
        unknown,
        integer,
        real,
        text,
        character,
        boolean,
        date,
        enumeration,
        record,
        object,
        pointer,
        array
    };

    Base base = Base::unknown;
    std::string written = {};           ///< As the program has it, for messages.
    std::string name = {};              ///< Of an enumeration, a record or a class.
    const DeclaredType* item = nullptr; ///< Of an array or a pointer. A table is an array of arrays.
    std::optional<int64_t> first = {};  ///< An array's lower bound.
    const Node* size = nullptr;

    bool is_number() const { return base == Base::integer || base == Base::real; }
    bool is_text() const { return base == Base::text || base == Base::character; }
    bool is_copied() const { return base == Base::array || base == Base::record; }
    auto operator<=>(const DeclaredType&) const = default;
};

inline const DeclaredType unknown_type;

} // namespace koine
