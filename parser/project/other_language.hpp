// Improves the messages of a reading whose text is, wholly or in part, in another dialect or locale.
#pragma once

#include "parser/project/reading.hpp"

namespace koine {

void explain_other_language(Reading& reading, const Folders& folders, Catalog& catalog);

} // namespace koine
