#include "convert/inference/which_lists_are_filled.hpp"

#include "convert/inference/tree_queries.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// Only the latest lists are followed, which keeps a long program linear.
constexpr size_t most_followed = 16;

std::optional<Offset> as_offset(const Node& value) {
    const auto [base, amount] = without_offset(&value);
    if (const auto constant = integer_literal(*base)) return Offset{nullptr, *constant + amount};
    return sole_variable(*base) ? std::optional(Offset{sole_variable(*base), amount}) : std::nullopt;
}

bool is_empty_and_grows(const Node& value) {
    return value.kind == Kind::list && value.parts.empty() && value.meaning.grows;
}

/// What holds for the whole program.
struct Constants {
    std::map<const Variable*, std::optional<int64_t>> values; ///< Of the variables that only ever get one.
    bool catches = false;

    explicit Constants(const Node& root) {
        traverse(
            root,
            [&](const Node& node, const Node& parent, Role role) {
                catches |= node.kind == Kind::try_catch || node.kind == Kind::expect;
                if (role != Role::target && role != Role::parameter) return;
                for (const Candidate& each : candidates_of(node)) {
                    const auto [entry, is_first] = values.try_emplace(each.variable);
                    const bool counts = is_first && parent.kind == Kind::assign && !each.variable->written_elsewhere;
                    entry->second = counts ? integer_literal(parent[Role::value]) : std::nullopt;
                }
            },
            [](const Node& /*node*/) {});
    }

    bool is_never_negative(Offset number) const {
        if (!number.variable) return number.amount >= 0;
        const auto found = values.find(number.variable);
        return found != values.end() && found->second >= -number.amount;
    }
};

/// Follows one list from the statement that makes it.
class Follower {
public:
    Follower(const Node& name, const Constants& constants, Filling& found)
        : name_(&name), list_(sole_variable(name)), constants_(&constants), found_(&found) {}

    /// Returns whether the statements after it can be followed too.
    bool goes_past(Node& statement, const Impact& impact) {
        if (list_->captured && impact.calls) return false;
        if (first_row_loop_ && !impact.spares((*first_row_loop_)[Role::to])) has_even_rows_ = false;
        if (!mentions(statement)) return true;
        statement_impact_ = &impact;
        const Follower before = *this;
        const bool adds_one = fills(statement, {{nullptr, size_}});
        if (!adds_one) *this = before;
        const auto counter = adds_one ? std::nullopt : counter_of(statement, size_);
        if (!adds_one && !(counter && fills_each(statement, *counter))) return false;
        keep_findings(statement, adds_one ? Offset{nullptr, size_++} : last_of(statement, *counter));
        return adds_one;
    }

private:
    /// The position of the next item from 0, and in a table that of its next cell.
    using Place = std::vector<Offset>;
    enum class Item : uint8_t { missing, empty_row, there };

    bool is_list(const Node& node) const { return std::ranges::count(candidates_of(node), list_, &Candidate::get) > 0; }
    bool mentions(const Node& code) const {
        return contains(code, [&](const Node& node) { return is_list(node); });
    }

    /// The position that each pass fills, if the loop goes on from `size` by single steps.
    std::optional<Offset> counter_of(Node& loop, int64_t size) const {
        if (loop.kind != Kind::counted_loop) return {};
        const auto from = integer_literal(loop[Role::from]);
        Node& body = loop[Role::body];
        if (!from || !sole_variable(loop[Role::target]) || is_list(loop[Role::target]) || mentions(loop[Role::to]) ||
            (loop.find(Role::step) && integer_literal(loop[Role::step]) != 1) || !Impact(loop[Role::to]).is_pure() ||
            !Impact(body).spares(loop[Role::target]) || !jumps_in(body, Kind::break_loop).empty() ||
            !jumps_in(body, Kind::continue_loop).empty())
            return {};
        return Offset{sole_variable(loop[Role::target]), size - *from};
    }

    /// The position that the loop fills last, if its end stays the same for all of the statement being followed.
    std::optional<Offset> last_of(const Node& loop, Offset counter) const {
        const auto end = statement_impact_->spares(loop[Role::to]) ? as_offset(loop[Role::to]) : std::nullopt;
        return end ? std::optional(Offset{end->variable, end->amount + counter.amount}) : std::nullopt;
    }

