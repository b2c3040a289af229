#include "convert/inference/what_is_not_negative.hpp"
#include "convert/inference/tree_queries.hpp"

namespace koine {
namespace {

using Least = std::optional<int64_t>;
using LowerBounds = std::map<const Variable*, int64_t>;

LowerBounds common_to(LowerBounds one, const LowerBounds& other) {
    std::erase_if(one, [&](const auto& entry) { return !other.contains(entry.first); });
    for (auto& [variable, least] : one)
        least = std::min(least, other.at(variable));
    return one;
}

class SignFinder {
public:
    explicit SignFinder(Knowledge& knowledge) : knowledge_(knowledge) {}

    Least visit(const Node& node) {
        Least least = least_of(node);
        Known& known = knowledge_.nodes[&node];
        if (within(known.types, may_be::natural | may_be::boolean | may_be::none))
            least = std::max<int64_t>(least.value_or(0), 0);
        // An object could overload an operator in any way.
        if ((known.types & may_be::record) != 0) least.reset();
        known.is_never_negative = least >= 0;
        constexpr int64_t farthest = 1'000'000;
        return least < -farthest ? std::nullopt : Least(std::min(*least, farthest));
    }

private:
    Least least_of(const Node& node) {
        if (const auto constant = integer_literal(node)) return constant;
        if (node.kind == Kind::number) return 0;
        if (const Variable* variable = sole_variable(node))
            return bounds_.contains(variable) ? Least(bounds_.at(variable)) : std::nullopt;
        if (node.kind == Kind::binary && left_spine(node).size() < longest_chain) return of_binary(node);
        if (node.kind == Kind::assign) {
            visit(node[Role::target]);
            return assign(node[Role::target], visit(node[Role::value]));
        }
        if (node.kind == Kind::if_else)
            choose(node);
        else if (is_loop(node.kind))
            loop(node);
        else if (node.kind == Kind::block ||
                 (is_expression(node.kind) && !is_callable(node.kind) && node.kind != Kind::expect &&
                  node.kind != Kind::binary) ||
                 node.kind == Kind::return_value)
            for (const Part& part : node.parts)
                visit(*part.node);
        else
            apart(node);
        const bool is_size = is_library_call(node, "absolute") || is_library_call(node, "square_root");
        const bool keeps_sign = node.kind == Kind::library_call && node.parts.size() == 1 &&
                                (node.text() == "floor" || node.text() == "to_integer") &&
                                knowledge_.nodes[&node[Role::argument]].is_never_negative &&
                                within(knowledge_.nodes[&node[Role::argument]].types, may_be::number);
        return is_size || keeps_sign ? Least(0) : std::nullopt;
    }

    Least assign(const Node& target, Least least) {
        for (const Candidate& candidate : candidates_of(target))
            bounds_.erase(candidate.variable);
        if (const Variable* variable = sole_variable(target);
            variable && least && !variable->written_elsewhere && bounds_.size() < most_variables)
            bounds_[variable] = *least;
        return least;
    }

    void forget_assigned(const Node& code) {
        for (const Variable* variable : Impact(code).assigned)
            bounds_.erase(variable);
    }

    /// Its parts run in no known order, or at another time.
    void apart(const Node& node) {
        forget_assigned(node);
        const LowerBounds around = bounds_;
        for (const Part& part : node.kind == Kind::binary ? Parts() : node.parts) {
            bounds_ = is_callable(node.kind) ? LowerBounds() : around;
            visit(*part.node);
        }
        bounds_ = around;
    }

    Least of_binary(const Node& node) {
        const Least left = visit(node[Role::left]);
        if (!is_arithmetic(node.operation) && !is_comparison(node.operation)) {
            const LowerBounds skipped = bounds_;
            if (node.operation == Operation::logical_and || node.operation == Operation::logical_or)
                assume(node[Role::left], node.operation == Operation::logical_and);
            visit(node[Role::right]);
            bounds_ = common_to(bounds_, skipped);
            return std::nullopt;
        }
        const Least right = visit(node[Role::right]);
        const auto constant = integer_literal(node[Role::right]);
        switch (node.operation) {
        case Operation::add: return left && right ? Least(*left + *right) : std::nullopt;
        case Operation::subtract: return left && constant ? Least(*left - *constant) : std::nullopt;
        case Operation::modulo: return right >= 0 ? Least(0) : std::nullopt;
        default: return is_arithmetic(node.operation) && left >= 0 && right >= 0 ? Least(0) : std::nullopt;
        }
    }

