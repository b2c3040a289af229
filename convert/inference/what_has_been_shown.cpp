#include "convert/inference/what_has_been_shown.hpp"

#include "convert/inference/tree_queries.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <unordered_map>
#include <utility>

namespace koine {
namespace {

/// Only the latest facts are searched, which keeps a long program linear.
constexpr size_t facts_searched = 64;

/// Counts a variable's changes. A fact holds as long as the count that it depends on stands still.
struct Changes {
    size_t raised = 0, lowered = 0, replaced = 0;
    bool operator==(const Changes&) const = default;
};

struct Fact {
    enum class Says : uint8_t { numeric, not_negative, within } says;
    const Variable* subject; ///< Null for the number 0.
    const Variable* list = nullptr;
    int64_t slack = 0;     ///< `within` says that subject + slack < the list's size.
    bool is_tight = false; ///< It is even at most the size less 1, as a whole number would be.
    size_t stamp = 0;
};
using Says = Fact::Says;

/// `(low + high) div 2`
bool is_middle(const Node& node) {
    return node.operation == Operation::divide_flooring && node.kind == Kind::binary &&
           integer_literal(node[Role::right]) == 2 && node[Role::left].kind == Kind::binary &&
           node[Role::left].operation == Operation::add;
}

bool is_rest(const Node& node) {
    return node.operation == Operation::modulo || node.operation == Operation::remainder;
}

/// Each a variable, and a list whose end it is never past.
using Positions = std::set<std::pair<const Variable*, const Variable*>>;

/// All that could be, in a program short enough to try them: the list is made once and never shrinks, and the variable
/// belongs to the same function and is only assigned.
Positions possible_positions(const Node& root) {
    constexpr size_t most_tried = 400;
    std::map<const Variable*, int> writes;
    std::set<const Variable*> lists, others;
    int loops = 0;
    bool shrinks = false;
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role role) {
            loops += is_loop(node.kind) ? 1 : 0;
            shrinks |= node.kind == Kind::attribute && effect_of_method(node.text()) == Does::shrink;
            if (role == Role::object && parent.kind == Kind::index && sole_variable(node))
                lists.insert(sole_variable(node));
            for (const Candidate& candidate :
                 role == Role::target || role == Role::parameter ? candidates_of(node) : std::span<const Candidate>()) {
                writes[candidate.variable] += loops > 0 && role == Role::target ? 2 : 1;
                if (parent.kind != Kind::assign || !sole_variable(node)) others.insert(candidate.variable);
            }
        },
        [&](const Node& node) { loops -= is_loop(node.kind) ? 1 : 0; });
    Positions positions;
    for (const Variable* list :
         shrinks || lists.size() * writes.size() > most_tried ? std::set<const Variable*>() : lists)
        for (const auto& entry : writes)
            if (const Variable* each = entry.first; writes.contains(list) && writes.at(list) == 1 &&
                                                    !list->written_elsewhere && each != list &&
                                                    !each->written_elsewhere && !others.contains(each) && each->scope &&
                                                    list->scope && each->scope->function == list->scope->function)
                positions.emplace(each, list);
    return positions;
}

using Tables = std::set<const Variable*>;

class Gatherer {
public:
    /// Takes the `positions` for granted, and notes those that an assignment does not keep. So too that only the
    /// `ragged` tables get new rows by an index.
    Gatherer(const Node& root, const KnownSizes& sizes, const Positions& positions, Tables ragged)
        : ragged(std::move(ragged)), sizes_(sizes), positions_(positions) {
        shrinks_ = contains(root, [](const Node& node) {
            return node.kind == Kind::attribute && effect_of_method(node.text()) == Does::shrink;
        });
        found.booleans_count = contains(root, [](const Node& node) { return counts_booleans(node.meaning.operands); });
        visit(root);
    }

    Evidence found;
    Positions refuted;
    Tables ragged;

private:
    size_t stamp_of(const Fact& fact) {
        const Changes& subject = changes_[fact.subject];
        const auto is_exposed = [](const Variable* variable) { return variable && variable->written_elsewhere; };
        const bool minds_calls = is_exposed(fact.subject) || is_exposed(fact.list) || (fact.list && shrinks_);
        return subject.replaced + (fact.says == Says::within ? subject.raised : 0) +
               (fact.says == Says::not_negative ? subject.lowered : 0) + changes_[fact.list].replaced +
               changes_[fact.list].lowered + (minds_calls ? calls_ : 0) +
               (fact.list && !fact.list->scope ? changes_[&any_rows_].replaced : 0);
    }

