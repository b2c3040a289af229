// What a dialect makes of a name that the program never assigns: a call of the library, or a list to be filled.
#pragma once

#include "parser/locale/vocabulary.hpp"
#include "parser/tree/program.hpp"

namespace koine {

/// `given` are variables that exist already.
void settle_unassigned_names(Program& program, const Vocabulary& vocabulary, const std::vector<std::string>& given);

} // namespace koine
