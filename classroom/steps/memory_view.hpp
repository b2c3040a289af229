// The variables of a run as boxes: what each holds, what has changed since the last look, and what is shared.
#pragma once

#include "classroom/reports/json_report.hpp"
#include "runtime/trace/tracer.hpp"

namespace koine {

class MemoryView {
public:
    explicit MemoryView(FirstIndex first_index) : first_index_(std::move(first_index)) {}

    /// Begins a new look. What was drawn in the last one is what changes are measured against.
    void look_again();
    /// A box has `text`; or `id`, `keys` and `items`; or `same`, the id of one that is drawn already.
    /// `place` is "FRAME/VARIABLE", and then the keys.
    Json box_of(Vm& vm, const Value& value, const std::string& place, int depth = 0);

private:
    Json contents_box(Vm& vm, const Value& value, const std::string& place, int depth);

    FirstIndex first_index_;
    std::map<std::string, std::string> now_, before_;
    std::map<const Object*, size_t> ids_;
    size_t boxes_ = 0;
};

} // namespace koine
