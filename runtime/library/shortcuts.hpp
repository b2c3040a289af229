// Some functions ask little of a list that is made only for them, as in `is_in(key, table.keys())`. A shortcut answers
// from the arguments of both calls, with no list. Where it cannot, it gives an unset value, and both calls are made.
#pragma once

#include "runtime/library/library.hpp"

namespace koine {

/// `inner` is the last argument of `outer`. It is the id of a function, or after a dot that of a method. `count` is the
/// number of the shortcut's arguments. Null if there is none.
const Native* find_shortcut(std::string_view outer, std::string_view inner, size_t count);

} // namespace koine