    void learn(Fact fact) {
        fact.stamp = stamp_of(fact);
        facts_.push_back(fact);
    }

    std::vector<Fact> known(Says says, const Variable* subject) {
        std::vector<Fact> matching;
        for (const Fact& fact : std::span(facts_).last(std::min(facts_.size(), facts_searched)))
            if (fact.says == says && fact.subject == subject && fact.stamp == stamp_of(fact)) matching.push_back(fact);
        return matching;
    }

    bool is_not_negative(const Node& node) {
        const auto [base, offset] = without_offset(&node);
        const Variable* variable = sole_variable(*base);
        return offset >= 0 &&
               (base->kind == Kind::number || (variable && !known(Says::not_negative, variable).empty()));
    }

    /// The lists that a value is known to be within.
    std::vector<Fact> bounds_of(const Node& value, int depth = 0) {
        auto [base, offset] = without_offset(&value);
        std::vector<Fact> bounds;
        if (const auto constant = integer_literal(*base)) {
            bounds = known(Says::within, nullptr);
            offset += *constant;
        } else if (const Variable* variable = sole_variable(*base)) {
            bounds = known(Says::within, variable);
            for (auto each = positions_.lower_bound({variable, nullptr});
                 each != positions_.end() && each->first == variable; ++each)
                bounds.push_back({Says::within, variable, each->second, 0, true});
        } else if (is_middle(*base) && depth < 4) {
            const auto others = bounds_of((*base)[Role::left][Role::right], depth + 1);
            for (Fact bound : bounds_of((*base)[Role::left][Role::left], depth + 1))
                if (const auto other = std::ranges::max_element(
                        others, {}, [&](const Fact& each) { return each.list == bound.list ? each.slack : INT64_MIN; });
                    other != others.end() && other->list == bound.list) {
                    bound.slack = std::min(bound.slack, other->slack);
                    bound.is_tight &= other->is_tight;
                    bounds.push_back(bound);
                }
        } else if (const Node* list = measured(*base); list && sole_variable(*list)) {
            bounds = {{Says::within, nullptr, sole_variable(*list), -1, true}};
        } else if (base->operation == Operation::subtract && depth < 4 && is_not_negative((*base)[Role::right])) {
            bounds = bounds_of((*base)[Role::left], depth + 1);
        } else if (is_rest(*base) && depth < 4 && is_not_negative((*base)[Role::right])) {
            bounds = bounds_of((*base)[Role::right], depth + 1);
            for (Fact& bound : bounds)
                bound.slack += std::exchange(bound.is_tight, false) ? 1 : 0;
        }
        for (Fact& bound : bounds)
            bound.slack -= offset;
        return bounds;
    }

    /// From `subject + offset <= value`, or `<`, where `bounds` are the value's. Only below a tight bound does `<`
    /// gain 1.
    void learn_bounds(const Variable* subject, const std::vector<Fact>& bounds, int64_t offset = 0,
                      bool is_strict = false) {
        for (const Fact& bound : bounds)
            if (subject && bound.list != subject)
                learn({Says::within, subject, bound.list, bound.slack + offset + (is_strict && bound.is_tight ? 1 : 0),
                       bound.is_tight && !is_strict});
    }

    void learn_numeric(const Node& node) {
        if (const Variable* variable = sole_variable(node)) learn({Says::numeric, variable});
    }

    void learn_from_operands(const Node& node) {
        const Node& left = node[Role::left];
        const Node& right = node[Role::right];
        if (!is_plain(right)) return;
        for (const Node* operand : {&left, &right}) {
            if (operand->kind != Kind::index || !rejects_none(node, Role::left)) continue;
            const auto [base, offset] = without_offset(operand->find(Role::key));
            const Variable* list = sole_variable((*operand)[Role::object]);
            if (list && sole_variable(*base) && operand->meaning.operands != Operands::sequences)
                learn({Says::within, sole_variable(*base), list, offset - operand->meaning.first_index, true});
        }
        const auto is_number = [&](const Node& side) {
            return side.kind == Kind::number || found.numeric.contains(&side);
        };
        const bool needs_numbers =
            takes_only_numbers(node) || (is_ordering(node.operation) && (is_number(left) || is_number(right)));
        if (needs_numbers) learn_numeric(left);
        if (needs_numbers && node.meaning.operands != Operands::appending) learn_numeric(right);
    }

