// Whether printed text reads back as the tree that it was printed from.
#pragma once

#include "parser/tree/node.hpp"

namespace koine {

struct TreeMatch {
    const Node* difference = nullptr;                 ///< The first node of the expected tree that is not matched.
    std::vector<std::pair<const Node*, Node*>> pairs; ///< Each expected node with its twin.
};

/// Compares trees as the parser gives them. Places, comments and parentheses do not count.
TreeMatch match_trees(const Node& expected, Node& found);

} // namespace koine
