// Habits of printed programs that show only once the whole text is in tokens: numbered lines, and hyphens inside words.
#pragma once

#include "parser/grammar/lexer.hpp"

namespace koine {

/// If the lines are numbered in order, the numbers go, and each line is indented as far as what follows its number.
void drop_line_numbers(TokenList& list, const Vocabulary& vocabulary);

/// A hyphen inside a keyword goes. One inside the name of a function that the text defines makes that name one word.
void settle_hyphens(TokenList& list, const Vocabulary& vocabulary);

/// Hebrew joins a one-letter word to a number with a hyphen. Where the locale does not say so, that is refused, since
/// it would otherwise pass for a minus.
void settle_joining_hyphens(TokenList& list, const Vocabulary& vocabulary);

} // namespace koine
