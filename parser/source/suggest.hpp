// "Did you mean ...?": finds the known word that a misspelt one was meant to be.
#pragma once

#include "parser/source/diagnostic.hpp"

namespace koine {

/// The candidate within a slip or two of `typed`. Case and accents count for less than a slip.
std::optional<std::string> closest_word(std::string_view typed, const std::vector<std::string>& candidates);

/// A hint that names the closest candidate, and the foreign letter if the two merely look the same.
std::optional<Message> suggest(std::string_view typed, const std::vector<std::string>& candidates);

/// As `suggest`, but lists the candidates when none is close.
Message suggest_or_list(std::string_view typed, const std::vector<std::string>& candidates);

} // namespace koine
