// A sum of terms and a constant, so that `(i + 1) - 1` can be written `i`.
#pragma once

#include "parser/tree/node.hpp"

#include <functional>

namespace koine {

/// A whole number as typed, with or without a minus, that is small enough to reckon with.
std::optional<int64_t> small_integer(const Node& node);

struct LinearForm {
    struct Term {
        int sign;
        Node* node;
    };
    std::vector<Term> terms;
    int64_t constant = 0;

    /// A name cancels against the same name.
    LinearForm& add(Node& value, int sign = 1);

    using MakeNumber = std::function<Node&(int64_t)>;
    using MakeBinary = std::function<Node&(Operation, Node&, Node&)>;
    Node& written(const MakeNumber& number, const MakeBinary& binary) const;
};

} // namespace koine
