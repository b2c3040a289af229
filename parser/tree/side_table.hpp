// What a pass knows about the nodes or variables of one program, kept in their own order. A hash table of a million
// nodes would miss the cache at every step.
#pragma once

#include "parser/tree/binding.hpp"
#include "parser/tree/node.hpp"

#include <deque>
#include <functional>

namespace koine {

template <class Key, class Value>
class SideTable {
public:
    /// References stay valid as the table grows.
    Value& operator[](const Key* key) {
        const uint32_t index = std::invoke(&Key::index, key);
        if (index >= values_.size()) values_.resize(index + 1);
        return values_[index];
    }

private:
    std::deque<Value> values_;
};

template <class Value>
using NodeMap = SideTable<Node, Value>;
template <class Value>
using VariableMap = SideTable<Variable, Value>;

class NodeSet {
public:
    bool contains(const Node* node) const { return node->index() < members_.size() && members_[node->index()]; }

    /// Whether it is new.
    bool insert(const Node* node) {
        if (contains(node)) return false;
        if (node->index() >= members_.size()) members_.resize(node->index() + 1);
        members_[node->index()] = true;
        return true;
    }

    /// Whether it was there.
    bool erase(const Node* node) {
        if (!contains(node)) return false;
        members_[node->index()] = false;
        return true;
    }

private:
    std::vector<bool> members_;
};

} // namespace koine