    bool fills_each(Node& loop, Offset counter) {
        if (const auto last = last_of(loop, counter)) passes_after_first_ = {last->variable, last->amount - size_};
        return fills(loop[Role::body], {counter});
    }

    /// Whether the code adds just the item at `place`, on each of its ways.
    bool fills(Node& code, const Place& place) {
        Item item = Item::missing;
        const bool is_followed = follow(code, place, item);
        has_even_rows_ &= item == Item::there;
        return is_followed && item != Item::missing;
    }

    /// Moves `item` on by what the code does at `place`. False if it does anything else to the list.
    bool follow(Node& code, const Place& place, Item& item) {
        if (code.kind == Kind::block)
            return std::ranges::all_of(code.parts, [&](const Part& part) { return follow(*part.node, place, item); });
        if (item == Item::there || !mentions(code)) return only_looks(code, place, item);
        if (place.size() == 1 && fills_row(code, place.front(), item)) {
            item = Item::there;
            return true;
        }
        if (item == Item::empty_row) {
            has_even_rows_ = false;
            return only_looks(code, place, item = Item::there);
        }
        if (code.kind == Kind::assign && is_at(code[Role::target], place)) {
            const bool starts_row = place.size() == 1 && is_empty_and_grows(code[Role::value]);
            has_even_rows_ &= starts_row || place.size() == 2;
            appends_.push_back(&code);
            if (place.size() == 2) within_.push_back(code[Role::target].find(Role::object));
            return only_looks(code[Role::value], place,
                              std::exchange(item, starts_row ? Item::empty_row : Item::there));
        }
        if (code.kind != Kind::if_else || code.parts.back().node->kind != Kind::otherwise || !writes(code))
            return only_looks(code, place, item);
        const auto arm_fills = [&](Node* arm) {
            const Node* condition = arm->find(Role::condition);
            return (!condition || only_looks(*condition, place, Item::missing)) && fills((*arm)[Role::body], place);
        };
        item = Item::there;
        return arm_fills(&code) && std::ranges::all_of(code.all(Role::clause), arm_fills);
    }

    /// `item` says whether the program has made the row itself.
    bool fills_row(Node& loop, Offset row, Item item) {
        const auto column = counter_of(loop, 0);
        if (!column) return false;
        const auto last = last_of(loop, *column);
        // The row is to be made before the loop, so its first cell must be sure to come.
        const bool is_sure = last && !constants_->catches &&
                             (constants_->is_never_negative(*last) || (last->variable == passes_after_first_.variable &&
                                                                       last->amount >= passes_after_first_.amount));
        if (item == Item::missing && !is_sure) return false;
        const Follower before = *this;
        if (!fills(loop[Role::body], {row, *column})) {
            *this = before;
            return false;
        }
        if (item == Item::missing) row_loops_.push_back(&loop);
        has_even_rows_ &= last && (!first_row_loop_ || last == last_column_);
        first_row_loop_ = first_row_loop_ ? first_row_loop_ : &loop;
        last_column_ = last;
        return true;
    }

    bool writes(const Node& code) const {
        return contains(code, [&](const Node& node) {
            return node.kind == Kind::assign && is_list(indexed_root(node[Role::target]));
        });
    }

    /// How far an index lies beyond a position.
    static std::optional<int64_t> distance(const Node& index, Offset position) {
        const auto key = as_offset(index[Role::key]);
        if (!key || key->variable != position.variable) return {};
        return key->amount - index.meaning.first_index - position.amount;
    }

    bool is_at(const Node& target, std::span<const Offset> place) const {
        if (place.empty()) return sole_variable(target) == list_;
        return target.kind == Kind::index && distance(target, place.back()) == 0 &&
               is_at(target[Role::object], place.first(place.size() - 1));
    }

