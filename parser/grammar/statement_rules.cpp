// Statements. Keywords are contextual, so most of this is about telling
// `END = 9` from `end if`.
#include "parser/grammar/generator.hpp"

#include <algorithm>

namespace koine {
namespace {

using What = Expectation::What;

bool is_unworded_head(const Form& form) {
    return std::ranges::count(form.elements, Element::Demand::indented, &Element::demand) > 0 &&
           !form.starts_with_word();
}

} // namespace

Generator::Generator(const Vocabulary& vocabulary)
    : vocabulary_(vocabulary), dialect_(vocabulary.dialect()), syntax_(dialect_.syntax), forms_(dialect_.forms()) {
    collect_spellings();
    collect_closers();
    statement_words_ = openers_of(forms_where([](const Form& form) { return form.category() == Category::statement; }));
    simple_statement_words_ = openers_of(
        forms_where([](const Form& form) { return form.category() == Category::statement && !form.has_block(); }));
    define_expressions();
    define_statements();
}

void Generator::collect_spellings() {
    std::set<std::pair<Element::Type, std::string>> seen;
    const auto collect = [&](const Element& element) {
        if (!seen.emplace(element.type, element.text).second) return;
        Terminal terminal = plain_terminal(element);
        if (std::ranges::any_of(terminal.spellings, [](const auto& spelling) { return spelling.size() > 1; }))
            all_spellings_.push_back(std::move(terminal));
    };
    for (const Form* form : forms_) {
        if (!form->has_operator_hole()) {
            for_each_terminal(form->elements, collect);
        } else if (!form->extension) {
            for (const auto& symbol : dialect_.arithmetic_symbols())
                for_each_terminal(form->with_operator(symbol.second), collect);
        }
    }
    for (const auto& level : dialect_.operators)
        for (const Operator& op : level.operators)
            collect(op.spelling);
}

void Generator::define_statements() {
    rules_.define(statement_end_, statement_end_rule());
    rules_.define(separators_, separators_rule());
    rules_.define(at_closer_, at_any(own_closers_));
    rules_.define(file_, statements(nullptr));

    const auto led_by = [&](bool hole) {
        return forms_where([&](const Form& form) {
            return form.category() == Category::statement && form.elements.front().is_terminal() != hole &&
                   !is_unworded_head(form);
        });
    };
    const Rule assignment = forms(led_by(true), statement_end_);
    const auto is_method_call = Primitive([](Cursor& at, ParseState& state) {
        const Node& node = *state.top(at).node;
        return node.kind == Kind::call && node[Role::callee].kind == Kind::attribute;
    });
    rules_.define(statement_at_closer_, assignment | (operand_ >> is_method_call >> statement_end_));

    if (syntax_.statements_are_expressions) {
        rules_.define(worded_statement_, !x3::eps);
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
        return any_matches(own_closers_, state.tokens, at.token) && state.tokens[at.token + 1].starts_line;
    });
    rules_.define(worded_statement_, forms(led_by(false), statement_end_));
    // A head that is only a name comes first, so that the name may be that of a simple statement.
    const Rule unworded_head = rules_.keep(!at_any(openers_of(forms_where(std::mem_fn(&Form::has_block)))) >>
                                           forms(forms_where(is_unworded_head), statement_end_));
    // Else `output(a, b)` would print one pair.
    const bool has_tuples = dialect_.has_own_form("tuple");
    const Rule call_like = rules_.keep(forms(forms_where([&](const Form& form) {
                                                 return has_tuples && !form.extension && form.looks_like_call() &&
                                                        form.construct->kind == Kind::library_call;
                                             }),
                                             nothing_) >>
                                       statement_end_);
    rules_.define(statement_, unworded_head | call_like | (touches_next >> assignment) | worded_statement_ |
                                  assignment | forms(led_by(true), statement_end_, true) |
                                  (!stray_closer >> expression_ >> statement_end_));
    rules_.define(loop_header_statement_, forms(led_by(true), nothing_) | expression_);
}

Rule Generator::statement_end_rule() {
    if (!syntax_.statements_need_separating) return nothing_;
    const Terminal& separator = terminals_.emplace_back(Terminal::symbol(syntax_.separator));
    return rules_.primitive([this, &separator](Cursor& at, ParseState& state) {
        const Token token = state.tokens[at.token];
        const bool after_block =
            syntax_.statements_are_expressions && at.token > 0 && state.tokens[at.token - 1].is('}');
        if (token.starts_line || token.closes_bracket() || after_block ||
            separator.match(state.tokens, at.token) > at.token || any_matches(own_closers_, state.tokens, at.token) ||
            (state.options.extensions && any_matches(extension_closers_, state.tokens, at.token)))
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

Rule Generator::at_any(std::vector<const Terminal*> terminals) {
    return rules_.primitive([terminals = std::move(terminals)](Cursor& at, ParseState& state) {
        return any_matches(terminals, state.tokens, at.token);
    });
}

std::vector<const Terminal*> Generator::openers_of(const std::vector<const Form*>& forms) {
    std::map<std::string, const Terminal*> by_keyword;
    for (const Form* form : forms) {
        if (!form->starts_with_word() || form->extension || by_keyword.contains(form->elements.front().text)) continue;
        Terminal& opener =
            terminals_.emplace_back(Terminal::start_of(vocabulary_.keyword(form->elements.front().text)));
        by_keyword[opener.keyword] = &opener;
    }
    std::vector<const Terminal*> openers;
    for (const auto& entry : by_keyword)
        openers.push_back(entry.second);
    return openers;
}

} // namespace koine
