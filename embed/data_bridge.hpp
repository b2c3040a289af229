// Copies between the public Data and the VM's values. Both directions refuse what is nested too deep or in a cycle.
#pragma once

#include "koine/data.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

Data to_data(Vm& vm, const Value& value);
Value to_value(Vm& vm, const Data& data);

} // namespace koine
