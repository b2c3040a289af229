#include "parser/grammar/syntax_error.hpp"

#include "parser/locale/sketch.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

using What = Expectation::What;

class Explainer {
public:
    Explainer(const ParseState& state, const Vocabulary& vocabulary, const Grammar& grammar)
        : tokens_(state.tokens), expected_(state.expectations()), vocabulary_(vocabulary), grammar_(grammar),
          at_(state.farthest_failure()), line_(tokens_.first_on_line(at_)) {}

    Diagnostic explain() const {
        if (tokens_[at_].type == Token::Type::error) return tokens_.problems[tokens_[at_].id];
        for (const auto diagnose : {&Explainer::needless_comma, &Explainer::decimal_comma, &Explainer::reserved_word,
                                    &Explainer::wrong_update, &Explainer::reversed_operator, &Explainer::bracketed_head,
                                    &Explainer::wrong_equals_sign, &Explainer::misspelt_closer, &Explainer::unclosed,
                                    &Explainer::stray_closer, &Explainer::indentation})
            if (auto diagnostic = (this->*diagnose)()) return *diagnostic;
        return unexpected();
    }

private:
    using Diagnosis = std::optional<Diagnostic>;

    Span span_of(uint32_t token) const { return tokens_.span(token, token + 1); }
    bool wants(What what) const { return std::ranges::count(expected_, what, &Expectation::what) > 0; }
    bool is_word(uint32_t token) const { return tokens_[token].type == Token::Type::word; }

