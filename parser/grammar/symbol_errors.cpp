// Punctuation as another dialect, or everyday writing, has it.
#include "parser/grammar/explainer.hpp"
#include "parser/locale/sketch.hpp"

#include <algorithm>

namespace koine {

/// Only where spaces separate the items of a bracket can either another item or the closer follow an item.
Explainer::Diagnosis Explainer::needless_comma() const {
    if (!tokens_[at_].is(',') || !open_form() || wants(What::statement) || !(wants(What::value) || wants(What::name)))
        return {};
    if (tokens_[at_ - 1].type == Token::Type::symbol && !tokens_[at_ - 1].closes_bracket()) return {};
    return Diagnostic{Message("syntax.needless_comma"), span_of(at_), Message("hint.space_for_comma")};
}

Explainer::Diagnosis Explainer::decimal_comma() const {
    if (at_ == 0 || !tokens_[at_].is(',') || tokens_[at_].space_before || tokens_[at_ + 1].space_before ||
        tokens_[at_ - 1].type != Token::Type::number || tokens_[at_ + 1].type != Token::Type::number)
        return {};
    const auto meant = std::string(tokens_.spelling(at_ - 1)) + "." + std::string(tokens_.spelling(at_ + 1));
    return Diagnostic{Message("syntax.decimal_comma"), tokens_.span(at_ - 1, at_ + 2),
                      Message("hint.write_instead").with("text", meant)};
}

/// `+=` where the dialect updates a variable in some other way.
Explainer::Diagnosis Explainer::wrong_update() const {
    const Dialect& dialect = vocabulary_.dialect();
    for (const auto& [operation, symbol] : dialect.arithmetic_symbols()) {
        if (found().text() != symbol + "=" || !is_word(line_)) continue;
        const std::string name(tokens_.spelling(line_));
        std::string meant = name + " " + vocabulary_.dialect().assignment_symbol() + " " + name + " " + symbol + " …";
        for (const Form& form : dialect.own_forms)
            if (form.has_operator_hole() && form.with_operator(symbol).size() == 3)
                meant = form.with_operator(symbol)[1].text;
        if (meant == found().text()) return {};
        return Diagnostic{Message("syntax.no_such_operator").with("found", found().text()), found(),
                          Message("hint.write_instead").with("text", meant)};
    }
    return {};
}

/// `=>` for `>=`.
Explainer::Diagnosis Explainer::reversed_operator() const {
    const auto typed = found().text();
    const std::string reversed(typed.rbegin(), typed.rend());
    const auto is_operator = [&](std::string_view symbol) {
        return std::ranges::any_of(vocabulary_.dialect().operators, [&](const OperatorLevel& level) {
            return std::ranges::any_of(level.operators,
                                       [&](const Operator& op) { return op.spelling.is_symbol(symbol); });
        });
    };
    if (is_operator(typed) || !is_operator(reversed)) return {};
    return Diagnostic{Message("syntax.no_such_operator").with("found", typed), found(),
                      Message("hint.write_instead").with("text", reversed)};
}

bool Explainer::holds_semicolon(uint32_t bracket) const {
    int depth = 1;
    for (uint32_t token = bracket + 1; depth > 0 && !tokens_[token].starts_line; ++token) {
        if (depth == 1 && tokens_[token].is(';')) return true;
        depth += (tokens_[token].is('(') ? 1 : 0) - (tokens_[token].is(')') ? 1 : 0);
    }
    return false;
}

/// `for (a; b; c)` where the dialect has no brackets there, so that the parser took them for those of a value.
Explainer::Diagnosis Explainer::bracketed_head() const {
    for (const Form& form : vocabulary_.dialect().own_forms) {
        const auto& elements = form.elements;
        if (!form.starts_with_word() ||
            std::ranges::none_of(elements, [](const Element& each) { return each.is_symbol(";"); }) ||
            elements[1].is_symbol("("))
            continue;
        const auto bracket = Terminal::word(vocabulary_.keyword(elements.front().text)).match(tokens_, line_);
        if (bracket > line_ && tokens_[*bracket].is('(') && holds_semicolon(*bracket))
            return Diagnostic{Message("syntax.bracketed_head").with("found", tokens_.span(line_, *bracket).text()),
                              span_of(*bracket), how_to_write(tokens_.spelling(line_), vocabulary_)};
    }
    return {};
}

Explainer::Diagnosis Explainer::wrong_equals_sign() const {
    const std::string assigns = vocabulary_.dialect().assignment_symbol();
    const auto typed = found().text();
    std::vector<std::string> compare;
    for (const auto& level : vocabulary_.dialect().operators)
        for (const Operator& op : level.operators)
            if (op.operation == Operation::equal && op.spelling.type == Element::Type::symbol)
                compare.push_back(op.spelling.text);
    if (compare.empty() || assigns.empty() || std::ranges::count(compare, typed) > 0) return {};
    if (typed != assigns && typed != "==" && typed != "===") return {};
    if (wants(What::statement) || (typed == assigns && wants(What::value))) return {};
    return Diagnostic{Message("syntax.not_a_comparison").with("found", typed), found(),
                      Message("hint.compare_with").with("compare", compare.front()).with("assign", assigns)};
}

} // namespace koine
