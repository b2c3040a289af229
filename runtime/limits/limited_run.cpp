#include "runtime/limits/limited_run.hpp"

#include "runtime/limits/source_limits.hpp"
#include "runtime/limits/variable_limits.hpp"

namespace koine {

Value run_within(const Limits& limits, Vm& vm, const std::shared_ptr<const Program>& program) {
    if (auto exceeded = check_source_limits(*program, limits); !exceeded.empty())
        throw Failure(std::move(exceeded.front()));
    VariableLimits variable_limits(limits);
    std::optional<Vm::Observation> observation;
    if (limits.watches_variables()) observation.emplace(vm, variable_limits);
    return vm.run(program);
}

} // namespace koine
