// Writes a dialect's rules into the tree, so that nothing after this needs the dialect: which `+` this is, whether a
// condition must be a Boolean, what a function returns when it does not say, which function starts the program.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

void elaborate(Program& program, const Vocabulary& vocabulary, bool gives_last_value = false, bool calls_entry = true);

} // namespace koine
