// From a type as it is written to what it is, and to the value that a variable of it starts with.
#pragma once

#include "parser/lower/lowering.hpp"

namespace koine {

class TypeReader {
public:
    /// Types may be used above the place where they are defined.
    explicit TypeReader(Lowering& lowering);

    /// Unknown for null, and for a type that is only a note.
    const DeclaredType& read(const Node* type, Routine& routine, int depth = 0);
    /// An array of these sizes, outermost first, that counts from the dialect's first index.
    const DeclaredType& sized(const Node& written, const DeclaredType& item);
    std::optional<int64_t> constant_value(const Node& value, Routine& routine, int depth = 0);
    Node& first_value(const DeclaredType& type, const Node& origin);

private:
    const DeclaredType& array(const Node& type, Routine& routine, int depth);
    const DeclaredType& named(const Node& type, Routine& routine, int depth);

    Lowering& lowering_;
    std::map<std::string, const Node*> definitions_;
};

} // namespace koine
