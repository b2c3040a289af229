#include "runtime/values/sorted_tree.hpp"

#include "runtime/values/compare.hpp"
#include "runtime/values/objects.hpp"

#include <algorithm>

namespace koine {
namespace {

/// What can change would not be found by its hash again.
bool is_fixed(const Value& item, int depth = 0) {
    constexpr int deepest = 4;
    if (!item.is(Type::tuple)) return item.type <= Type::text;
    return depth < deepest &&
           std::ranges::all_of(item.as<List>().items, [&](const Value& each) { return is_fixed(each, depth + 1); });
}

} // namespace

void SortedTree::sort() const {
    if (has_tree_ || !hashed_) return;
    release(std::exchange(root_, nullptr)); // What an attempt has left that ran out of memory.
    std::vector<Value> items;
    items.reserve(hashed_->size());
    hashed_->for_each([&](const Value& item, const Value& /*none*/) { items.push_back(item); });
    std::ranges::sort(items, [](const Value& a, const Value& b) {
        return a.is(Type::integer) && b.is(Type::integer) ? a.integer < b.integer : order(a, b) < 0;
    });
    build(root_, items);
    has_tree_ = true;
}

/// Far quicker than inserting them, and no program can see a set's shape.
void SortedTree::build(Branch*& top, std::span<const Value> sorted) const {
    if (sorted.empty()) return;
    const size_t middle = sorted.size() / 2;
    top = new (heap_.allocate(sizeof(Branch))) Branch{sorted[middle]};
    build(top->left, sorted.first(middle));
    build(top->right, sorted.subspan(middle + 1));
    measure(*top);
}

const Value& SortedTree::operator[](size_t index) const {
    sort();
    const Branch* branch = root_;
    while (index != count(branch->left)) {
        const bool goes_left = index < count(branch->left);
        if (!goes_left) index -= count(branch->left) + 1;
        branch = goes_left ? branch->left : branch->right;
    }
    return branch->item;
}

size_t SortedTree::index_of(const Value& item) const {
    size_t skipped = 0;
    for (const Branch* branch = root_; branch;) {
        const int side = order(item, branch->item);
        if (side == 0) return skipped + count(branch->left);
        if (side > 0) skipped += count(branch->left) + 1;
        branch = side < 0 ? branch->left : branch->right;
    }
    return count(root_);
}

bool SortedTree::contains(const Value& item) const {
    return hashed_ ? hashed_->find(item) != nullptr : index_of(item) < count(root_);
}

Value SortedTree::item_like(const Value& item) const {
    if (hashed_) return hashed_->key_like(item);
    const size_t index = index_of(item);
    return index < count(root_) ? (*this)[index] : Value();
}

bool SortedTree::contains_all(const SortedTree& other) const {
    if (other.size() > size()) return false;
    bool has_all = true;
    other.for_each_in_any_order([&](const Value& item) { has_all = has_all && contains(item); });
    return has_all;
}

void SortedTree::insert(const Value& item) {
    listed = nullptr;
    if (!hashed_ || !is_fixed(item)) {
        sort();
        hashed_.reset();
        insert(root_, item);
        return;
    }
    const size_t size_before = hashed_->size();
    hashed_->set(item, Value::none());
    if (!has_tree_ || hashed_->size() == size_before) return;
    has_tree_ = false; // Should memory run out.
    insert(root_, item);
    has_tree_ = true;
}

void SortedTree::remove(const Value& item) {
    listed = nullptr;
    if (hashed_ && !hashed_->remove(item).is_set()) return;
    if (const size_t index = index_of(item); has_tree_ && index < count(root_)) remove_at(root_, index);
}

Value SortedTree::remove_at(size_t index) {
    listed = nullptr;
    sort();
    const Value removed = remove_at(root_, index);
    if (hashed_) hashed_->remove(removed);
    return removed;
}

std::vector<std::vector<Value>> SortedTree::levels() const {
    sort();
    std::vector<std::vector<Value>> result;
    std::vector<const Branch*> level;
    if (root_) level.push_back(root_);
    while (!level.empty()) {
        result.emplace_back();
        for (const Branch* branch : std::exchange(level, {})) {
            result.back().push_back(branch->item);
            for (const Branch* child : {branch->left, branch->right})
                if (child) level.push_back(child);
        }
    }
    return result;
}

void SortedTree::measure(Branch& branch) {
    branch.count = static_cast<uint32_t>(count(branch.left) + count(branch.right) + 1);
    branch.height = std::max(height(branch.left), height(branch.right)) + 1;
}

void SortedTree::rotate(Branch*& top, Branch* Branch::*rising, Branch* Branch::*other) {
    Branch* child = top->*rising;
    top->*rising = std::exchange(child->*other, top);
    measure(*top);
    measure(*child);
    top = child;
}

void SortedTree::rebalance(Branch*& top) {
    measure(*top);
    const int lean = height(top->left) - height(top->right);
    if (std::abs(lean) < 2) return;
    const auto heavy = lean > 0 ? &Branch::left : &Branch::right;
    const auto light = lean > 0 ? &Branch::right : &Branch::left;
    Branch*& child = top->*heavy;
    if (height(child->*light) > height(child->*heavy)) rotate(child, light, heavy);
    rotate(top, heavy, light);
}

SortedTree::Growth SortedTree::insert(Branch*& top, const Value& item) const {
    if (!top) {
        top = new (heap_.allocate(sizeof(Branch))) Branch{item};
        return Growth::in_height;
    }
    const int side = order(item, top->item);
    const Growth below =
        side == 0 && type == Type::set ? Growth::none : insert(side < 0 ? top->left : top->right, item);
    if (below == Growth::in_count) ++top->count;
    if (below != Growth::in_height) return below;
    const int height_before = top->height;
    rebalance(top);
    return top->height == height_before ? Growth::in_count : Growth::in_height;
}

Value SortedTree::remove_at(Branch*& top, size_t index) {
    const size_t before = count(top->left);
    Value removed = top->item;
    if (index < before) {
        removed = remove_at(top->left, index);
    } else if (index > before) {
        removed = remove_at(top->right, index - before - 1);
    } else if (top->left && top->right) {
        top->item = remove_at(top->right, 0);
    } else {
        heap_.release(std::exchange(top, top->left ? top->left : top->right), sizeof(Branch));
        return removed;
    }
    rebalance(top);
    return removed;
}

void SortedTree::release(Branch* branch) const {
    if (!branch) return;
    release(branch->left);
    release(branch->right);
    heap_.release(branch, sizeof(Branch));
}

} // namespace koine
