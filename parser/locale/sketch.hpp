// A form as a student is shown it: with the locale's words, and "…" for each hole.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

std::string sketch(const Form& form, const Vocabulary& vocabulary);

/// A hint that shows the instructions that begin with this word, if the dialect has any.
std::optional<Message> how_to_write(std::string_view word, const Vocabulary& vocabulary);

} // namespace koine
