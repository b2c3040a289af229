#include "parser/grammar/syntax_error.hpp"

#include "parser/grammar/explainer.hpp"
#include "parser/locale/sketch.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

Diagnostic Explainer::explain() const {
    if (tokens_[at_].type == Token::Type::error) return tokens_.problems[tokens_[at_].id];
    for (const auto diagnose :
         {&Explainer::closer_against_indentation, &Explainer::else_with_condition, &Explainer::wrong_quotes,
          &Explainer::doubled_sign, &Explainer::several_at_once, &Explainer::needless_comma, &Explainer::decimal_comma,
          &Explainer::reserved_word, &Explainer::wrong_update, &Explainer::reversed_operator,
          &Explainer::bracketed_head, &Explainer::wrong_equals_sign, &Explainer::misspelt_closer, &Explainer::unclosed,
          &Explainer::stray_closer, &Explainer::indentation})
        if (auto diagnostic = (this->*diagnose)()) return *diagnostic;
    return unexpected();
}

/// Punctuation that touches is quoted whole, although each mark is a token.
Span Explainer::found() const {
    const auto joins = [&](uint32_t token) {
        return tokens_[token].type == Token::Type::symbol &&
               std::u32string_view(U"()[]{},;").find(tokens_[token].id) == std::u32string_view::npos;
    };
    uint32_t first = at_;
    uint32_t end = at_ + 1;
    while (joins(first) && !tokens_[first].space_before && joins(first - 1))
        --first;
    while (joins(at_) && joins(end) && !tokens_[end].space_before)
        ++end;
    return tokens_.span(first, end);
}

/// The closer of the innermost block or bracket that was still open.
const Expectation* Explainer::open_form() const {
    const Expectation* innermost = nullptr;
    for (const Expectation& each : expected_)
        if (each.terminal && each.terminal->closes && each.is_needed &&
            (!innermost || each.form_start > innermost->form_start))
            innermost = &each;
    return innermost;
}

/// The line that is at fault: the one before, if that stopped too early.
uint32_t Explainer::failing_line() const {
    const bool ran_out = tokens_[at_].starts_line && at_ > 0 && !wants(What::statement);
    return ran_out ? tokens_.first_on_line(at_ - 1) : line_;
}

Explainer::Diagnosis Explainer::reserved_word() const {
    const auto is_reserved = [&](uint32_t token) {
        return is_word(token) && vocabulary_.is_reserved(tokens_[token].id);
    };
    uint32_t word = at_;
    if (at_ > 0 && is_reserved(at_ - 1) && found().text() == vocabulary_.dialect().assignment_symbol())
        word = at_ - 1;
    else if (!is_reserved(at_) || tokens_[at_].starts_line || !(wants(What::name) || wants(What::value)))
        return {};
    return Diagnostic{Message("syntax.reserved").with("name", tokens_.spelling(word)), span_of(word),
                      Message("hint.other_name")};
}

/// The words from `first` on, one more each time, as far as a keyword phrase could reach.
std::optional<std::pair<Span, std::string>> Explainer::near_miss(uint32_t first,
                                                                 const std::vector<std::string>& phrases) const {
    constexpr uint32_t longest_phrase = 3;
    uint32_t end = first;
    while (is_word(end) && end - first < longest_phrase && (end == first || !tokens_[end].starts_line))
        ++end;
    for (; end > first; --end) {
        const Span typed = tokens_.span(first, end);
        const auto same = [&](const std::string& phrase) {
            return vocabulary_.dialect().syntax.keywords_ignore_case ? fold_case(phrase) == fold_case(typed.text())
                                                                     : phrase == typed.text();
        };
        if (std::ranges::any_of(phrases, same)) return {};
        std::vector<std::string> as_long;
        std::ranges::copy_if(phrases, std::back_inserter(as_long),
                             [&](const auto& phrase) { return split_words(phrase).size() >= end - first; });
        if (auto meant = closest_word(typed.text(), as_long)) return std::pair(typed, *meant);
    }
    return {};
}

std::vector<std::string> Explainer::phrases_of(const std::string& keyword) const {
    std::vector<std::string> phrases;
    for (const Phrase& phrase : vocabulary_.keyword(keyword).phrases)
        phrases.push_back(phrase.text.substr(0, phrase.text.find(" ...")));
    return phrases;
}

Diagnostic Explainer::misspelt(const std::pair<Span, std::string>& miss) {
    return {Message("syntax.misspelt_keyword").with("found", miss.first.text()), miss.first,
            Message("hint.did_you_mean").with("name", miss.second)};
}

/// Where `=` would do, listing `+=`, `++` and the like only buries it.
bool Explainer::is_other_assignment(const Terminal& terminal) const {
    const std::string assigns = vocabulary_.dialect().assignment_symbol();
    const auto is_assignment = [&](const Expectation& each) {
        return each.terminal && each.terminal->shown == assigns;
    };
    return terminal.type == Token::Type::symbol && terminal.shown.size() > 1 && terminal.shown != assigns &&
           std::ranges::any_of(expected_, is_assignment);
}

