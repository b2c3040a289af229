// What a program shows by having got so far without an error: after `A[J] > 0`, J is within A; after `N - 1`, N is
// not a text. With this, a sort needs no growing list and a factorial no helper, even when N was typed in.
#pragma once

#include "parser/tree/node.hpp"

#include <unordered_set>

namespace koine {

struct Evidence {
    std::unordered_set<const Node*> numeric;  ///< Names that hold neither a text nor a list nor none.
    std::unordered_set<const Node*> in_range; ///< Indexes that are not past the end.
};

Evidence gather_evidence(const Node& root);

/// Whether the operation fails if this operand is none.
bool rejects_none(const Node& parent, Role role);

} // namespace koine