    /// Whether the code leaves the list as long as it is, and gives it to nothing else.
    bool only_looks(const Node& code, const Place& place, Item item) {
        bool holds = true;
        std::vector<const Node*> path;
        traverse(
            code,
            [&](const Node& node, const Node& /*parent*/, Role /*role*/) {
                path.push_back(&node);
                if (is_list(node)) holds &= sole_variable(node) && is_harmless(path, place, item == Item::there);
            },
            [&](const Node& /*node*/) { path.pop_back(); });
        return holds;
    }

    /// `path` leads down to a mention of the list.
    bool is_harmless(std::span<const Node* const> path, const Place& place, bool is_filled) {
        if (std::ranges::any_of(path, [](const Node* each) { return is_callable(each->kind); })) return false;
        std::vector<const Node*> indexes;
        for (; path.size() > 1; path = path.first(path.size() - 1)) {
            const Node* parent = path[path.size() - 2];
            if (parent->kind != Kind::index || parent->find(Role::object) != path.back()) break;
            indexes.push_back(parent);
        }
        const Node* user = path.size() > 1 ? path[path.size() - 2] : nullptr;
        if (indexes.size() < place.size()) return place.size() == 1 && user && measured(*user);
        has_even_rows_ &= indexes.size() > 1;
        const bool may_write =
            user && (user->find(Role::target) == path.back() || (user->kind == Kind::attribute && !measured(*user)));
        if (may_write && !(is_filled && is_at(*indexes[place.size() - 1], place))) return false;

        const auto has_come = [&](size_t level, bool this_too) {
            const auto ahead = distance(*indexes[level], place[level]);
            return ahead && *ahead < (this_too ? 1 : 0);
        };
        if (has_come(0, is_filled || place.size() == 2)) within_.push_back(indexes[0]);
        if (place.size() == 1) return true;
        const bool is_above = has_come(0, false), is_left = !is_above && has_come(0, true) && has_come(1, is_filled);
        if (is_left) within_.push_back(indexes[1]);
        if (is_above && has_come(1, true)) within_if_even_.push_back(indexes[1]);
        // Anything else could find the row that is made too early.
        return is_filled || is_above || is_left;
    }

    void keep_findings(const Node& statement, std::optional<Offset> last) {
        std::ranges::copy(std::exchange(appends_, {}), std::back_inserter(found_->appends));
        for (const Node* loop : std::exchange(row_loops_, {}))
            found_->new_rows.emplace(loop, name_);
        for (const Node* index : std::exchange(within_, {}))
            found_->sizes.within.insert(index);
        for (const Node* index : std::exchange(within_if_even_, {}))
            if (has_even_rows_) found_->sizes.within.insert(index);
        if (last)
            found_->sizes.after.emplace(&statement, Extent{list_, *last, has_even_rows_ ? last_column_ : std::nullopt});
    }

    const Node* name_;
    const Variable* list_;
    const Constants* constants_;
    Filling* found_;
    int64_t size_ = 0;
    bool has_even_rows_ = true; ///< Each item is a row that reaches `last_column_`.
    const Node* first_row_loop_ = nullptr;
    std::optional<Offset> last_column_;

    // Of the statement being followed.
    const Impact* statement_impact_ = nullptr;
    Offset passes_after_first_; ///< Not negative in its body.
    std::vector<Node*> appends_;
    std::vector<const Node*> row_loops_, within_, within_if_even_;
};

} // namespace

Filling find_filling(Node& root) {
    Filling found;
    const Constants constants(root);
    walk(root, [&](Node& block) {
        std::vector<Follower> followers;
        for (Node* statement : block.kind == Kind::block ? block.all(Role::item) : std::vector<Node*>()) {
            if (!followers.empty() && !is_definition(statement->kind)) {
                const Impact impact(*statement);
                std::erase_if(followers, [&](Follower& each) { return !each.goes_past(*statement, impact); });
            }
            if (statement->kind != Kind::assign || !sole_variable((*statement)[Role::target]) ||
                !is_empty_and_grows((*statement)[Role::value]))
                continue;
            if (followers.size() == most_followed) followers.erase(followers.begin());
            followers.emplace_back((*statement)[Role::target], constants, found);
        }
        return true;
    });
    return found;
}

} // namespace koine
