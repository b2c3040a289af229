// What a dialect's rules say about a single operation. A dialect has one of these, and elaboration gives each node a
// copy, so a new rule of this kind is one member here, one key in the dialect file, and its use in the compiler.
#pragma once

#include "parser/tree/operation.hpp"

namespace koine {

struct Meaning {
    Operands operands : 3 = Operands::mixed;
    bool boolean_only : 1 = false; ///< A condition, or a logical operand, must be a Boolean.
    bool grows : 1 = true;         ///< A list reads none past its end, and grows when written there.
    bool rounds_up : 1 = false;    ///< An index may be a fraction.
    uint8_t first_index : 1 = 0;   ///< Of a list or a text.
};

} // namespace koine
