// Blocks and brackets that are not closed, or not opened.
#include "parser/grammar/explainer.hpp"
#include "parser/locale/sketch.hpp"

#include <algorithm>

namespace koine {

Explainer::Diagnosis Explainer::misspelt_closer() const {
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
uint32_t Explainer::opener_by_indentation(const Expectation& open) const {
    std::vector<uint32_t> openers;
    for (uint32_t line = tokens_.first_on_line(open.form_start); line < at_; line = tokens_.first_on_next_line(line)) {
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
uint32_t Explainer::word_opener_by_indentation(const Expectation& open) const {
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

bool Explainer::is_closed_later(uint32_t first) const {
    int depth = 0;
    for (uint32_t token = first; tokens_[token].type != Token::Type::end; ++token) {
        depth += (tokens_[token].is('(') || tokens_[token].is('[') ? 1 : 0) -
                 (tokens_[token].is(')') || tokens_[token].is(']') ? 1 : 0);
        if (depth <= 0 && token >= at_) return true;
    }
    return false;
}

Explainer::Diagnosis Explainer::unclosed() const {
    const Expectation* open = open_form();
    if (!open) return {};
    const Token token = tokens_[at_];
    const bool is_block = wants(What::statement) || !open->terminal->keyword.empty();
    const bool ran_out = token.type == Token::Type::end || token.closes_bracket() ||
                         (is_block ? grammar_.match_closer(tokens_, open->from).has_value() : token.starts_line);
    if (!ran_out && (is_block || line_ <= open->form_start || is_closed_later(open->form_start))) return {};
    uint32_t opener = open->form_start;
    if (open->terminal->shown == "}") opener = opener_by_indentation(*open);
    if (!open->terminal->keyword.empty() && !vocabulary_.dialect().syntax.end_words_too)
        opener = word_opener_by_indentation(*open);
    Message hint = Message("hint.close_at_end");
    if (token.type != Token::Type::end && opener == open->form_start)
        hint = Message("hint.close_before").with("line", span_of(at_).line());
    return Diagnostic{
        Message("syntax.unclosed").with("opener", tokens_.spelling(opener)).with("closer", open->terminal->shown),
        span_of(opener), std::move(hint).with("closer", open->terminal->shown)};
}

bool Explainer::wants_only_assignment() const {
    return std::ranges::all_of(expected_, [&](const Expectation& each) {
        return each.terminal && (each.terminal->shown == vocabulary_.dialect().assignment_symbol() ||
                                 is_other_assignment(*each.terminal));
    });
}

Explainer::Diagnosis Explainer::stray_closer() const {
    std::optional<Span> closer;
    const uint32_t line = failing_line();
    const auto end = grammar_.match_closer(tokens_, line);
    // A closer of one word passes for a variable that is about to be assigned, so its line seems to stop too early.
    if (end && (line == line_ ? at_ < *end : at_ == *end && wants_only_assignment())) closer = tokens_.span(line, *end);
    if (tokens_[at_].closes_bracket() && wants(What::statement)) closer = span_of(at_);
    if (!closer) return {};
    return Diagnostic{Message("syntax.stray_closer").with("found", closer->text()), *closer,
                      Message("hint.stray_closer")};
}

/// An end word after the indentation has ended its block, or one that is indented like the block's own lines.
Explainer::Diagnosis Explainer::closer_against_indentation() const {
    const uint32_t line = failing_line();
    const auto end = grammar_.match_closer(tokens_, line);
    if (!vocabulary_.dialect().syntax.end_words_too || !end || (at_ > *end) ||
        how_to_write(tokens_.spelling(line), vocabulary_))
        return {};
    const auto is_closed_by_it = [&](const ParseState::EndedBlock& block) {
        bool matches = false;
        for (const Form* form : vocabulary_.dialect().forms())
            if (form == block.form || (form->name == "else" && block.form->name == "if"))
                for_each_terminal(form->elements, [&](const Element& element) {
                    matches |= element.type == Element::Type::word &&
                               Terminal::word(vocabulary_.keyword(element.text)).match(tokens_, line) == end;
                });
        return matches && block.end <= line;
    };
    const auto ended = std::find_if(ended_.rbegin(), ended_.rend(), is_closed_by_it);
    std::optional<uint32_t> open;
    for (uint32_t above = line; above > 0 && !open;)
        if (above = tokens_.first_on_line(above - 1); tokens_[above].indent < tokens_[line].indent) open = above;
    const bool is_late = ended != ended_.rend() && (!open || ended->head > *open);
    if (!is_late && !open) return {};

    const uint32_t head = is_late ? ended->head : *open;
    const bool is_after_block = is_late && ended->end < line;
    if (!is_after_block && tokens_[head].indent == tokens_[line].indent) return {};
    Message message(is_after_block ? "syntax.closer_too_late" : "syntax.closer_out_of_line");
    return Diagnostic{std::move(message)
                          .with("opener", tokens_.spelling(head))
                          .with("head", span_of(head).line())
                          .with("closer", text_of(line, *end))
                          .with("line", span_of(line).line())
                          .with("ended", span_of(is_late ? ended->end : line).line()),
                      tokens_.span(line, *end), Message("hint.closer_and_indentation")};
}

Explainer::Diagnosis Explainer::indentation() const {
    if (!wants(What::indentation) || wants(What::statement)) return {};
    const Expectation& block = *std::ranges::find(expected_, What::indentation, &Expectation::what);
    if (block.from < at_)
        return Diagnostic{
            Message("syntax.out_of_line").with("line", span_of(at_).line()).with("first", span_of(block.from).line()),
            span_of(at_), Message("hint.indentation")};
    return Diagnostic{Message("syntax.indentation"), span_of(at_), Message("hint.indentation")};
}

} // namespace koine
