// A quick look at whether another dialect could read a text as well, before any parser is built for it.
#pragma once

#include "parser/project/reading.hpp"

namespace koine {

/// False only if some keyword of the reading, where it first stands, fits none of the dialect's own forms in the same
/// language. The dialect could then read the text at best with an extension, or with that word as a name.
bool has_forms_for(const Reading& reading, const Dialect& dialect);

} // namespace koine
