#include "parser/lower/linear_form.hpp"

#include <algorithm>

namespace koine {

std::optional<int64_t> small_integer(const Node& node) {
    constexpr size_t most_digits = 15;
    const bool is_negative = node.kind == Kind::unary && node.operation == Operation::negate;
    const Node& digits = is_negative ? node[Role::value] : node;
    if (digits.kind != Kind::number || digits.text().size() > most_digits ||
        digits.text().find_first_of(".eE") != std::string::npos)
        return std::nullopt;
    return std::stoll(digits.text()) * (is_negative ? -1 : 1);
}

LinearForm& LinearForm::add(Node& value, int sign) {
    constexpr size_t longest_sum = 8;
    const bool is_sum =
        value.kind == Kind::binary && (value.operation == Operation::add || value.operation == Operation::subtract);
    if (const auto number = small_integer(value)) {
        constant += sign * *number;
    } else if (is_sum && left_spine(value).size() < longest_sum) {
        add(value[Role::left], sign).add(value[Role::right], value.operation == Operation::add ? sign : -sign);
    } else {
        const auto opposite = std::ranges::find_if(terms, [&](const Term& term) {
            return term.sign == -sign && value.kind == Kind::name && term.node->kind == Kind::name &&
                   term.node->text() == value.text();
        });
        if (opposite == terms.end())
            terms.push_back({sign, &value});
        else
            terms.erase(opposite);
    }
    return *this;
}

Node& LinearForm::written(const MakeNumber& number, const MakeBinary& binary) const {
    const bool constant_leads = terms.empty() || terms.front().sign < 0;
    Node* sum = constant_leads ? &number(constant) : nullptr;
    for (const auto& [sign, node] : terms)
        sum = sum ? &binary(sign > 0 ? Operation::add : Operation::subtract, *sum, *node) : node;
    if (constant_leads || constant == 0) return *sum;
    return binary(constant > 0 ? Operation::add : Operation::subtract, *sum, number(std::abs(constant)));
}

} // namespace koine
