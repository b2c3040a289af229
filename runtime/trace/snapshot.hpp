// A value at one step of a trace. One that is too long for its cell shows the part that has changed.
#pragma once

#include "runtime/vm/vm.hpp"

namespace koine {

struct Snapshot {
    std::string shown;
    bool is_new = true;
    size_t fingerprint = 0;
    std::shared_ptr<const std::string> written_out; ///< Up to a generous length.
};

/// `before` is the same variable's last one, if it has one.
Snapshot take_snapshot(Vm& vm, const Value& value, const Snapshot* before);

} // namespace koine
