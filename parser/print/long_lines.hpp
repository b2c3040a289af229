// Breaks the lines that are wider than a dialect likes. A line may end anywhere inside brackets, so this needs only
// tokens.
#pragma once

#include "parser/locale/vocabulary.hpp"

#include <string>

namespace koine {

std::string with_long_lines_broken(std::string text, const Vocabulary& vocabulary);

} // namespace koine
