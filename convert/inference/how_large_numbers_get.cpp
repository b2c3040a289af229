// Whether an integer may outgrow a decimal: by growing without a bound that shows, or by the bounds that do.

#include "convert/inference/tree_queries.hpp"
#include "convert/inference/what_flows_where.hpp"
#include "parser/source/decimal.hpp"

#include <cmath>

namespace koine {
namespace {

constexpr double exact_digits = 15, too_many_digits = exact_digits + 1;
/// What adding up in a loop is taken to add.
constexpr double digits_of_turns = 6;

bool is_decimal_literal(const Node& node) {
    return node.kind == Kind::number && node.text().find_first_of(".eE") != std::string::npos;
}

struct Arithmetic {
    Operation operation;
    const Node &left, &right;

    bool divides_whole() const { return operation >= Operation::divide_flooring && operation <= Operation::remainder; }
};

/// By an operator, or by the library's function for it.
std::optional<Arithmetic> arithmetic_of(const Node& node) {
    const auto operation = node.kind == Kind::library_call ? find_operation(node.text()) : node.operation;
    if ((node.kind != Kind::binary && node.kind != Kind::library_call) || node.parts.size() < 2 || !operation ||
        !is_arithmetic(*operation))
        return {};
    return Arithmetic{*operation, *node.parts[0].node, *node.parts[1].node};
}

/// A text counts too, since it may be read as a number.
double digits_of_literal(const Node& node) {
    if (node.kind == Kind::text)
        return static_cast<double>(
            std::ranges::count_if(node.text(), [](char each) { return each >= '0' && each <= '9'; }));
    if (node.kind != Kind::number) return 0;
    return std::log10(std::max(1.0, std::abs(read_decimal(node.text()).value_or(HUGE_VAL))));
}

double digits_of_result(const Arithmetic& sum, bool gives_text, double left, double right) {
    switch (sum.operation) {
    case Operation::add: return gives_text ? left + right + 1 : std::max(left, right);
    case Operation::multiply: return gives_text ? too_many_digits : left + right;
    case Operation::power: return left * std::pow(10, right);
    case Operation::modulo:
    case Operation::remainder: return right;
    default: return sum.divides_whole() || sum.operation == Operation::divide ? left : std::max(left, right);
    }
}

} // namespace

bool Flows::feeds(Place target, const Node& value) {
    return target &&
           std::ranges::any_of(sources_of(value), [&](Place source) { return reached_from(target).contains(source); });
}

/// A product that feeds itself, a sum of two that do, a high power, or a long literal.
bool Flows::grows_fast(const Node& value, Place target) {
    bool grows = false;
    walk(value, [&](const Node& node) {
        constexpr size_t longest_safe = 8;
        grows |= is_library_call(node, "product") ||
                 (node.kind == Kind::number && node.text().size() > longest_safe && !is_decimal_literal(node));
        const auto sum = arithmetic_of(node);
        if (!sum || is_decimal_literal(sum->left) || is_decimal_literal(sum->right)) return passes_on(node);
        const bool is_halved = sum->divides_whole() && integer_literal(sum->right).value_or(0) > 1 &&
                               sum->left.operation == Operation::add;
        if (is_halved && sole_variable(sum->left[Role::left]) && sole_variable(sum->left[Role::right])) return false;
        grows |= sum->operation == Operation::power && integer_literal(sum->right).value_or(4) > 3;
        grows |= sum->operation == Operation::multiply && (feeds(target, sum->left) || feeds(target, sum->right));
        grows |= sum->operation == Operation::add && feeds(target, sum->right) && feeds(target, sum->left);
        return !grows && passes_on(node);
    });
    return grows;
}

/// By the literals that it is made from.
double Flows::digits_of(const Node& value, Place target) {
    std::vector<const Node*> nodes;
    walk(value, [&](const Node& node) {
        nodes.push_back(&node);
        return passes_on(node);
    });
    std::unordered_map<const Node*, double> digits;
    std::for_each(nodes.rbegin(), nodes.rend(), [&](const Node* node) {
        double most = method_of(*node) == "join" ? too_many_digits : digits_of_literal(*node);
        if (const auto sum = arithmetic_of(*node)) {
            const TypeSet types = knowledge_.nodes[node].types;
            const double left = digits[&sum->left], right = digits[&sum->right];
            most = digits_of_result(*sum, types == may_be::text, left, right);
            const bool adds_up = node == &value && sum->operation == Operation::add && (types & may_be::number) != 0;
            if (adds_up && feeds(target, sum->left) != feeds(target, sum->right))
                most = std::max(most, (feeds(target, sum->left) ? right : left) + digits_of_turns);
        } else if (passes_on(*node)) {
            for (const Part& part : node->parts)
                most = std::max(most, digits[part.node]);
        } else {
            for (const Place source : sources_of(*node))
                most = std::max(most, digits_[source]);
        }
        digits[node] = std::min(most, too_many_digits);
    });
    return digits[&value];
}

/// What still grows after some rounds may grow for ever.
void Flows::count_digits() {
    constexpr int patience = 8;
    bool has_grown = true;
    for (int round = 0; std::exchange(has_grown, false); ++round)
        for (const auto* values : {&edges_, &given_})
            for (const auto& [target, value] : *values)
                if (const double digits = digits_of(*value, target); digits > digits_[target]) {
                    digits_[target] = round < patience ? digits : too_many_digits;
                    has_grown = true;
                }
}

bool Flows::may_be_huge(const Node& value) {
    if (given_.size() > most_followed) return true;
    if (!huge_) {
        huge_.emplace();
        for (const auto& [target, given] : given_)
            if (!huge_->contains(target) && grows_fast(*given, target))
                huge_->insert(reached_from(target).begin(), reached_from(target).end());
        count_digits();
    }
    return grows_fast(value, nullptr) ||
           std::ranges::any_of(sources_of(value), [&](Place source) { return huge_->contains(source); }) ||
           (knowledge_.nodes[&value].types != may_be::decimal && digits_of(value, nullptr) > exact_digits);
}

} // namespace koine
