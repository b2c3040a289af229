// The limits that count what variables hold at one time, over all the calls in progress.
#pragma once

#include "parser/tree/limits.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {

class VariableLimits : public Observer {
public:
    explicit VariableLimits(const Limits& limits) : limits_(limits) {}

    void observe(Vm& vm, const Node& node, std::optional<bool> outcome) override;

private:
    using Counts = std::array<int64_t, limit_count>;

    Limits limits_;
    /// For each depth, the sum over the calls up to it as they last were, so that deep recursion stays linear.
    std::vector<Counts> totals_;
};

} // namespace koine