Alternatives Explainer::wanted() const {
    static const std::map<What, std::string_view> terms = {{What::value, "term.value"},
                                                           {What::name, "term.name"},
                                                           {What::target, "term.variable"},
                                                           {What::statement, "term.statement"},
                                                           {What::line_end, "term.line_end"}};
    Alternatives result;
    std::set<std::string> seen;
    for (const Expectation& each : expected_) {
        if (each.terminal && !each.terminal->shown.empty() && !is_other_assignment(*each.terminal) &&
            seen.insert(each.terminal->shown).second)
            result.push_back(quote(each.terminal->shown));
        if (terms.contains(each.what) && seen.insert(std::string(terms.at(each.what))).second)
            result.emplace_back(terms.at(each.what));
    }
    if (result.empty()) result.emplace_back(terms.at(What::statement));
    return result;
}

Explainer::Diagnosis Explainer::misspelt_keyword(uint32_t line) const {
    std::vector<std::string> wanted_here;
    for (const Expectation& each : expected_)
        if (each.terminal && !each.terminal->keyword.empty())
            std::ranges::copy(phrases_of(each.terminal->keyword), std::back_inserter(wanted_here));
    for (const auto& level : vocabulary_.dialect().operators)
        for (const Operator& op : level.operators)
            if (op.spelling.type == Element::Type::word)
                std::ranges::copy(phrases_of(op.spelling.text), std::back_inserter(wanted_here));

    std::vector<std::string> line_openers;
    for (const Form& form : vocabulary_.dialect().own_forms)
        if (form.starts_with_word() && form.category() != Category::expression)
            std::ranges::copy(phrases_of(form.elements.front().text), std::back_inserter(line_openers));
    const uint32_t first = tokens_[line].is('}') ? line + 1 : line;
    const bool assigns = tokens_[first].type != Token::Type::end && tokens_[first + 1].type == Token::Type::symbol &&
                         !tokens_[first + 1].is('(') && !tokens_[first + 1].is('{');
    if (const auto miss = near_miss(first, line_openers); miss && !assigns) return misspelt(*miss);
    if (const auto miss = near_miss(at_, wanted_here); miss && at_ != line_) return misspelt(*miss);
    return {};
}

/// A line such as `let x = 1` or `print "a"`, which begins with a word from some other language.
Explainer::Diagnosis Explainer::unknown_instruction() const {
    const std::string word(tokens_.spelling(line_));
    if (at_ != line_ + 1 || !is_word(line_) || tokens_[at_].type == Token::Type::symbol || !wants(What::line_end) ||
        how_to_write(word, vocabulary_))
        return {};
    Diagnostic diagnostic{Message("syntax.unknown_instruction").with("found", word), span_of(line_)};
    const std::string assigns = vocabulary_.dialect().assignment_symbol();
    if (!vocabulary_.functions().find(word).empty())
        diagnostic.hint = Message("hint.write_instead").with("text", word + "(…)");
    else if (is_word(at_) && assigns.starts_with(tokens_.spelling(at_ + 1)) && !tokens_[at_ + 1].starts_line)
        diagnostic.hint = Message("hint.name_with_space")
                              .with("name", word + "_" + text_of(at_, at_ + 1))
                              .with("first", word)
                              .with("text", text_of(at_, at_ + 1) + " " + assigns + " …");
    else
        diagnostic.hint = suggest(word, vocabulary_.functions().all_written());
    return diagnostic;
}

/// How the instruction is written that the line begins, if it is that which went wrong and not a value in it.
std::optional<Message> Explainer::shape_hint(uint32_t line) const {
    const auto is_of_line = [&](const Expectation& each) {
        return each.form_start == line || (each.terminal && each.terminal->shown == "{");
    };
    if (!is_word(line) || line == at_ || std::ranges::none_of(expected_, is_of_line)) return {};
    return how_to_write(tokens_.spelling(line), vocabulary_);
}

Diagnostic Explainer::unexpected() const {
    const uint32_t line = failing_line();
    const auto habit = habit_hint();
    if (auto diagnostic = misspelt_keyword(line)) return *diagnostic;
    if (auto diagnostic = unknown_instruction()) return *diagnostic;
    if (line != line_) {
        const uint32_t end = tokens_[at_ - 1].end;
        return {Message("syntax.missing").with("expected", wanted()), Span{tokens_.file, end, end}, shape_hint(line)};
    }
    Diagnostic diagnostic{Message("syntax.out_of_place").with("found", found().text()).with("expected", wanted()),
                          found(), habit ? habit : shape_hint(line)};
    if (tokens_[at_].type == Token::Type::symbol && !is_ascii(found().text()))
        diagnostic.hint = Message("hint.character")
                              .with("character", code_of(tokens_[at_].id))
                              .with("description", name_of_character(tokens_[at_].id));
    return diagnostic;
}

Diagnostic explain_syntax_error(const ParseState& state, const Vocabulary& vocabulary, const Grammar& grammar) {
    const TokenList& tokens = state.tokens;
    const uint32_t failed_at = state.farthest_failure();
    const Manual& manual = vocabulary.dialect().manual;
    const auto is_beyond = [&](uint32_t at) {
        const bool precedes_text = at + 1 < tokens.tokens.size() && tokens[at + 1].type == Token::Type::text;
        return manual.is_beyond(tokens.spelling(at)) ||
               (precedes_text && manual.is_beyond(std::string(tokens.spelling(at)) + '"'));
    };
    for (uint32_t at = tokens.first_on_line(failed_at); at <= failed_at; ++at)
        if ((tokens[at].starts_line || at + 1 >= failed_at) && is_beyond(at))
            return {Message("run.unsupported").with("text", tokens.spelling(at)), tokens.span(at, at + 1),
                    Message("hint.unsupported")};
    return Explainer(state, vocabulary, grammar).explain();
}

} // namespace koine
