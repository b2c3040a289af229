// The memory of type inference. Simple types flow one way; lists and functions that ever meet become one shape
// (union-find), which keeps the work close to linear.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

#include <deque>
#include <utility>

namespace koine {

struct Abstract {
    TypeSet types = 0;
    int shape = 0; ///< Zero for simple values.
};

namespace trait {
constexpr unsigned lazy = 1 << 0;
constexpr unsigned used_past_end = 1 << 1;
constexpr unsigned error_is_caught = 1 << 2;
constexpr unsigned changed = 1 << 3;
constexpr unsigned changed_in_function = 1 << 4;
constexpr unsigned aliased = 1 << 5;
constexpr unsigned lent = 1 << 6; ///< Passed to a function while the caller goes on using it.
constexpr unsigned handed_back = 1 << 7;
constexpr unsigned result_used = 1 << 8;
constexpr unsigned index_unproven = 1 << 9;
constexpr unsigned starts_empty = 1 << 10;
constexpr unsigned may_be_long = 1 << 11; ///< Longer than any list that is written out.
constexpr unsigned from_outside = 1 << 12;

} // namespace trait

class Shapes {
public:
    Shapes();

    /// The parts of a shape. The parameters follow the result.
    enum Slot : size_t { item, key, result };

    int make();
    /// A value about which nothing is known. Whatever flows into its shape is lost to the analysis.
    static Abstract unknown(TypeSet types = may_be::anything) { return {types, 1}; }

    void flow(Abstract& into, Abstract value);
    Abstract join(Abstract first, Abstract second);
    Abstract get(Abstract holder, size_t slot);
    void put(Abstract holder, size_t slot, Abstract value);
    void escape(Abstract value) { put(unknown(), item, value); }

    void mark(Abstract value, unsigned traits);
    bool has(Abstract value, unsigned traits) { return value.shape != 0 && (root(value.shape).traits & traits) != 0; }
    bool is_aliased(Abstract value) { return has(value, trait::aliased | trait::lent); }
    /// Whether some list is both held twice and changed.
    bool any_change_shows();

    void note_progress() { progress_ = true; }
    /// Whether anything has been learnt since the last call.
    bool take_progress() { return std::exchange(progress_, false); }

private:
    struct Shape {
        int parent = 0;
        unsigned traits = 0;
        std::vector<Abstract> slots;
    };

    int find(int shape);
    Shape& root(int shape) { return shapes_[find(shape)]; }
    void unify(int first, int second);

    std::deque<Shape> shapes_;
    bool progress_ = false;
};

} // namespace koine