    static bool is_plain(const Node& node) { return node.parts.empty() || Impact(node).is_pure(); }

    /// Learns from a condition that has just been found true.
    void assume(const Node& condition) {
        if (!is_plain(condition)) return;
        walk(condition, [&](const Node& node) {
            if (node.kind == Kind::binary && is_ordering(node.operation)) {
                learn_from_operands(node);
                const bool is_less = node.operation <= Operation::less_or_equal;
                const bool is_strict = node.operation == Operation::less || node.operation == Operation::greater;
                const auto [lower, offset] = without_offset(node.find(is_less ? Role::left : Role::right));
                learn_bounds(sole_variable(*lower), bounds_of(node[is_less ? Role::right : Role::left]), offset,
                             is_strict);
            }
            return node.operation == Operation::logical_and;
        });
    }

    /// What is learnt in code that may be skipped is forgotten after it. What it changes stays changed.
    template <class Visit>
    void apart(Visit visit_code) {
        const size_t before = facts_.size();
        visit_code();
        facts_.resize(before, {Says::numeric, nullptr});
    }

    void note_change(const Node& node) {
        const bool may_run_code =
            (may_write_elsewhere(node) && !measured(node)) || library_effect(node) == Does::call_back;
        calls_ += may_run_code ? 1 : 0;
        if (may_run_code || may_replace_a_row(node)) ++changes_[&any_rows_].replaced;
        const Node* target = is_expression(node.kind) || node.kind == Kind::block ? nullptr : node.find(Role::target);
        if (!target || !target->binding()) return;
        const auto [base, offset] = without_offset(node.kind == Kind::assign ? node.find(Role::value) : &node);
        for (const Candidate& candidate : target->binding()->candidates) {
            Changes& changes = changes_[candidate.variable];
            ++(sole_variable(*base) != candidate.variable ? changes.replaced
               : offset > 0                               ? changes.raised
                                                          : changes.lowered);
        }
    }

    void visit(const Node& node) {
        if (const Variable* variable = sole_variable(node); variable && !known(Says::numeric, variable).empty())
            found.numeric.insert(&node);
        if (node.kind == Kind::binary) return chain(node);
        if (node.kind == Kind::assign) return assignment(node);
        if (is_loop(node.kind)) return loop(node);
        if (is_callable(node.kind)) {
            auto outer = std::exchange(facts_, {});
            visit_parts(node);
            facts_ = std::move(outer);
        } else {
            visit_parts(node);
        }
        if (node.kind == Kind::index) check_range(node);
        note_change(node);
    }

    void visit_parts(const Node& node) {
        for (const Part& part : node.parts) {
            const bool may_be_skipped = part.role == Role::body || part.role == Role::clause ||
                                        part.role == Role::handler || node.kind == Kind::expect ||
                                        node.kind == Kind::match_case || node.kind == Kind::structure;
            if (!may_be_skipped) {
                visit(*part.node);
                for (auto [each, end] = sizes_.after.equal_range(part.node); each != end; ++each)
                    learn_extent(each->second);
                continue;
            }
            apart([&] {
                if (part.role == Role::body && node.find(Role::condition)) assume(node[Role::condition]);
                if (node.kind == Kind::try_catch) note_change(node);
                visit(*part.node);
            });
        }
    }

    void chain(const Node& top) {
        const auto spine = left_spine(top);
        visit((*spine.front())[Role::left]);
        for (const Node* node : spine) {
            if (is_arithmetic(node->operation) || is_comparison(node->operation)) {
                visit_right_operand(*node);
                learn_from_operands(*node);
                continue;
            }
            apart([&] {
                if (node->operation == Operation::logical_and && spine.size() < facts_searched)
                    assume((*node)[Role::left]);
                visit((*node)[Role::right]);
            });
        }
    }

    /// In `N * f(N - 1)`, the right operand shows what the left one was.
    void visit_right_operand(const Node& node) {
        const Variable* left = sole_variable(node[Role::left]);
        const Changes before = changes_[left];
        visit(node[Role::right]);
        if (left && !left->written_elsewhere && changes_[left] == before && !known(Says::numeric, left).empty())
            found.numeric.insert(&node[Role::left]);
    }

