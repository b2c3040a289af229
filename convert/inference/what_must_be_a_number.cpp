#include "convert/inference/what_must_be_a_number.hpp"

#include "convert/inference/tree_queries.hpp"
#include "convert/inference/what_has_been_shown.hpp"

#include <span>

namespace koine {
namespace {

/// Keeps a long program linear.
constexpr int statements_followed = 8;

/// The variable of `V = 1`, `V = 0 OR V = 1` or `V != 1`, as `comparison` says.
const Variable* tested_variable(const Node& condition, Operation comparison) {
    if (condition.kind != Kind::binary) return nullptr;
    const Node& left = condition[Role::left];
    const Node& right = condition[Role::right];
    if (condition.operation == comparison) return right.kind == Kind::number ? sole_variable(left) : nullptr;
    if (condition.operation != Operation::logical_or || is_logical(left.operation)) return nullptr;
    const Variable* variable = tested_variable(left, comparison);
    return variable == tested_variable(right, comparison) ? variable : nullptr;
}

/// Follows the run in which a variable holds no number.
class Doom {
public:
    explicit Doom(const Variable& variable) : variable_(&variable) {}

    bool awaits(std::span<const Part> statements) {
        if (statements.empty() || ++followed_ > statements_followed) return false;
        const Node& next = *statements.front().node;
        if (next.kind == Kind::while_loop)
            return tested_variable(next[Role::condition], Operation::not_equal) == variable_
                       ? awaits(next[Role::body].parts)
                       : fails(next[Role::condition]);
        if (next.kind == Kind::if_else) return awaits_in_choice(next, statements.subspan(1));
        if (next.kind != Kind::assign && next.kind != Kind::return_value && !is_expression(next.kind)) return false;
        for (const Part& part : next.parts)
            if (!is_expression(next.kind) && !is_straight(*part.node)) return false;
        if (is_expression(next.kind) ? fails(next) : next.find(Role::value) && fails(next[Role::value])) return true;
        return next.kind == Kind::assign && !Impact(next).assigned.contains(variable_) && awaits(statements.subspan(1));
    }

private:
    bool awaits_in_choice(const Node& choice, std::span<const Part> rest) {
        if (tested_variable(choice[Role::condition], Operation::equal) != variable_)
            return fails(choice[Role::condition]);
        for (const Node* arm : choice.all(Role::clause)) {
            if (arm->kind == Kind::otherwise) return awaits((*arm)[Role::body].parts);
            const Node& condition = (*arm)[Role::condition];
            if (tested_variable(condition, Operation::equal) != variable_) return fails(condition);
        }
        return awaits(rest);
    }

    /// All of it is worked out, and it changes no variable.
    static bool is_straight(const Node& code) {
        return !contains(code, [](const Node& node) {
            return (!is_expression(node.kind) && node.kind != Kind::label) || node.kind == Kind::function ||
                   node.kind == Kind::value_of || node.kind == Kind::expect || is_logical(node.operation) ||
                   node.operation == Operation::bitwise_and || node.operation == Operation::bitwise_or;
        });
    }

    bool fails(const Node& expression) const {
        return is_straight(expression) && contains(expression, [&](const Node& node) {
                   return node.kind == Kind::binary && takes_only_numbers(node) &&
                          (sole_variable(node[Role::left]) == variable_ ||
                           (sole_variable(node[Role::right]) == variable_ &&
                            node.meaning.operands != Operands::appending));
               });
    }

    const Variable* variable_;
    int followed_ = 0;
};

} // namespace

NodeSet foresee_numbers(const Node& root) {
    NodeSet names;
    walk(root, [&](const Node& block) {
        for (size_t index = 0; block.kind == Kind::block && index < block.parts.size(); ++index) {
            const Node& statement = *block.parts[index].node;
            if (statement.kind != Kind::if_else && statement.kind != Kind::while_loop) continue;
            const Node& condition = statement[Role::condition];
            const Variable* variable =
                tested_variable(condition, statement.kind == Kind::if_else ? Operation::equal : Operation::not_equal);
            if (!variable || variable->written_elsewhere ||
                !Doom(*variable).awaits(std::span(block.parts).subspan(index)))
                continue;
            walk(Impact(statement).assigned.contains(variable) ? condition : statement, [&](const Node& node) {
                if (sole_variable(node) == variable) names.insert(&node);
                return !is_callable(node.kind);
            });
        }
        return true;
    });
    return names;
}

} // namespace koine
