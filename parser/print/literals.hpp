// Texts and numbers as a dialect writes them.
#pragma once

#include "parser/dialect/dialect.hpp"

namespace koine {

/// Nothing if no literal of the dialect reads back as this text.
std::optional<std::string> text_literal(std::string_view text, const Lexicon& lexicon);

/// The same number, without an exponent if the dialect has none.
std::string number_literal(const std::string& digits, const Lexicon& lexicon);

} // namespace koine