    bool is_within(const Node& index, const Variable* list) {
        return list && std::ranges::any_of(bounds_of(index[Role::key]), [&](const Fact& bound) {
                   return bound.list == list && bound.slack + index.meaning.first_index >=
                                                    (index.meaning.rounds_up && !bound.is_tight ? 1 : 0);
               });
    }

    void check_range(const Node& index) {
        const Node& object = index[Role::object];
        const Variable* table = object.kind == Kind::index ? sole_variable(object[Role::object]) : nullptr;
        const bool is_in_row = rows_of(table) && is_within(index, rows_of(table)) &&
                               (!ragged.contains(table) || is_within(object, &rows_.at(table).first_rows));
        if (is_in_row || sizes_.within.contains(&index) || is_within(index, sole_variable(object)))
            found.in_range.insert(&index);
    }

    const Variable* rows_of(const Variable* table) const {
        const auto found_rows = rows_.find(table);
        return found_rows == rows_.end() ? nullptr : &found_rows->second.shortest;
    }

    void learn_extent(const Extent& extent, bool grows = true) {
        const auto learn_last = [&](const Variable* list, Offset last) {
            learn({Says::within, last.variable, list, last.amount, !last.variable});
        };
        learn_last(extent.list, extent.last);
        if (!extent.last_column) return;
        Rows& rows = rows_[extent.list];
        rows.may_grow |= grows;
        learn_last(&rows.first_rows, extent.last);
        learn_last(&rows.shortest, {nullptr, -1});
        learn_last(&rows.shortest, *extent.last_column);
    }

    void learn_literal(const Variable& list, const Node& value) {
        const auto is_row = [](const Part& part) { return part.node->kind == Kind::list; };
        const auto last_of = [](const Node& items) { return Offset{nullptr, std::ssize(items.parts) - 1}; };
        Extent extent{&list, last_of(value), {}};
        if (!value.parts.empty() && std::ranges::all_of(value.parts, is_row))
            extent.last_column = last_of(
                *std::ranges::min(value.parts, {}, [](const Part& part) { return part.node->parts.size(); }).node);
        learn_extent(extent, value.meaning.grows);
    }

    /// An assignment to a cell makes a short row if there is none.
    void note_new_row(const Node& target) {
        const Node* row = target.kind == Kind::index ? target.find(Role::object) : nullptr;
        const Variable* table = row && row->kind == Kind::index ? sole_variable((*row)[Role::object]) : nullptr;
        if (rows_of(table) && rows_.at(table).may_grow && !found.in_range.contains(row)) ragged.insert(table);
    }

    /// Any list may be a table under another name. Only a cell of a table whose rows are still its own is surely no
    /// row.
    bool may_replace_a_row(const Node& node) {
        const Node* target = is_expression(node.kind) || node.kind == Kind::block ? nullptr : node.find(Role::target);
        if (!target || rows_.empty()) return false;
        if (target->kind != Kind::index)
            return std::ranges::any_of(candidates_of(*target),
                                       [&](const Candidate& each) { return rows_of(each.variable); });
        const Node& row = (*target)[Role::object];
        const Variable* rows = row.kind == Kind::index ? rows_of(sole_variable(row[Role::object])) : nullptr;
        return !rows || std::ranges::count(known(Says::within, nullptr), rows, &Fact::list) == 0;
    }

    void assignment(const Node& node) {
        const Node& target = node[Role::target];
        const Node& value = node[Role::value];
        if (!target.binding()) visit(target);
        note_new_row(target);
        visit(value);
        if (!target.binding() && !is_plain(value) && shrinks_) found.in_range.erase(&target);
        const auto bounds = bounds_of(value);
        for (auto each = positions_.lower_bound({sole_variable(target), nullptr});
             each != positions_.end() && each->first == sole_variable(target); ++each)
            if (std::ranges::none_of(bounds, [&](const Fact& bound) {
                    return bound.list == each->second && bound.slack >= 0 && bound.is_tight;
                }))
                refuted.insert(*each);
        const bool not_negative = is_not_negative(value);
        note_change(node);
        const Variable* variable = sole_variable(target);
        if (!variable) return;
        learn_bounds(variable, bounds);
        if (not_negative) learn({Says::not_negative, variable});
        if (value.kind == Kind::list) learn_literal(*variable, value);
    }

