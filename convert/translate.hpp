// A change of locale alone. Keywords and library names are replaced, and every other byte stays.
#pragma once

#include "convert/convert.hpp"

namespace koine {

/// Lines that cannot be parsed are kept, each with a note.
Conversion translate(const Reading& reading, const Language& target, const ConversionOptions& options = {});

} // namespace koine