    void assume(const Node& condition, bool truth) {
        if (condition.operation == Operation::logical_not) return assume(condition[Role::value], !truth);
        if (condition.kind != Kind::binary || left_spine(condition).size() >= longest_chain ||
            !Impact(condition).assigned.empty())
            return;
        if (condition.operation == (truth ? Operation::logical_and : Operation::logical_or)) {
            assume(condition[Role::left], truth);
            assume(condition[Role::right], truth);
        }
        const Node &left = condition[Role::left], &right = condition[Role::right];
        if (condition.operation == (truth ? Operation::not_equal : Operation::equal) && integer_literal(right) &&
            is_integer(left) && visit(left) == integer_literal(right))
            assign(left, *integer_literal(right) + 1);
        if (!is_ordering(condition.operation)) return;
        const bool left_is_larger = (condition.operation >= Operation::greater) == truth;
        const bool is_strict =
            (condition.operation == Operation::less || condition.operation == Operation::greater) == truth;
        const Node &larger = left_is_larger ? left : right, &smaller = left_is_larger ? right : left;
        const auto known = knowledge_.nodes[&smaller].is_never_negative ? Least(0) : std::nullopt;
        const Least least =
            integer_literal(smaller) || sole_variable(smaller) ? std::max(least_of(smaller), known) : known;
        if (least && sole_variable(larger) && (knowledge_.nodes[&larger].types & may_be::record) == 0)
            assign(larger, std::max<Least>(least_of(larger), *least + (is_strict && is_integer(larger) ? 1 : 0)));
    }

    bool is_integer(const Node& node) {
        return sole_variable(node) && within(knowledge_.nodes[&node].types, may_be::integer);
    }

    void choose(const Node& choice) {
        std::optional<LowerBounds> after;
        const auto arm = [&](const Node& clause) {
            const Node* condition = clause.find(Role::condition);
            if (condition) visit(*condition);
            const LowerBounds before = bounds_;
            if (condition) assume(*condition, true);
            visit(clause[Role::body]);
            if (!always_leaves(clause[Role::body])) after = after ? common_to(*after, bounds_) : bounds_;
            bounds_ = before;
            if (condition) assume(*condition, false);
            return condition == nullptr;
        };
        bool is_complete = arm(choice);
        for (const Node* clause : choice.all(Role::clause))
            is_complete = arm(*clause);
        if (after) bounds_ = is_complete ? *after : common_to(*after, bounds_);
    }

    /// The least value of a loop's variable, as each pass begins.
    Least first_of(const Node& loop) {
        if (loop.kind == Kind::counted_loop) {
            const int64_t step = loop.find(Role::step) ? integer_literal(loop[Role::step]).value_or(0) : 1;
            const Least from = visit(loop[Role::from]);
            forget_assigned(loop);
            return step == 0 || !Impact(loop[Role::body]).spares(loop[Role::target]) ? std::nullopt
                   : step > 0                                                        ? from
                                                                                     : visit(loop[Role::to]);
        }
        const Node& collection = loop[Role::value];
        visit(collection);
        const auto bounds = is_library_call(collection, "span") && Impact(collection).is_pure()
                                ? collection.all(Role::argument)
                                : std::vector<Node*>();
        const int64_t step = bounds.size() > 2 ? integer_literal(*bounds[2]).value_or(0) : 1;
        if (bounds.size() < 2 || step == 0) return std::nullopt;
        const Least end = visit(*bounds[step > 0 ? 0 : 1]);
        return end && step < 0 && within(knowledge_.nodes[&loop[Role::target]].types, may_be::integer) ? *end + 1 : end;
    }

    /// Tries whether each pass keeps the bounds that the loop begins with, and gives up those that it does not.
    void loop(const Node& node) {
        if (const Node* start = node.find(Role::start)) visit(*start);
        const Least first = node.find(Role::target) ? first_of(node) : std::nullopt;
        auto& body = const_cast<Node&>(node[Role::body]);
        constexpr int deepest_tried = 3;
        if (++depth_ > deepest_tried || !jumps_in(body, Kind::continue_loop).empty()) forget_assigned(node);
        const bool tests_first =
            node.kind == Kind::while_loop || node.kind == Kind::for_loop || node.kind == Kind::until_loop;
        for (LowerBounds kept = bounds_;; bounds_ = kept) {
            if (const Node* condition = tests_first ? node.find(Role::condition) : nullptr) {
                visit(*condition);
                assume(*condition, node.kind != Kind::until_loop);
            }
            if (const Node* target = node.find(Role::target)) assign(*target, first);
            visit(body);
            if (!jumps_in(body, Kind::continue_loop).empty()) bounds_ = kept;
            for (const Part& part : node.parts)
                if (part.role == Role::step || part.role == Role::to || (part.role == Role::condition && !tests_first))
                    visit(*part.node);
            if (std::erase_if(kept, [&](const auto& entry) {
                    return !bounds_.contains(entry.first) || bounds_.at(entry.first) < entry.second;
                }) == 0) {
                bounds_ = kept;
                break;
            }
        }
        --depth_;
        if (node.find(Role::target) || !jumps_in(body, Kind::break_loop).empty()) forget_assigned(node);
    }

    static constexpr size_t longest_chain = 50, most_variables = 32;
    Knowledge& knowledge_;
    LowerBounds bounds_;
    int depth_ = 0;
};

} // namespace

void find_signs(const Node& root, Knowledge& knowledge) {
    SignFinder(knowledge).visit(root);
}

} // namespace koine
