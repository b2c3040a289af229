// Statements. Keywords are contextual, so most of this is about telling
// `END = 9` from `end if`.
#include "parser/grammar/generator.hpp"

#include <algorithm>

namespace koine {
namespace {

using What = Expectation::What;

bool is_unworded_head(const Form& form) {
    return !form.starts_with_word() &&
           std::ranges::count(form.elements, Element::Demand::indented, &Element::demand) > 0;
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
    std::unordered_set<const Keyword*> seen;
    const auto collect = [&](const Element& element) {
        if (element.type == Element::Type::symbol) {
            if (element.text.size() < 2) return;
            auto spelling = Terminal::spelling_of(element.text);
            if (std::ranges::count(long_symbols_, spelling) == 0) long_symbols_.push_back(std::move(spelling));
            return;
        }
        const Keyword& keyword = vocabulary_.keyword(element.text);
        const auto is_long = [](const Phrase& phrase) {
            return phrase.words.size() > 1 && phrase.closing_words.empty();
        };
        if (std::ranges::none_of(keyword.phrases, is_long) || !seen.insert(&keyword).second) return;
        for (const Phrase& phrase : keyword.phrases)
            if (is_long(phrase)) long_phrases_.push_back(phrase.words);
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

    const auto led_by = [this](bool hole) {
        return forms_where([&](const Form& form) {
            return form.elements.front().is_terminal() != hole && form.category() == Category::statement &&
                   !is_unworded_head(form);
        });
    };
    const auto assignments = led_by(true);
    const Rule assignment = forms(assignments, statement_end_);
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
    const auto unworded_heads = forms_where(is_unworded_head);
    const Rule unworded_head = unworded_heads.empty()
                                   ? rules_.keep(!x3::eps)
                                   : rules_.keep(!at_any(openers_of(forms_where(std::mem_fn(&Form::has_block)))) >>
                                                 forms(unworded_heads, statement_end_));
    // Else `output(a, b)` would print one pair.
    const bool has_tuples = dialect_.has_own_form("tuple");
    const Rule call_like = rules_.keep(forms(forms_where([&](const Form& form) {
                                                 return has_tuples && !form.extension && form.looks_like_call() &&
                                                        form.construct->kind == Kind::library_call;
                                             }),
                                             nothing_) >>
                                       statement_end_);
    rules_.define(statement_,
                  unworded_head | call_like | (touches_next >> assignment) | worded_statement_ | assignment |
                      rules_.lazy([this, assignments] { return forms(assignments, statement_end_, true); }) |
                      (!stray_closer >> expression_ >> statement_end_));
    rules_.define(loop_header_statement_,
                  rules_.lazy([this, assignments] { return forms(assignments, nothing_); }) | expression_);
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

const std::vector<const Terminal*>& Generator::statement_words() {
    if (!statement_words_)
        statement_words_ =
            openers_of(forms_where([](const Form& form) { return form.category() == Category::statement; }));
    return *statement_words_;
}

const std::vector<const Terminal*>& Generator::simple_statement_words() {
    if (!simple_statement_words_)
        simple_statement_words_ = openers_of(
            forms_where([](const Form& form) { return form.category() == Category::statement && !form.has_block(); }));
    return *simple_statement_words_;
}

std::vector<const Terminal*> Generator::openers_of(const std::vector<const Form*>& forms) {
    std::map<std::string_view, const Terminal*> by_keyword;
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
