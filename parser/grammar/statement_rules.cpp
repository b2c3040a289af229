// Statements, and the lists of them that make blocks. Keywords are contextual, so most of this is about telling
// `END = 9` from `end if`.
#include "parser/grammar/generator.hpp"

#include <algorithm>

namespace koine {
namespace {

using What = Expectation::What;

bool any_matches(const std::vector<const Terminal*>& terminals, const Cursor& at, const ParseState& state) {
    return std::ranges::any_of(terminals, [&](const Terminal* terminal) {
        return terminal->may_start_at(state.tokens[at.token]) && terminal->match(state.tokens, at.token) > at.token;
    });
}

/// The construct whose clause this is, or the construct itself.
const Construct* family_of(const Construct* construct) {
    if (!construct) return nullptr;
    for (const Construct& parent : constructs())
        if (std::ranges::any_of(parent.holes, [&](const Hole& hole) { return hole.clause == construct->name; }))
            return &parent;
    return construct;
}

} // namespace

Generator::Generator(const Vocabulary& vocabulary)
    : vocabulary_(vocabulary), dialect_(vocabulary.dialect()), syntax_(dialect_.syntax), forms_(dialect_.forms()) {
    collect_spellings();
    collect_closers();
    define_expressions();
    define_statements();
}

void Generator::collect_spellings() {
    const auto collect = [&](const Element& element) {
        if (!element.is_terminal()) return;
        Terminal terminal = plain_terminal(element);
        if (std::ranges::any_of(terminal.spellings, [](const auto& spelling) { return spelling.size() > 1; }))
            all_spellings_.push_back(std::move(terminal));
    };
    for (const Form* form : forms_) {
        if (!form->has_operator_hole()) {
            for_each_element(form->elements, collect);
        } else if (!form->extension) {
            for (const auto& symbol : dialect_.arithmetic_symbols())
                for_each_element(form->with_operator(symbol.second), collect);
        }
    }
    for (const auto& level : dialect_.operators)
        for (const Operator& op : level.operators)
            collect(op.spelling);
}

void Generator::collect_closers() {
    for (const Form* form : forms_) {
        bool ends_lines = form->category() == Category::clause && form->construct->kind != Kind::block;
        for_each_element(form->elements, [&](const Element& element) {
            if (ends_lines && element.type == Element::Type::word) {
                const Terminal* closer = &make_terminal(element);
                (form->extension ? extension_closers_ : own_closers_).push_back(closer);
                closers_by_construct_.emplace(family_of(form->construct), closer);
            }
            ends_lines = element.holds_lines();
        });
    }
}

void Generator::define_statements() {
    rules_.define(statement_end_, statement_end_rule());
    rules_.define(separators_, separators_rule());
    rules_.define(file_, statements(nullptr));

    const auto led_by = [&](bool hole) {
        return forms_where([&](const Form& form) {
            return form.category() == Category::statement && form.elements.front().is_terminal() != hole;
        });
    };
    const Rule assignment = forms(led_by(true), statement_end_);
    const auto is_method_call = Primitive([](Cursor& at, ParseState& state) {
        const Node& node = *state.top(at).node;
        return node.kind == Kind::call && node[Role::callee].kind == Kind::attribute;
    });
    rules_.define(statement_at_closer_, assignment | (operand_ >> is_method_call >> statement_end_));

    if (syntax_.statements_are_expressions) {
        rules_.define(statement_, expression_ >> statement_end_);
        rules_.define(loop_header_statement_, expression_);
        return;
    }
    // `output[0] = 1` assigns and `output [0] = 1` prints.
    const auto touches_next = Primitive([](Cursor& at, ParseState& state) {
        return state.tokens[at.token].type == Token::Type::word && state.tokens[at.token].id != 0 &&
               !state.tokens[at.token + 1].space_before;
    });
    const auto stray_closer = Primitive([this](Cursor& at, ParseState& state) {
        return any_matches(own_closers_, at, state) && state.tokens[at.token + 1].starts_line;
    });
    rules_.define(statement_, (touches_next >> assignment) | forms(led_by(false), statement_end_) | assignment |
                                  forms(led_by(true), statement_end_, true) |
                                  (!stray_closer >> expression_ >> statement_end_));
    rules_.define(loop_header_statement_, forms(led_by(true), nothing_) | expression_);
}

Rule Generator::statement_end_rule() {
    if (!syntax_.statements_need_separating) return nothing_;
    const Terminal& separator = terminals_.emplace_back(Terminal::symbol(syntax_.separator));
    return rules_.primitive([this, &separator](Cursor& at, ParseState& state) {
        const Token& token = state.tokens[at.token];
        const bool after_block =
            syntax_.statements_are_expressions && at.token > 0 && state.tokens[at.token - 1].is('}');
        if (token.starts_line || token.closes_bracket() || after_block ||
            separator.match(state.tokens, at.token) > at.token || any_matches(own_closers_, at, state) ||
            (state.options.extensions && any_matches(extension_closers_, at, state)))
            return true;
        state.expect(What::line_end, at.token);
        return false;
    });
}

Rule Generator::separators_rule() {
    if (syntax_.separator.empty()) return nothing_;
    return rules_.keep(
        *terminal_rule(terminals_.emplace_back(Terminal::symbol(syntax_.separator)), Placement::anywhere, true));
}

/// Looks ahead for a word that ends or goes on with the construct.
Rule Generator::at_closer_of(const Construct* owner) {
    std::vector<const Terminal*> closers;
    for (auto [entry, end] = closers_by_construct_.equal_range(family_of(owner)); entry != end; ++entry)
        closers.push_back(entry->second);
    return rules_.primitive([closers](Cursor& at, ParseState& state) { return any_matches(closers, at, state); });
}

/// The statements of a block of `owner`, or of the file.
Rule Generator::statements(const Construct* owner) {
    const Construct* family = closers_by_construct_.contains(family_of(owner)) ? family_of(owner) : nullptr;
    if (const auto found = statement_lists_.find(family); found != statement_lists_.end()) return found->second;

    const Rule at_closer = at_closer_of(family);
    const Rule item = rules_.keep((at_closer >> statement_at_closer_) | (!at_closer >> statement_));
    const Rule list = rules_.memoised(rules_.nested(as_block(lines_of(rules_.expecting(What::statement, item)))));
    return statement_lists_.emplace(family, list).first->second;
}

Rule Generator::lines_of(const Rule& item) {
    if (!syntax_.indentation) return rules_.keep(separators_ >> *(item >> separators_));

    // The first line sets the indentation of the rest. A block that starts on its owner's line ends with that line.
    return rules_.primitive([read = rules_.keep(item >> separators_).read](Cursor& at, ParseState& state) {
        const Token& first = state.tokens[at.token];
        const bool is_bracketed = at.token > 0 && state.tokens[at.token - 1].is('{');
        if (first.starts_line && first.indent <= state.statement_indent && !is_bracketed) {
            state.expect(What::indentation, at.token);
            return true;
        }
        for (bool is_first = true;; is_first = false) {
            const Token& token = state.tokens[at.token];
            const bool out_of_line =
                token.starts_line && !is_first && (!first.starts_line || token.indent != first.indent);
            if (out_of_line && !is_bracketed) {
                state.expect(What::indentation, at.token);
                return true;
            }
            if (!read(at, state)) return true;
        }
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
        block.span.begin = start.token == 0 ? 0 : state.tokens[start.token - 1].end;
        block.span.end = std::max(block.span.begin, state.tokens[at.token].begin);
        return true;
    });
}

} // namespace koine
