#pragma once

#include "parser/grammar/grammar.hpp"

namespace koine {

/// The same program in the dialect's standard layout. Fails if it cannot be parsed, or would not read back the same.
std::string format_source(const SourceFile& source, const Vocabulary& vocabulary, const Grammar& grammar);

} // namespace koine
