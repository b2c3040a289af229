// From a resolved tree to bytecode, in one pass.
#pragma once

#include "runtime/vm/bytecode.hpp"

namespace koine {

/// Counting and observing cost nothing when they are off.
struct CompileOptions {
    bool counts_rounds = false; ///< Of loops, and calls: enough to notice a run that never ends.
    bool counts_steps = false;
    bool is_observed = false;
    bool prints_result = false;
    bool optimises = true;
};

/// Adds the program to `code` and returns its top level. Variables there keep the registers of earlier programs.
const Function& compile(std::shared_ptr<const Program> program, Code& code, Heap& heap, const CompileOptions& options);

} // namespace koine
