// What beginners bring from everyday writing, from maths and from other languages, and what to type instead.
#include "parser/grammar/explainer.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

bool Explainer::starts(std::string_view construct, uint32_t token) const {
    return std::ranges::any_of(vocabulary_.dialect().own_forms, [&](const Form& form) {
        return form.name.starts_with(construct) && form.starts_with_word() &&
               Terminal::start_of(vocabulary_.keyword(form.elements.front().text)).match(tokens_, token) > token;
    });
}

Explainer::Diagnosis Explainer::else_with_condition() const {
    uint32_t word = line_;
    for (uint32_t token = line_; token + 1 < at_; ++token)
        if (tokens_[token].is('}')) word = token + 1;
    const auto& forms = vocabulary_.dialect().own_forms;
    const auto else_if = std::ranges::find(forms, "else_if", &Form::name);
    if (else_if == forms.end() || !else_if->starts_with_word() || !starts("else", word) || starts("else_if", word) ||
        at_ < word + 2)
        return {};
    bool ends_head = tokens_[at_].is('{') || tokens_[at_].is(':');
    for_each_terminal(else_if->elements, [&](const Element& element) {
        ends_head |= element.type == Element::Type::word &&
                     Terminal::word(vocabulary_.keyword(element.text)).match(tokens_, at_) > at_;
    });
    if (!ends_head) return {};
    return Diagnostic{
        Message("syntax.else_with_condition").with("found", tokens_.spelling(word)), span_of(word),
        Message("hint.write_instead").with("text", vocabulary_.written_keyword(else_if->elements.front().text))};
}

/// Two commas, or an accent, where a text should begin.
Explainer::Diagnosis Explainer::wrong_quotes() const {
    const bool is_commas =
        tokens_[at_].is(',') && tokens_[at_ + 1].is(',') && !tokens_[at_ + 1].space_before && tokens_[at_].space_before;
    const auto& quotes = vocabulary_.dialect().lexicon.quotes;
    if ((!is_commas && !tokens_[at_].is(U'´') && !tokens_[at_].is('`')) || quotes.empty()) return {};
    const Span found = tokens_.span(at_, at_ + (is_commas ? 2 : 1));
    return Diagnostic{Message("syntax.not_a_quote").with("found", found.text()), found,
                      Message("hint.quote_with").with("mark", quotes.front().first)};
}

/// `i++` and `i--`.
Explainer::Diagnosis Explainer::doubled_sign() const {
    const std::string assigns = vocabulary_.dialect().assignment_symbol();
    if (at_ < 3 || assigns.empty() || !(tokens_[at_].starts_line || tokens_[at_].is(';') || tokens_[at_].is(')')) ||
        !is_word(at_ - 3))
        return {};
    const std::string signs = text_of(at_ - 2, at_);
    if (signs != "++" && signs != "--") return {};
    const std::string name = text_of(at_ - 3, at_ - 2);
    return Diagnostic{
        Message("syntax.no_such_operator").with("found", signs), tokens_.span(at_ - 2, at_),
        Message("hint.write_instead").with("text", name + " " + assigns + " " + name + " " + signs.front() + " 1")};
}

/// `a, b = b, a`, and a pair in round brackets.
Explainer::Diagnosis Explainer::several_at_once() const {
    const Dialect& dialect = vocabulary_.dialect();
    if (!tokens_[at_].is(',') || tokens_[at_].starts_line) return {};
    const uint32_t end = tokens_.first_on_next_line(at_);
    const std::string assigns = dialect.assignment_symbol();
    if (!assigns.empty() && wants(What::line_end) && !starts("", line_) &&
        text_of(line_, at_).find(assigns) == std::string::npos && text_of(at_, end).find(assigns) != std::string::npos)
        return Diagnostic{Message("syntax.several_targets"), span_of(at_),
                          Message("hint.several_targets").with("assign", assigns)};

    const Expectation* open = open_form();
    const auto is_group = [&](uint32_t bracket) {
        return tokens_[bracket].is('(') &&
               (tokens_[bracket].space_before || tokens_[bracket - 1].type == Token::Type::symbol);
    };
    if (!open || !is_group(open->form_start) || !tokens_[end - 1].is(')') || !dialect.has_own_form("list") ||
        wants(What::value) || decimal_comma())
        return {};
    return Diagnostic{Message("syntax.pair_in_brackets"), span_of(at_),
                      Message("hint.write_instead").with("text", "[" + text_of(open->form_start + 1, end - 1) + "]")};
}

/// For something that stands where it does not fit.
std::optional<Message> Explainer::habit_hint() const {
    if (at_ == line_) return {};
    const Token previous = tokens_[at_ - 1];
    const bool is_between_values =
        tokens_[at_].is(':') && (wants(What::line_end) || open_form()) &&
        (previous.type != Token::Type::symbol || previous.closes_bracket()) && !tokens_[at_ + 1].starts_line &&
        (previous.id == 0 || !is_word(at_ - 1)) &&
        (tokens_[at_ + 1].type == Token::Type::number || (tokens_[at_].space_before && !tokens_[at_ + 1].is('=')));
    if (is_between_values) return Message("hint.divide_with").with("sign", "/");

    const uint32_t end = tokens_.first_on_next_line(at_);
    const std::string word = text_of(at_ - 1, at_);
    const std::string function = is_word(at_ - 1) && (tokens_[at_].type == Token::Type::text ||
                                                      (tokens_[at_].type != Token::Type::symbol && at_ - 1 > line_))
                                     ? vocabulary_.find_function(word)
                                     : "";
    const std::string call = word + "(" + text_of(at_, at_ + 1) + ")";
    if (function == "read_value" && tokens_[at_].type == Token::Type::text)
        return Message("hint.write_instead")
            .with("text", "… " + vocabulary_.dialect().assignment_symbol() + " " + call);
    if (!function.empty() && at_ - 1 > line_) return Message("hint.write_instead").with("text", call);

    const bool is_sentence =
        is_word(at_) && is_word(at_ - 1) && at_ - 1 > line_ && (starts("print", line_) || starts("write", line_));
    if (!is_sentence || text_of(line_, end).find('"') != std::string::npos) return {};
    return Message("hint.text_needs_quotes");
}

} // namespace koine
