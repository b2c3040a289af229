// A tree, as the parser gives it, back to text. It walks the same templates that the parser is generated from.
#pragma once

#include "parser/print/spelling.hpp"

namespace koine {

/// `comments` are all of the source's, in order. Fails at a node that the dialect has no form for.
std::string print_tree(const Node& root, std::vector<Comment> comments, const Spelling& spelling);

} // namespace koine
