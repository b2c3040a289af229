#include "convert/inference/which_values_meet.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr int unknown_shape = 1;

} // namespace

Shapes::Shapes() {
    make();
    shapes_[make()].traits =
        trait::lazy | trait::may_be_long | trait::from_outside | trait::aliased | trait::result_used;
}

int Shapes::make() {
    const auto id = static_cast<int>(shapes_.size());
    shapes_.push_back({id, 0, {}});
    return id;
}

int Shapes::find(int shape) {
    while (shapes_[shape].parent != shape)
        shape = shapes_[shape].parent = shapes_[shapes_[shape].parent].parent;
    return shape;
}

void Shapes::unify(int first, int second) {
    for (std::vector<std::pair<int, int>> pending{{first, second}}; !pending.empty();) {
        const int kept = std::min(find(pending.back().first), find(pending.back().second));
        const int merged = std::max(find(pending.back().first), find(pending.back().second));
        pending.pop_back();
        if (kept == merged) continue;
        progress_ = true;
        shapes_[merged].parent = kept;
        shapes_[kept].traits |= shapes_[merged].traits;
        const auto others = std::move(shapes_[merged].slots);
        auto& slots = shapes_[kept].slots;
        slots.resize(std::max(slots.size(), others.size()), kept == unknown_shape ? unknown() : Abstract());
        for (size_t slot = 0; slot < others.size(); ++slot) {
            slots[slot].types |= others[slot].types;
            if (slots[slot].shape == 0) slots[slot].shape = others[slot].shape;
            if (others[slot].shape != 0) pending.emplace_back(slots[slot].shape, others[slot].shape);
        }
    }
}

Abstract Shapes::join(Abstract first, Abstract second) {
    if (within(second.types, may_be::simple)) second.shape = 0;
    if (first.shape != 0 && second.shape != 0) unify(first.shape, second.shape);
    return {static_cast<TypeSet>(first.types | second.types), first.shape != 0 ? first.shape : second.shape};
}

void Shapes::flow(Abstract& into, Abstract value) {
    const Abstract both = join(into, value);
    progress_ |= both.types != into.types || both.shape != into.shape;
    into = both;
}

Abstract Shapes::get(Abstract holder, size_t slot) {
    if (find(holder.shape) == unknown_shape) return unknown();
    const auto& slots = root(holder.shape).slots;
    return slot < slots.size() ? slots[slot] : Abstract();
}

void Shapes::put(Abstract holder, size_t slot, Abstract value) {
    if (holder.shape == 0) return;
    const Abstract both = join(get(holder, slot), value);
    if (find(holder.shape) == unknown_shape) return;
    // The join may have merged the holder itself, so its slots are looked up only now.
    auto& slots = root(holder.shape).slots;
    slots.resize(std::max(slots.size(), slot + 1));
    progress_ |= !within(both.types, slots[slot].types) || (slots[slot].shape == 0 && both.shape != 0);
    slots[slot] = {static_cast<TypeSet>(slots[slot].types | both.types),
                   both.shape != 0 ? both.shape : slots[slot].shape};
}

void Shapes::mark(Abstract value, unsigned traits) {
    if (value.shape == 0) return;
    unsigned& known = root(value.shape).traits;
    progress_ |= (traits & ~known) != 0;
    known |= traits;
}

bool Shapes::any_change_shows() {
    return std::ranges::any_of(shapes_, [](const Shape& shape) {
        const auto is = [&](unsigned traits) { return (shape.traits & traits) != 0; };
        return is(trait::changed) &&
               (is(trait::aliased) || (is(trait::lent) && is(trait::changed_in_function | trait::handed_back)));
    });
}

} // namespace koine
