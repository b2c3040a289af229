// A diagnostic as a person reads it: place, sentence, source line with a caret, hints and the call stack.
#pragma once

#include "parser/locale/wording.hpp"

namespace koine {

/// "FILE:LINE:COLUMN", or empty for a span without a file.
std::string place_of(const Span& span);

/// Ends with a line end.
std::string render(const Diagnostic& diagnostic, const Wording& wording, bool colour = false, bool is_warning = false);

} // namespace koine
