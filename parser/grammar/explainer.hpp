// Looks at the place where a parse failed. The work is split by what went wrong: symbol_errors.cpp (the wrong
// punctuation), block_errors.cpp (what opens and closes),
// habit_errors.cpp (what beginners bring from elsewhere) and syntax_error.cpp (words, and all the rest).
#pragma once

#include "parser/grammar/grammar.hpp"
#include "parser/grammar/parse_state.hpp"

#include <algorithm>

namespace koine {

class Explainer {
public:
    Explainer(const ParseState& state, const Vocabulary& vocabulary, const Grammar& grammar)
        : tokens_(state.tokens), expected_(state.expectations()), ended_(state.ended_by_indentation),
          vocabulary_(vocabulary), grammar_(grammar), at_(state.farthest_failure()), line_(tokens_.first_on_line(at_)) {
    }

    Diagnostic explain() const;

private:
    using What = Expectation::What;
    using Diagnosis = std::optional<Diagnostic>;

    Span span_of(uint32_t token) const { return tokens_.span(token, token + 1); }
    bool wants(What what) const { return std::ranges::count(expected_, what, &Expectation::what) > 0; }
    bool is_word(uint32_t token) const { return tokens_[token].type == Token::Type::word; }
    Span found() const;
    const Expectation* open_form() const;
    uint32_t failing_line() const;
    Diagnosis reserved_word() const;
    std::optional<std::pair<Span, std::string>> near_miss(uint32_t first,
                                                          const std::vector<std::string>& phrases) const;
    std::vector<std::string> phrases_of(const std::string& keyword) const;
    static Diagnostic misspelt(const std::pair<Span, std::string>& miss);
    bool is_other_assignment(const Terminal& terminal) const;
    Alternatives wanted() const;
    Diagnosis misspelt_keyword(uint32_t line) const;
    Diagnosis unknown_instruction() const;
    std::optional<Message> shape_hint(uint32_t line) const;
    Diagnostic unexpected() const;

    Diagnosis needless_comma() const;
    Diagnosis decimal_comma() const;
    Diagnosis wrong_update() const;
    Diagnosis reversed_operator() const;
    bool holds_semicolon(uint32_t bracket) const;
    Diagnosis bracketed_head() const;
    Diagnosis wrong_equals_sign() const;

    Diagnosis misspelt_closer() const;
    uint32_t opener_by_indentation(const Expectation& open) const;
    uint32_t word_opener_by_indentation(const Expectation& open) const;
    bool is_closed_later(uint32_t first) const;
    Diagnosis unclosed() const;
    bool wants_only_assignment() const;
    Diagnosis stray_closer() const;
    Diagnosis indentation() const;
    Diagnosis closer_against_indentation() const;

    bool starts(std::string_view construct, uint32_t token) const;
    std::string text_of(uint32_t first, uint32_t end) const { return std::string(tokens_.span(first, end).text()); }
    std::optional<Message> habit_hint() const;
    Diagnosis else_with_condition() const;
    Diagnosis wrong_quotes() const;
    Diagnosis doubled_sign() const;
    Diagnosis several_at_once() const;

    const TokenList& tokens_;
    const std::vector<Expectation>& expected_;
    const std::vector<ParseState::EndedBlock>& ended_;
    const Vocabulary& vocabulary_;
    const Grammar& grammar_;
    uint32_t at_;
    uint32_t line_;
};

} // namespace koine
