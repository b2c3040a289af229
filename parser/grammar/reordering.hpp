// Where a language puts its verb last, a statement is turned into the order of the dialect's forms before it is parsed,
// and back after it is printed. So the grammar and the printer know only one order, and both are always read.
#pragma once

#include "parser/grammar/lexer.hpp"

namespace koine {

void put_in_form_order(TokenList& list, const Vocabulary& vocabulary);

/// These keep every line where it is.
std::string in_form_order(std::string text, const Vocabulary& vocabulary);
std::string in_spoken_order(std::string text, const Vocabulary& vocabulary);

} // namespace koine
