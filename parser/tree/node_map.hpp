// A value for each node of one program, kept in the order of the nodes. A hash table of a million nodes would miss the
// cache at every step.
#pragma once

#include "parser/tree/node.hpp"

#include <deque>

namespace koine {

template <class Value>
class NodeMap {
public:
    /// References stay valid as the map grows.
    Value& operator[](const Node* node) {
        if (node->index >= values_.size()) values_.resize(node->index + 1);
        return values_[node->index];
    }

private:
    std::deque<Value> values_;
};

} // namespace koine
