// Values laid out by a specification such as `>8.2f`, alone or in the holes of a text.
#pragma once

#include "runtime/values/value.hpp"

#include <string>

namespace koine {

class Vm;

/// `[[FILL]ALIGN][SIGN][#][0][WIDTH][,][.PLACES][KIND]`
std::string laid_out(Vm& vm, const Value& value, std::string_view specification);

/// Holes like `%5.2f`, filled with one value, the items of a tuple, or by name from a dictionary.
std::string filled_in_by_percent(Vm& vm, std::string_view pattern, const Value& values);

} // namespace koine
