// A program without the habits of its script, so that its words can be replaced one by one.
#pragma once

#include "parser/locale/vocabulary.hpp"

namespace koine {

/// With spaces between words, ASCII for digits and for the locale's signs, and the order of the dialect's forms.
std::string in_plain_writing(const SourceFile& source, const Vocabulary& vocabulary);

} // namespace koine
