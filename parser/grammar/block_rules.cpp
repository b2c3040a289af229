// The lists of statements that make blocks, and what ends one: a word, its indentation, or either.
#include "parser/grammar/generator.hpp"

namespace koine {
namespace {

/// The construct whose clause this is, or the construct itself.
const Construct* family_of(const Construct* construct) {
    static const auto parents = [] {
        std::unordered_map<std::string_view, const Construct*> by_clause;
        for (const Construct& parent : constructs())
            for (const Hole& hole : parent.holes)
                if (!hole.clause.empty()) by_clause.try_emplace(hole.clause, &parent);
        return by_clause;
    }();
    const auto parent = construct ? parents.find(construct->name) : parents.end();
    return parent == parents.end() ? construct : parent->second;
}

bool is_bracketed(const Cursor& at, const ParseState& state) {
    return at.token > 0 && state.tokens[at.token - 1].is('{');
}

} // namespace

void Generator::collect_closers() {
    std::map<std::pair<std::string_view, bool>, const Terminal*> known;
    std::vector<const Element*> flat;
    for (const Form* form : forms_) {
        flat.clear();
        for_each_element(form->elements, [&](const Element& element) { flat.push_back(&element); });
        for (size_t index = 0; index < flat.size(); ++index) {
            const bool ends_lines = index > 0 ? flat[index - 1]->holds_lines()
                                              : form->category() == Category::clause && form->has_block() &&
                                                    form->construct->kind != Kind::block;
            // A word that closes only together with the block's own name stays free for other uses.
            const bool needs_name = form->elements.back().echo && index + 2 == flat.size();
            if (!ends_lines || needs_name) continue;
            for_each_terminal({flat[index], 1}, [&](const Element& element) {
                if (element.type != Element::Type::word) return;
                const Terminal*& closer = known[{element.text, form->extension}];
                if (!closer)
                    (form->extension ? extension_closers_ : own_closers_).push_back(closer = &make_terminal(element));
                closers_by_construct_.emplace(family_of(form->construct), closer);
            });
        }
    }
}

/// Looks ahead for a word that ends or goes on with the construct.
Rule Generator::at_closer_of(const Construct* owner) {
    std::vector<const Terminal*> closers;
    for (auto [entry, end] = closers_by_construct_.equal_range(family_of(owner)); entry != end; ++entry)
        closers.push_back(entry->second);
    return at_any(std::move(closers));
}

/// The statements of a block of `owner`, or of the file.
Rule Generator::statements(const Construct* owner) {
    const Construct* family =
        closers_by_construct_.contains(family_of(owner)) && !syntax_.end_words_too ? family_of(owner) : nullptr;
    if (const auto found = statement_lists_.find(family); found != statement_lists_.end()) return found->second;
    // Where either may end a block, a word like `while` is the foot of a loop only if it begins no whole statement.
    const Rule at_closer = syntax_.end_words_too ? at_closer_ : at_closer_of(family);
    const Rule despite_closer =
        syntax_.end_words_too ? rules_.keep(statement_at_closer_ | worded_statement_) : statement_at_closer_;
    const Rule item = rules_.keep((at_closer >> despite_closer) | (!at_closer >> statement_));
    const Rule list =
        rules_.memoised(rules_.nested(as_block(lines_of(rules_.expecting(Expectation::What::statement, item)))));
    return statement_lists_.emplace(family, list).first->second;
}

Rule Generator::lines_of(const Rule& item) {
    const Rule line = rules_.keep(item >> separators_);
    if (!syntax_.indentation) return rules_.keep(separators_ >> *line);
    return syntax_.end_words_too ? indented_or_level_lines(line) : indented_lines(line);
}

/// The first line sets the indentation of the rest. A block that starts on its owner's line ends with that line.
Rule Generator::indented_lines(const Rule& item) {
    // A dialect that has a word for doing nothing has no empty blocks.
    return rules_.primitive(
        [read = item.read, may_be_empty = !dialect_.has_own_form("nothing")](Cursor& at, ParseState& state) {
            const Token first = state.tokens[at.token];
            const bool is_free = is_bracketed(at, state);
            if (first.starts_line && first.indent <= state.statement_indent && !is_free) {
                state.expect(Expectation::What::indentation, at.token);
                return may_be_empty;
            }
            for (bool is_first = true;; is_first = false) {
                const Token token = state.tokens[at.token];
                const bool out_of_line =
                    token.starts_line && !is_first && (!first.starts_line || token.indent != first.indent);
                if (out_of_line && !is_free) {
                    state.expect(Expectation::What::indentation, at.token);
                    return true;
                }
                if (!read(at, state)) return may_be_empty || !is_first || state.statement_indent < 0;
            }
        });
}

/// All lines of a block are level with each other. They begin on the head's line, or further right than the head, or
/// level with it. A line that is further right than the head and yet no part of the block is never guessed at.
Rule Generator::indented_or_level_lines(const Rule& item) {
    return rules_.primitive([read = item.read, separators = separators_.read](Cursor& at, ParseState& state) {
        const Cursor start = at;
        const int head = state.statement_indent;
        const bool is_free = is_bracketed(at, state);
        separators(at, state);
        const uint32_t first_token = at.token;
        const Token first = state.tokens[first_token];
        const int least = first.starts_line ? head : first.indent + 1;
        std::optional<int> level;
        const auto is_in_line = [&] {
            const Token token = state.tokens[at.token];
            if (!token.starts_line || is_free) return true;
            if (!level && token.indent >= least) level = token.indent;
            return level == token.indent;
        };
        while (is_in_line() && read(at, state)) {
        }
        const Token next = state.tokens[at.token];
        const bool is_indented = first.starts_line && first.indent > head;
        const bool is_cut_short =
            (is_indented || head < 0) && next.starts_line && next.indent > head && next.type != Token::Type::end;
        if (is_cut_short || (next.starts_line && level && next.indent > *level))
            state.expect({Expectation::What::indentation, nullptr, first_token, start.token}, at.token);
        if (is_free || head < 0 || (!is_cut_short && (first.starts_line || at.captures > start.captures))) return true;
        at = start;
        return false;
    });
}

Rule Generator::noting_level_block(const Rule& lines) {
    if (!syntax_.end_words_too) return lines;
    return rules_.primitive([read = lines.read](Cursor& at, ParseState& state) {
        uint32_t first = at.token;
        while (state.tokens[first].is(';'))
            ++first;
        if (!read(at, state)) return false;
        at.needs_closer = state.tokens[first].starts_line &&
                          (state.tokens[first].indent <= state.statement_indent || at.token == first);
        return true;
    });
}

/// The next line is further right than the head, or is only the word that begins a block.
Rule Generator::at_indented_block() {
    const auto openers = openers_of(forms_where([](const Form& form) { return form.construct->kind == Kind::block; }));
    return rules_.primitive([openers](Cursor& at, ParseState& state) {
        const uint32_t line = state.tokens.first_on_next_line(at.token - 1);
        const bool goes_on_in_words = at.token < line && state.tokens[at.token].type == Token::Type::word;
        if (goes_on_in_words && !any_matches(openers, state.tokens, at.token)) return false;
        const bool opens = any_matches(openers, state.tokens, line) || state.tokens[line].is('{');
        return state.tokens[line].indent > state.statement_indent || (opens && state.tokens[line + 1].starts_line);
    });
}

/// The block's span is all the text between its neighbours, so that it holds the comments at its edges too.
Rule Generator::as_block(const Rule& content) {
    return rules_.primitive([read = content.read](Cursor& at, ParseState& state) {
        const Cursor start = at;
        if (!read(at, state)) return false;
        for (Capture& statement : state.captures_between(start, at))
            statement.role = Role::item;
        Node& block = state.reduce(at, Kind::block, start.captures, start.token);
        block.set_span(state.tokens.around(start.token, at.token));
        return true;
    });
}

} // namespace koine
