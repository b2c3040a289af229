// Hangs comments and blank lines on the statements that they stand by, in their order, so that they survive printing.
#pragma once

#include "parser/tree/node.hpp"

namespace koine {

void attach_comments(Node& root, const std::vector<Comment>& comments);

/// The line ends between a span and the text before it. The start of the file counts as one.
int line_ends_before(const Span& span);

} // namespace koine