    /// Punctuation that touches is quoted whole, although each mark is a token.
    Span found() const {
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
    const Expectation* open_form() const {
        const Expectation* innermost = nullptr;
        for (const Expectation& each : expected_)
            if (each.terminal && each.terminal->closes && (!innermost || each.form_start > innermost->form_start))
                innermost = &each;
        return innermost;
    }

    /// The line that is at fault: the one before, if that stopped too early.
    uint32_t failing_line() const {
        const bool ran_out = tokens_[at_].starts_line && at_ > 0 && !wants(What::statement);
        return ran_out ? tokens_.first_on_line(at_ - 1) : line_;
    }

    /// Only where spaces separate the items of a bracket can either another item or the closer follow an item.
    Diagnosis needless_comma() const {
        if (!tokens_[at_].is(',') || !open_form() || wants(What::statement) ||
            !(wants(What::value) || wants(What::name)))
            return {};
        if (tokens_[at_ - 1].type == Token::Type::symbol && !tokens_[at_ - 1].closes_bracket()) return {};
        return Diagnostic{Message("syntax.needless_comma"), span_of(at_), Message("hint.space_for_comma")};
    }

    Diagnosis decimal_comma() const {
        if (at_ == 0 || !tokens_[at_].is(',') || tokens_[at_].space_before || tokens_[at_ + 1].space_before ||
            tokens_[at_ - 1].type != Token::Type::number || tokens_[at_ + 1].type != Token::Type::number)
            return {};
        const auto meant = std::string(tokens_.spelling(at_ - 1)) + "." + std::string(tokens_.spelling(at_ + 1));
        return Diagnostic{Message("syntax.decimal_comma"), tokens_.span(at_ - 1, at_ + 2),
                          Message("hint.write_instead").with("text", meant)};
    }

    Diagnosis reserved_word() const {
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

    /// `+=` where the dialect updates a variable in some other way.
    Diagnosis wrong_update() const {
        const Dialect& dialect = vocabulary_.dialect();
        for (const auto& [operation, symbol] : dialect.arithmetic_symbols()) {
            if (found().text() != symbol + "=" || !is_word(line_)) continue;
            const std::string name(tokens_.spelling(line_));
            std::string meant =
                name + " " + vocabulary_.dialect().assignment_symbol() + " " + name + " " + symbol + " …";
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
    Diagnosis reversed_operator() const {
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

    bool holds_semicolon(uint32_t bracket) const {
        int depth = 1;
        for (uint32_t token = bracket + 1; depth > 0 && !tokens_[token].starts_line; ++token) {
            if (depth == 1 && tokens_[token].is(';')) return true;
            depth += (tokens_[token].is('(') ? 1 : 0) - (tokens_[token].is(')') ? 1 : 0);
        }
        return false;
    }

    /// `for (a; b; c)` where the dialect has no brackets there, so that the parser took them for those of a value.
    Diagnosis bracketed_head() const {
        for (const Form& form : vocabulary_.dialect().own_forms) {
            const auto& elements = form.elements;
            if (elements.front().type != Element::Type::word ||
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

    Diagnosis wrong_equals_sign() const {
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

    /// The words from `first` on, one more each time, as far as a keyword phrase could reach.
    std::optional<std::pair<Span, std::string>> near_miss(uint32_t first,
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

    std::vector<std::string> phrases_of(const std::string& keyword) const {
        std::vector<std::string> phrases;
        for (const Phrase& phrase : vocabulary_.keyword(keyword).phrases)
            phrases.push_back(phrase.text.substr(0, phrase.text.find(" ...")));
        return phrases;
    }

    static Diagnostic misspelt(const std::pair<Span, std::string>& miss) {
        return {Message("syntax.misspelt_keyword").with("found", miss.first.text()), miss.first,
                Message("hint.did_you_mean").with("name", miss.second)};
    }

    Diagnosis misspelt_closer() const {
        const Expectation* open = open_form();
        if (!open || open->terminal->keyword.empty() || grammar_.match_closer(tokens_, line_)) return {};
        // One that is a single word passes for a name, so the parser may have gone on for a long way.
        const auto phrases = phrases_of(open->terminal->keyword);
        for (uint32_t line = tokens_.first_on_next_line(open->form_start); line < at_;
             line = tokens_.first_on_next_line(line))
            if (line == line_ || tokens_[line + 1].starts_line)
                if (const auto miss = near_miss(line, phrases); miss && !grammar_.match_closer(tokens_, line))
                    return misspelt(*miss);
        return {};
    }

    /// When a closer is left out, the next one takes its place. The indentation shows which block really lacks it.
    uint32_t opener_by_indentation(const Expectation& open) const {
        std::vector<uint32_t> openers;
        for (uint32_t line = tokens_.first_on_line(open.form_start); line < at_;
             line = tokens_.first_on_next_line(line)) {
            const uint32_t last = tokens_.first_on_next_line(line) - 1;
            if (!openers.empty() && tokens_[line].indent <= tokens_[openers.back()].indent && !tokens_[line].is('{')) {
                if (!tokens_[line].is('}') || tokens_[line].indent < tokens_[openers.back()].indent)
                    return openers.size() > 1 ? openers.back() : open.form_start;
                openers.pop_back();
            }
            if (tokens_[last].is('{')) openers.push_back(last);
        }
        return open.form_start;
    }

    /// The same for blocks that end in a word: a line that opens alike, but whose indented part no closer follows.
    uint32_t word_opener_by_indentation(const Expectation& open) const {
        std::vector<uint32_t> openers;
        for (uint32_t line = tokens_.first_on_next_line(open.form_start); line < at_;
             line = tokens_.first_on_next_line(line)) {
            if (!openers.empty() && tokens_[line].indent <= tokens_[openers.back()].indent) {
                if (tokens_[line].indent < tokens_[openers.back()].indent || !grammar_.match_closer(tokens_, line))
                    return openers.back();
                openers.pop_back();
            }
            if (is_word(line) && tokens_[line].id == tokens_[open.form_start].id &&
                tokens_[tokens_.first_on_next_line(line)].indent > tokens_[line].indent)
                openers.push_back(line);
        }
        return open.form_start;
    }

    bool is_closed_later(uint32_t first) const {
        int depth = 0;
        for (uint32_t token = first; tokens_[token].type != Token::Type::end; ++token) {
            depth += (tokens_[token].is('(') || tokens_[token].is('[') ? 1 : 0) -
                     (tokens_[token].is(')') || tokens_[token].is(']') ? 1 : 0);
            if (depth <= 0 && token >= at_) return true;
        }
        return false;
    }

    Diagnosis unclosed() const {
        const Expectation* open = open_form();
        if (!open) return {};
        const Token& token = tokens_[at_];
        const bool is_block = wants(What::statement) || !open->terminal->keyword.empty();
        const bool ran_out = token.type == Token::Type::end || token.closes_bracket() ||
                             (is_block ? grammar_.match_closer(tokens_, open->from).has_value() : token.starts_line);
        if (!ran_out && (is_block || line_ <= open->form_start || is_closed_later(open->form_start))) return {};
        uint32_t opener = open->form_start;
        if (open->terminal->shown == "}") opener = opener_by_indentation(*open);
        if (!open->terminal->keyword.empty()) opener = word_opener_by_indentation(*open);
        Message hint = Message("hint.close_at_end");
        if (token.type != Token::Type::end && opener == open->form_start)
            hint = Message("hint.close_before").with("line", span_of(at_).line());
        return Diagnostic{
            Message("syntax.unclosed").with("opener", tokens_.spelling(opener)).with("closer", open->terminal->shown),
            span_of(opener), std::move(hint).with("closer", open->terminal->shown)};
    }

    Diagnosis stray_closer() const {
        std::optional<Span> closer;
        if (const auto end = grammar_.match_closer(tokens_, line_); end && at_ < *end && failing_line() == line_)
            closer = tokens_.span(line_, *end);
        // A closer of one word passes for a variable that is about to be assigned.
        if (failing_line() != line_ && grammar_.match_closer(tokens_, failing_line()) == at_ && wants_only_assignment())
            closer = tokens_.span(failing_line(), at_);
        if (tokens_[at_].closes_bracket() && wants(What::statement)) closer = span_of(at_);
        if (!closer) return {};
        return Diagnostic{Message("syntax.stray_closer").with("found", closer->text()), *closer,
                          Message("hint.stray_closer")};
    }

    Diagnosis indentation() const {
        if (!wants(What::indentation) || wants(What::statement)) return {};
        return Diagnostic{Message("syntax.indentation"), span_of(at_), Message("hint.indentation")};
    }

    /// Where `=` would do, listing `+=`, `++` and the like only buries it.
    bool is_other_assignment(const Terminal& terminal) const {
        const std::string assigns = vocabulary_.dialect().assignment_symbol();
        const auto is_assignment = [&](const Expectation& each) {
            return each.terminal && each.terminal->shown == assigns;
        };
        return terminal.type == Token::Type::symbol && terminal.shown.size() > 1 && terminal.shown != assigns &&
               std::ranges::any_of(expected_, is_assignment);
    }

    bool wants_only_assignment() const {
        return std::ranges::all_of(expected_, [&](const Expectation& each) {
            return each.terminal && (each.terminal->shown == vocabulary_.dialect().assignment_symbol() ||
                                     is_other_assignment(*each.terminal));
        });
    }

    Alternatives wanted() const {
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

    Diagnosis misspelt_keyword(uint32_t line) const {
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
            if (form.elements.front().type == Element::Type::word && form.category() != Category::expression)
                std::ranges::copy(phrases_of(form.elements.front().text), std::back_inserter(line_openers));
        const uint32_t first = tokens_[line].is('}') ? line + 1 : line;
        const bool assigns = tokens_[first].type != Token::Type::end &&
                             tokens_[first + 1].type == Token::Type::symbol && !tokens_[first + 1].is('(') &&
                             !tokens_[first + 1].is('{');
        if (const auto miss = near_miss(first, line_openers); miss && !assigns) return misspelt(*miss);
        if (const auto miss = near_miss(at_, wanted_here); miss && at_ != line_) return misspelt(*miss);
        return {};
    }

    /// A line such as `let x = 1` or `print "a"`, which begins with a word from some other language.
    Diagnosis unknown_instruction() const {
        const std::string word(tokens_.spelling(line_));
        if (at_ != line_ + 1 || !is_word(line_) || tokens_[at_].type == Token::Type::symbol || !wants(What::line_end) ||
            how_to_write(word, vocabulary_))
            return {};
        Diagnostic diagnostic{Message("syntax.unknown_instruction").with("found", word), span_of(line_)};
        const std::string assigns = vocabulary_.dialect().assignment_symbol();
        if (!vocabulary_.functions().find(word).empty())
            diagnostic.hint = Message("hint.write_instead").with("text", word + "(…)");
        else if (is_word(at_) && assigns.starts_with(tokens_.spelling(at_ + 1)) && !tokens_[at_ + 1].starts_line)
            diagnostic.hint =
                Message("hint.write_instead").with("text", std::string(tokens_.spelling(at_)) + " " + assigns + " …");
        else
            diagnostic.hint = suggest(word, vocabulary_.functions().all_written());
        return diagnostic;
    }

    /// How the instruction is written that the line begins, if it is that which went wrong and not a value in it.
    std::optional<Message> shape_hint(uint32_t line) const {
        const auto is_of_line = [&](const Expectation& each) {
            return each.form_start == line || (each.terminal && each.terminal->shown == "{");
        };
        if (!is_word(line) || line == at_ || std::ranges::none_of(expected_, is_of_line)) return {};
        return how_to_write(tokens_.spelling(line), vocabulary_);
    }

    Diagnostic unexpected() const {
        const uint32_t line = failing_line();
        if (auto diagnostic = misspelt_keyword(line)) return *diagnostic;
        if (auto diagnostic = unknown_instruction()) return *diagnostic;
        if (line != line_) {
            const uint32_t end = tokens_[at_ - 1].end;
            return {Message("syntax.missing").with("expected", wanted()), Span{tokens_.file, end, end},
                    shape_hint(line)};
        }
        Diagnostic diagnostic{Message("syntax.out_of_place").with("found", found().text()).with("expected", wanted()),
                              found(), shape_hint(line)};
        if (tokens_[at_].type == Token::Type::symbol && !is_ascii(found().text()))
            diagnostic.hint = Message("hint.character").with("character", describe_character(tokens_[at_].id));
        return diagnostic;
    }

    const TokenList& tokens_;
    const std::vector<Expectation>& expected_;
    const Vocabulary& vocabulary_;
    const Grammar& grammar_;
    uint32_t at_;
    uint32_t line_;
};

} // namespace

Diagnostic explain_syntax_error(const ParseState& state, const Vocabulary& vocabulary, const Grammar& grammar) {
    return Explainer(state, vocabulary, grammar).explain();
}

} // namespace koine
