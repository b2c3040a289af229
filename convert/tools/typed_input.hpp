// What is typed into a program is read in the program's language, so a change of language changes it.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

/// At the first place that reads a value from text, if the two languages read texts differently.
std::optional<Diagnostic> note_on_typed_input(const Node& root, const Vocabulary& source, const Vocabulary& target);

} // namespace koine