    void loop(const Node& node) {
        for (const Role once : {Role::start, Role::from, Role::value})
            if (const Node* part = node.find(once)) visit(*part);
        const auto start_bounds = node.kind == Kind::counted_loop ? bounds_of(node[Role::from]) : std::vector<Fact>();
        walk(node, [&](const Node& each) {
            if (&each == node.find(Role::start)) return false;
            note_change(each);
            return !is_callable(each.kind);
        });
        const bool tests_first = node.kind == Kind::while_loop || node.kind == Kind::for_loop;
        for (const Part& part : node.parts) {
            if (part.role == Role::start || part.role == Role::from || part.role == Role::value ||
                part.role == Role::target)
                continue;
            apart([&] {
                if (part.role == Role::body && tests_first && node.find(Role::condition)) assume(node[Role::condition]);
                if (part.role == Role::body && node.kind == Kind::counted_loop) assume_counted(node, start_bounds);
                visit(*part.node);
            });
        }
    }

    void assume_counted(const Node& loop, const std::vector<Fact>& start_bounds) {
        const Variable* counter = sole_variable(loop[Role::target]);
        const int64_t step = loop.find(Role::step) ? integer_literal(loop[Role::step]).value_or(0) : 1;
        if (step > 0 || is_not_negative(loop[Role::step])) learn_bounds(counter, bounds_of(loop[Role::to]));
        if (!counter || step == 0) return;
        const Impact body(loop[Role::body]);
        if (!body.spares(loop[Role::target])) return;
        if (step > 0 && is_not_negative(loop[Role::from]) && body.spares(loop[Role::from]))
            learn({Says::not_negative, counter});
        for (const Fact& bound : start_bounds)
            if (step < 0 && !shrinks_ && bound.list->scope && !body.assigned.contains(bound.list) &&
                !bound.list->written_elsewhere)
                learn_bounds(counter, {bound});
    }

    /// Lists that stand for the shortest row of a table, and for the rows that it had when that was measured.
    struct Rows {
        Variable shortest, first_rows;
        bool may_grow = false;
    };

    const KnownSizes& sizes_;
    const Positions& positions_;
    bool shrinks_ = false;
    std::map<const Variable*, Rows> rows_;
    Variable any_rows_;
    size_t calls_ = 0;
    std::vector<Fact> facts_;
    std::unordered_map<const Variable*, Changes> changes_;
};

} // namespace

Evidence gather_evidence(const Node& root, const KnownSizes& sizes) {
    Tables ragged;
    for (Positions positions = possible_positions(root);;) {
        Gatherer gatherer(root, sizes, positions, ragged);
        if (std::erase_if(positions, [&](const auto& each) { return gatherer.refuted.contains(each); }) == 0 &&
            gatherer.ragged == ragged)
            return std::move(gatherer.found);
        ragged = std::move(gatherer.ragged);
    }
}

bool takes_only_numbers(const Node& binary) {
    if (binary.meaning.operands == Operands::sequences &&
        (binary.operation == Operation::modulo || binary.operation == Operation::subtract))
        return binary.operation == Operation::subtract && binary[Role::right].kind == Kind::number;
    return (binary.operation >= Operation::divide && binary.operation <= Operation::power) ||
           (binary.operation == Operation::subtract && binary.meaning.operands != Operands::appending) ||
           (is_ordering(binary.operation) && binary[Role::right].kind == Kind::number);
}

bool rejects_none(const Node& parent, Role role) {
    if (parent.kind == Kind::index) return role == Role::object;
    if (parent.kind == Kind::attribute) return parent.text() != "equal" && parent.text() != "not_equal";
    if (parent.kind == Kind::call) return role == Role::callee;
    if (parent.kind == Kind::unary) return parent.operation == Operation::negate;
    if (parent.kind != Kind::binary) return measured(parent) != nullptr || role == Role::from || role == Role::to;
    const bool takes_anything =
        parent.operation == Operation::add ||
        (parent.operation == Operation::modulo && parent.meaning.operands == Operands::sequences) ||
        (parent.meaning.operands == Operands::appending && is_arithmetic(parent.operation));
    return (is_arithmetic(parent.operation) || is_ordering(parent.operation)) && !takes_anything;
}

} // namespace koine
