// What a program shows by having got so far without an error: after `A[J] > 0`, J is within A; after `N - 1`, N is
// not a text. With this, a sort needs no growing list and a factorial no helper, even when N was typed in.
//
// Assumes that a variable changes only by an assignment to its name, or, if it is `written_elsewhere`, at a node that
// `may_write_elsewhere`; and that a list gets shorter only by a method that says so. It does not assume that a number
// is whole.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

namespace koine {

struct Evidence {
    NodeSet numeric;             ///< Names that hold neither a text nor a list nor none.
    NodeSet in_range;            ///< Indexes that are not past the end.
    bool booleans_count = false; ///< Then a Boolean may be behind a numeric name.
};

Evidence gather_evidence(const Node& root, const KnownSizes& sizes);

/// Whether a binary operation fails unless its left operand is numeric. So does its right, unless lists are appended
/// to.
bool takes_only_numbers(const Node& binary);

/// Whether the operation fails if this operand is none.
bool rejects_none(const Node& parent, Role role);

} // namespace koine
