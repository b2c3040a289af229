// The AVL tree behind sets, multisets and binary trees. Its shape is part of the language, since programs list it by
// levels, and each node counts those below it, so that the i-th item is found in O(log n).
// Most sets are only filled and asked, so a set is a hash table, and grows its tree once its order matters.
#pragma once

#include "runtime/values/dictionary.hpp"

#include <optional>
#include <span>

namespace koine {

class SortedTree : public Listable {
public:
    SortedTree(Heap& heap, Type type) : Listable(type), has_tree_(type != Type::set), heap_(heap) {
        if (type == Type::set) hashed_.emplace(heap);
    }
    ~SortedTree() { release(root_); }
    SortedTree(const SortedTree&) = delete;
    SortedTree& operator=(const SortedTree&) = delete;

    size_t size() const { return hashed_ ? hashed_->size() : count(root_); }
    const Value& operator[](size_t index) const;
    bool contains(const Value& item) const;
    /// The item that equals this one, or unset.
    Value item_like(const Value& item) const;
    bool contains_all(const SortedTree& other) const;
    /// Whether it finds its items by their hashes.
    bool is_hashed() const { return hashed_.has_value(); }
    /// A set ignores an item that it has.
    void insert(const Value& item);
    /// Removes one such item, if there is any.
    void remove(const Value& item);
    Value remove_at(size_t index);
    std::vector<std::vector<Value>> levels() const;

    template <class Visit>
    void for_each(Visit visit) const {
        sort();
        in_order(root_, visit);
    }
    /// Needs no tree.
    template <class Visit>
    void for_each_in_any_order(Visit visit) const {
        if (!hashed_) return in_order(root_, visit);
        hashed_->for_each([&](const Value& item, const Value& /*none*/) { visit(item); });
    }
    /// For the collector. The table and the tree may each hold their own copy of a text.
    template <class Visit>
    void for_each_held(Visit visit) const {
        if (hashed_) hashed_->for_each([&](const Value& item, const Value& /*none*/) { visit(item); });
        in_order(root_, visit);
    }

private:
    struct Branch {
        Value item;
        Branch* left = nullptr;
        Branch* right = nullptr;
        uint32_t count = 1;
        int height = 1;
    };

    enum class Growth : uint8_t { none, in_count, in_height };

    template <class Visit>
    static void in_order(const Branch* branch, Visit& visit) {
        for (; branch; branch = branch->right) {
            in_order(branch->left, visit);
            visit(branch->item);
        }
    }

    static size_t count(const Branch* branch) { return branch ? branch->count : 0; }
    static int height(const Branch* branch) { return branch ? branch->height : 0; }
    static void measure(Branch& branch);
    static void rotate(Branch*& top, Branch* Branch::*rising, Branch* Branch::*other);
    static void rebalance(Branch*& top);

    void sort() const;
    void build(Branch*& top, std::span<const Value> sorted) const;
    /// The index of some item of the tree that equals this one, or their count.
    size_t index_of(const Value& item) const;
    Growth insert(Branch*& top, const Value& item) const;
    Value remove_at(Branch*& top, size_t index);
    void release(Branch* branch) const;

    mutable bool has_tree_; ///< With all the items.
    Heap& heap_;
    mutable Branch* root_ = nullptr;
    mutable std::optional<Dictionary> hashed_; ///< Of a set, until it gets an item that can change.
};

} // namespace koine
