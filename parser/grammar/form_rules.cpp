// From one template to one X3 sequence.
#include "parser/grammar/generator.hpp"
#include "parser/grammar/packing.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <utility>

namespace koine {

namespace {

using What = Expectation::What;

size_t required_length(const Form* form) {
    return std::ranges::count_if(form->elements, [](const Element& e) { return e.type != Element::Type::optional; });
}

/// Before a block, `(x) { ... }` is a function only if the expression goes on after it.
bool may_end_in_brace(const Cursor& at, const ParseState& state) {
    if (!state.surroundings.before_block || !state.tokens[at.token - 1].is('}')) return true;
    const Token next = state.tokens[at.token];
    return next.type == Token::Type::symbol && !next.starts_line && !next.closes_bracket() && !next.is(';');
}

/// After a sign that may also stand between two values, this tells which it is.
bool begins_operand(const TokenList& tokens, uint32_t at) {
    const Token token = tokens[at];
    if (token.starts_line) return false;
    if (token.type == Token::Type::word) return token.id == 0 || !token.space_before;
    return token.type != Token::Type::symbol || token.is('(') || (token.is('-') && !tokens[at + 1].space_before);
}

bool negates_by_hyphen(const Dialect& dialect) {
    return std::ranges::any_of(dialect.operators, [](const OperatorLevel& level) {
        return std::ranges::any_of(level.operators, [](const Operator& op) {
            return op.operation == Operation::negate && op.spelling.is_symbol("-");
        });
    });
}

void finish_node(const Form& form, Operation operation, const Cursor& start, Cursor& at, ParseState& state) {
    const Kind kind = form.construct->kind;
    uint32_t first_capture = start.captures;
    uint32_t first_token = start.token;
    if (form.is_suffix()) {
        Capture& operand = state.top(start);
        operand.role = form.elements.front().hole->role;
        first_token = operand.first_token;
        --first_capture;
    }
    Node& node = state.reduce(at, kind, first_capture, first_token);
    if (kind == Kind::group || kind == Kind::block) {
        Node& inner = node[kind == Kind::group ? Role::value : Role::body];
        std::ranges::copy_if(node.parts, std::back_inserter(inner.parts),
                             [](Part part) { return part.role == Role::keyword; });
        inner.written.parenthesized = kind == Kind::group;
        state.top(at).node = &inner;
        --state.top(at).height;
        state.program.nodes.truncate(node.index()); // It was the last to be made.
        return;
    }
    node.operation = operation;
    node.written.extension = form.extension;
    if (kind == Kind::library_call || kind == Kind::short_value || kind == Kind::short_statement)
        node.set_text(state.program.shared(form.name));
}

} // namespace

bool Generator::is_placed(Placement placement, const Cursor& at, const ParseState& state) {
    const Token token = state.tokens[at.token];
    if (placement == Placement::touching) return !token.space_before;
    if (placement == Placement::anywhere || !token.starts_line || state.surroundings.in_brackets) return true;
    if (placement == Placement::same_line) return false;
    // Where indentation makes blocks, a line that is further left belongs to an outer statement.
    if (placement == Placement::further_right) return token.indent > state.statement_indent;
    return token.indent >= state.statement_indent || placement == Placement::continued;
}

/// Longer forms go first, so that one that starts like another is never cut short by it.
Rule Generator::forms(const std::vector<const Form*>& forms, const Rule& ending, bool any_target) {
    std::vector<std::pair<size_t, size_t>> order; // A rank, and the place in `forms`.
    order.reserve(forms.size());
    for (const Form* form : forms)
        order.emplace_back((form->extension ? SIZE_MAX : SIZE_MAX / 2) - required_length(form), order.size());
    std::ranges::sort(order);
    std::vector<Rule> alternatives;
    alternatives.reserve(forms.size());
    for (const auto& ranked : order) {
        const Form& form = *forms[ranked.second];
        alternatives.push_back(when_opened(
            form, rules_.lazy([this, &form, ending, any_target] { return form_variants(form, ending, any_target); })));
    }
    return rules_.first_of(alternatives);
}

/// Most forms fail at their first word, so that is tried before anything is set up.
Rule Generator::when_opened(const Form& form, const Rule& rule) {
    const Element& first = form.elements.front();
    const bool has_opener = first.is_terminal() && first.synonyms.empty() && form.category() != Category::clause;
    const Keyword* keyword =
        has_opener && first.type == Element::Type::word ? &vocabulary_.keyword(first.text) : nullptr;
    size_t offset = 0;
    const char32_t symbol = has_opener && !keyword ? next_code_point(first.text, offset) : 0;
    return rules_.primitive([keyword, symbol, is_extension = form.extension, read = rule.read](Cursor& at,
                                                                                               ParseState& state) {
        if (is_extension && !state.options.extensions) return false;
        const Token token = state.tokens[at.token];
        if (keyword ? token.type != Token::Type::word || !keyword->may_start_with(token.id)
                    : symbol != 0 && !token.is(symbol))
            return false;
        return !(is_extension && state.options.own_names.contains(state.tokens.spelling(at.token))) && read(at, state);
    });
}

/// A form with an <operator> hole stands for one form for each arithmetic symbol.
Rule Generator::form_variants(const Form& form, const Rule& ending, bool any_target) {
    // An end word that may be left out counts only at the end of a statement. Else it is a variable.
    const bool ends_itself = form.ends_with_block() && !syntax_.end_words_too;
    // The mark of a section may have the section's first line beside it.
    const bool is_mark = form.name.ends_with("_mark");
    const auto at_word =
        Primitive([](Cursor& at, ParseState& state) { return state.tokens[at.token].type == Token::Type::word; });
    const FormUse use{&form, ends_itself ? nothing_ : is_mark ? rules_.keep(at_word | ending) : ending, any_target};
    if (!form.has_operator_hole()) return form_rule(use, form.elements, form.construct->operation);
    std::vector<Rule> variants;
    for (const auto& [operation, symbol] : dialect_.arithmetic_symbols())
        variants.push_back(form_rule(use, forms_with_operator_.emplace_back(form.with_operator(symbol)), operation));
    return rules_.first_of(variants);
}

Rule Generator::form_rule(const FormUse& use, const std::vector<Element>& elements, Operation operation) {
    const Form& form = *use.form;
    const bool may_lack_closer = syntax_.end_words_too && form.has_block() && form.category() != Category::clause;
    const auto is_closed = Primitive([](Cursor& at, ParseState& /*state*/) { return !at.needs_closer; });
    Rule content = sequence(use, layouts_.emplace_back(lay_out(form, elements)),
                            may_lack_closer ? rules_.keep(is_closed >> use.ending) : use.ending);
    // The word for the last case would pass for one more label.
    if (form.construct->kind == Kind::match_case && !elements.front().is_terminal())
        content = rules_.keep(!at_closer_of(form.construct) >> content);
    const bool is_operand = form.category() == Category::expression;
    const bool is_lone_sign = form.is_suffix() && form.elements.size() == 2 && form.construct->is_lowered;
    const bool like_call = form.looks_like_call();
    const bool may_be_packed = form.construct->kind == Kind::list && elements.size() > 2 &&
                               elements[0].is_symbol("[") && elements[1].text == "," && negates_by_hyphen(dialect_);
    const bool sets_indent =
        syntax_.indentation &&
        (form.construct->kind != Kind::block || (syntax_.end_words_too && form.starts_with_word())) &&
        !form.is_suffix();

    return rules_.primitive([=, &form, read = content.read](Cursor& at, ParseState& state) {
        if (may_be_packed && read_packed_list(at, state, last_comma_in(form))) {
            state.top(at).node->written.extension = form.extension;
            return true;
        }
        const Cursor start = at;
        const size_t nodes_made = state.program.nodes.size(), nodes_held = state.memos.nodes_held();
        const uint32_t outer_start = std::exchange(state.form_start, at.token);
        const int outer_indent = state.statement_indent;
        if (sets_indent) state.statement_indent = state.tokens[at.token].indent;
        const bool matched = read(at, state) && (!is_operand || may_end_in_brace(at, state)) &&
                             !(is_lone_sign && begins_operand(state.tokens, at.token));
        state.form_start = outer_start;
        state.statement_indent = outer_indent;
        if (!matched) {
            // What it made is of no use, unless a memo holds some of it, or an older block was given its keywords.
            if (state.memos.nodes_held() == nodes_held && !state.options.keep_keywords)
                state.program.nodes.truncate(nodes_made);
            at = start;
            return false;
        }
        if (may_lack_closer && at.after_hole) state.ended_by_indentation.push_back({&form, start.token, at.token});
        finish_node(form, operation, start, at, state);
        if (like_call && state.tokens[start.token + 1].is('(')) {
            Node& node = *state.top(at).node;
            Node& word = state.program.make(Kind::name, state.tokens.span(start.token, start.token + 1));
            word.set_text(state.program.shared(word.span().text()));
            node.written.looks_like_call = true;
            node.parts.insert(node.parts.begin(), {Role::callee, &word});
        }
        return true;
    });
}

/// Decides where lines may break: inside brackets, and around the parts that are lines themselves.
std::vector<Generator::Piece> Generator::lay_out(const Form& form, const std::vector<Element>& elements) {
    std::vector<const Element*> flat;
    flat.reserve(2 * elements.size());
    for_each_element(elements, [&](const Element& element) { flat.push_back(&element); });
    const auto holds_lines = [&](size_t index) { return index < flat.size() && flat[index]->holds_lines(); };
    const auto starts_block = [&](size_t index) {
        return index < flat.size() && (flat[index]->is_hole(Accepts::body) || flat[index]->is_symbol("{"));
    };

    size_t index = 0;
    int depth = 0;
    const auto next_piece = [&] {
        const Element& element = *flat[index];
        Piece piece;
        piece.element = &element;
        piece.is_first = index == (form.is_suffix() ? 1 : 0);
        piece.closes = element.closes_bracket() || (element.is_terminal() && index > 0 && holds_lines(index - 1));
        piece.surroundings = {depth > 0, depth == 0 && starts_block(index + 1)};
        if (form.is_suffix() && piece.is_first) {
            if (element.opens_bracket() && syntax_.brackets_touch) piece.placement = Placement::touching;
            if (!element.opens_bracket() && syntax_.continue_before_operator) piece.placement = Placement::continued;
        } else if (depth > 0 || index == 0) {
            piece.placement = Placement::anywhere;
        } else if (holds_lines(index) || holds_lines(index - 1) || (element.is_terminal() && holds_lines(index + 1))) {
            // A word that may end a head, but stands on the next line, could as well begin the block's first statement.
            const bool begins_statement = syntax_.end_words_too && element.type == Element::Type::word &&
                                          !piece.closes && opens_statement(element.text);
            piece.placement = begins_statement ? Placement::same_line : Placement::next_line_too;
        } else if (flat[index - 1]->is_symbol(",") ||
                   (flat[index - 1]->type == Element::Type::symbol && syntax_.continue_after_operator)) {
            piece.placement = continuation();
        }
        depth += (element.opens_bracket() ? 1 : 0) - (element.closes_bracket() ? 1 : 0);
        ++index;
        return piece;
    };

    std::vector<Piece> pieces;
    pieces.reserve(elements.size());
    for (const Element& element : elements) {
        if (element.type != Element::Type::optional) {
            pieces.push_back(next_piece());
            continue;
        }
        Piece& group = pieces.emplace_back();
        group.element = &element;
        std::generate_n(std::back_inserter(group.children), element.children.size(), next_piece);
        group.children.front().is_optional = true;
    }
    if (form.is_suffix()) pieces.erase(pieces.begin());
    return pieces;
}

/// Each optional group is followed by its own copy of the rest, so that a group that matched can still be given up.
Rule Generator::sequence(const FormUse& use, Pieces pieces, Rule rest) {
    if (pieces.empty()) return rest;
    const Piece& piece = pieces.front();
    const Element& element = *piece.element;
    pieces = pieces.subspan(1);
    // Many forms begin with a value, and few of those get past the symbol after it.
    const bool is_seldom_needed = !pieces.empty() && (piece.is_first || (element.is_terminal() && pieces.size() == 1));
    const Rule tail = is_seldom_needed ? rules_.lazy([this, use, pieces, rest] { return sequence(use, pieces, rest); })
                                       : sequence(use, pieces, rest);

    if (element.type == Element::Type::optional) return rules_.keep(sequence(use, piece.children, tail) | tail);
    if (element.type == Element::Type::hole) return rules_.keep(hole_rule(use, piece) >> tail);
    if (element.echo) return rules_.keep(echo_rule(*element.echo) >> tail);
    std::vector<Rule> alternatives{word_or_symbol(use, piece, element, pieces, tail, rest)};
    for (const Element& synonym : element.synonyms)
        alternatives.push_back(word_or_symbol(use, piece, synonym, pieces, tail, rest));
    return rules_.first_of(alternatives);
}

/// With what follows it: `tail`, which is the `pieces` and then the `rest`.
Rule Generator::word_or_symbol(const FormUse& use, const Piece& piece, const Element& element, Pieces pieces,
                               const Rule& tail, const Rule& rest) {
    Terminal& terminal = make_terminal(element);
    // Before a type, `is` need not give way to an operator such as `is whole`.
    if (!pieces.empty() && pieces.front().element->is_hole(Accepts::part)) terminal.rivals.clear();
    terminal.closes = piece.closes;
    terminal.may_be_left_out = piece.is_optional;
    if (element.type == Element::Type::word) terminal.shown = vocabulary_.written_in(*use.form, element.text);
    const bool opens_one_of_many =
        piece.is_first && (use.form->construct->kind != Kind::block || syntax_.end_words_too);
    const bool quiet =
        opens_one_of_many || &element != piece.element || (use.form->elements.back().echo && piece.closes);
    std::vector<Rule> alternatives{rules_.keep(terminal_rule(terminal, piece.placement, quiet) >> tail)};
    if (element.type != Element::Type::word || pieces.empty()) return alternatives.front();

    for (const Phrase& phrase : vocabulary_.keyword(element.text).phrases) {
        if (phrase.closing_words.empty()) continue;
        Terminal& before = make_terminal(element);
        before.spellings = {phrase.words};
        Terminal& after = make_terminal(element);
        after.spellings = {phrase.closing_words};
        after.shown = phrase.text.substr(phrase.text.find(phrase_gap) + phrase_gap.size() + 1);
        after.after_gap = true;
        const Rule closing =
            rules_.keep(terminal_rule(after, Placement::same_line, false) >> sequence(use, pieces.subspan(1), rest));
        alternatives.push_back(rules_.keep(terminal_rule(before, piece.placement, piece.is_first) >>
                                           sequence(use, pieces.first(1), closing)));
    }
    return rules_.first_of(alternatives);
}

Rule Generator::echo_rule(const Hole& hole) {
    return rules_.primitive([this, role = hole.role](Cursor& at, ParseState& state) {
        const Token token = state.tokens[at.token];
        if (token.type != Token::Type::word || token.starts_line) return false;
        const auto captures = state.captures_between({}, at);
        for (auto earlier = captures.rbegin(); earlier != captures.rend() && earlier->first_token >= state.form_start;
             ++earlier) {
            const auto typed = state.tokens.spelling(at.token);
            if (earlier->role != role ||
                (syntax_.names_ignore_case ? fold_case(earlier->node->text()) != fold_case(typed)
                                           : earlier->node->text() != typed))
                continue;
            ++at.token;
            at.after_hole = false;
            return true;
        }
        return false;
    });
}

bool Generator::opens_statement(const std::string& keyword) {
    return std::ranges::any_of(vocabulary_.keyword(keyword).phrases, [&](const Phrase& phrase) {
        return std::ranges::any_of(statement_words(), [&](const Terminal* word) {
            return std::ranges::count(word->spellings, phrase.words) > 0;
        });
    });
}

Terminal Generator::plain_terminal(const Element& element) const {
    if (element.type == Element::Type::word) return Terminal::word(vocabulary_.keyword(element.text));
    return Terminal::symbol(element.text);
}

Terminal& Generator::make_terminal(const Element& element) {
    Terminal& terminal = terminals_.emplace_back(plain_terminal(element));
    terminal.yield_to(element.type == Element::Type::word ? long_phrases_ : long_symbols_);
    return terminal;
}

/// A quiet terminal is one of many that could start something here; listing those would only bury the message.
Rule Generator::terminal_rule(const Terminal& terminal, Placement placement, bool quiet) {
    return rules_.primitive([&terminal, placement, quiet](Cursor& at, ParseState& state) {
        const auto end = terminal.match(state.tokens, at.token);
        if (end == at.token && !state.options.keep_keywords) return true;
        if (!end || (end != at.token && !is_placed(placement, at, state))) {
            if (!quiet)
                state.expect({What::terminal, &terminal, at.token, state.form_start,
                              at.needs_closer || !terminal.may_be_left_out},
                             at.token + (end ? 0 : terminal.partial_match(state.tokens, at.token)));
            return false;
        }
        state.pass_terminal(at, terminal, *end);
        return true;
    });
}

Rule Generator::hole_rule(const FormUse& use, const Piece& piece) {
    const Element& hole = *piece.element;
    const bool begins_statement =
        hole.accepts == Accepts::expression && piece.is_first && use.form->category() == Category::statement;
    Rule item = begins_statement ? operators_ : hole_content(use, hole);
    if (const auto family = hole.hole->or_clause; !family.empty() && dialect_.has_family(family))
        item = rules_.keep(clauses(family) | item);
    // Without a separator, the word that ends the list would pass for one more name.
    if (const Element& last = use.form->elements.back(); hole.separator_is_optional && last.type == Element::Type::word)
        item = rules_.keep(!at_any({&make_terminal(last)}) >> item);
    const bool is_recursive = hole.accepts == Accepts::expression || hole.accepts == Accepts::statement;
    if (is_recursive && !begins_statement &&
        (piece.surroundings.in_brackets || hole.accepts == Accepts::statement || syntax_.statements_are_expressions ||
         use.form->category() == Category::expression))
        item = rules_.nested(item);
    else if (hole.accepts == Accepts::part || (hole.accepts == Accepts::clause && hole.is_list))
        item = rules_.nested(item);

    const bool needs_own_line =
        hole.accepts == Accepts::statements || (hole.holds_lines() && hole.hole->role == Role::item);
    const bool may_be_empty = hole.accepts == Accepts::statements || hole.accepts == Accepts::clause;
    const What what = hole.accepts <= Accepts::operand  ? What::value
                      : hole.accepts == Accepts::target ? What::target
                      : hole.accepts <= Accepts::type   ? What::name
                                                        : What::statement;
    const auto placed = [&](Placement placement) {
        const bool quiet = piece.is_first || may_be_empty || hole.accepts == Accepts::body;
        const Rule guarded = rules_.keep(
            Primitive([placement](Cursor& at, ParseState& state) { return is_placed(placement, at, state); }) >> item);
        return quiet ? guarded : rules_.expecting(what, guarded);
    };

    Rule content = hole.accepts == Accepts::statements ? item : placed(piece.placement);
    if (hole.is_list) {
        const Rule later = placed(hole.text.empty() ? piece.placement : Placement::continued);
        const Rule separator = hole.text.empty() ? nothing_
                                                 : terminal_rule(terminals_.emplace_back(Terminal::symbol(hole.text)),
                                                                 Placement::same_line, false);
        const Rule next = rules_.keep(separator >> later);
        content = rules_.keep(content >>
                              *(hole.separator_is_optional ? rules_.keep(next | placed(Placement::same_line)) : next));
        if (!hole.hole->required()) content = rules_.keep(-content);
    } else if (hole.accepts == Accepts::clause && hole.hole->role == Role::item) {
        content = noting_level_block(lines_of(rules_.keep(!at_closer_of(use.form->construct) >> item)));
    } else if (hole.accepts == Accepts::clause) {
        content = hole.hole->repeats() ? rules_.keep(*content) : rules_.keep(-content);
    }
    if (hole.demand == Element::Demand::indented) content = rules_.keep(at_indented_block() >> content);
    if (hole.holds_lines() || use.form->construct->kind == Kind::value_of)
        content = rules_.within({}, content);
    else if (piece.surroundings != Surroundings{})
        content = rules_.within(piece.surroundings, content);

    return rules_.primitive(
        [this, role = hole.hole->role, needs_own_line, read = content.read](Cursor& at, ParseState& state) {
            const Token token = state.tokens[at.token];
            if (needs_own_line && at.after_hole && !token.starts_line && !token.is(';') &&
                !(syntax_.end_words_too && any_matches(simple_statement_words(), state.tokens, at.token))) {
                state.expect(What::line_end, at.token);
                return false;
            }
            const Cursor start = at;
            if (!read(at, state)) return false;
            for (Capture& capture : state.captures_between(start, at))
                capture.role = role;
            at.after_hole |= at.token > start.token || !syntax_.end_words_too;
            return true;
        });
}

Rule Generator::hole_content(const FormUse& use, const Element& hole) {
    const Construct* owner = use.form->construct;
    switch (hole.accepts) {
    case Accepts::variable: return name_rule(Kind::name, true);
    case Accepts::operand: return lone_operand_rule();
    case Accepts::target_or_pattern: return operand_;
    case Accepts::annotation: return annotation_rule(*use.form, hole);
    case Accepts::remark: return remark_rule();
    case Accepts::label: return name_rule(Kind::label, owner->kind == Kind::field && !use.form->extension);
    case Accepts::type: return type_rule(use.form->elements.front().hole == hole.hole && owner->kind == Kind::declare);
    case Accepts::statements: return noting_level_block(statements(owner));
    case Accepts::body: return clauses("block");
    case Accepts::part:
    case Accepts::clause: return clauses(hole.hole->clause);
    case Accepts::statement:
        if (hole.holds_lines()) return as_block(rules_.keep(statement_ >> separators_));
        return owner->kind == Kind::for_loop ? loop_header_statement_ : statement_;
    case Accepts::target:
        if (use.any_target) return operand_;
        return rules_.keep(operand_ >> Primitive([this](Cursor& at, ParseState& state) {
                               const Capture& target = state.top(at);
                               const Node& node = *target.node;
                               return (is_assignable(node.kind) || (syntax_.round_indexes && node.kind == Kind::call) ||
                                       (node.kind == Kind::short_value && node.text() == "pointed_at")) &&
                                      target.node->span().begin == state.tokens[target.first_token].begin;
                           }));
    default: return expression_;
    }
}

Rule Generator::clauses(std::string_view construct) {
    if (const auto found = clauses_.find(construct); found != clauses_.end()) return found->second;
    Rule rule = rules_.declare();
    clauses_.emplace(construct, rule);
    const auto own_forms = forms_where([&](const Form& form) { return form.construct->family == construct; });
    rules_.define(rule, forms(own_forms, construct == "field" ? statement_end_ : nothing_));
    return rule;
}

} // namespace koine
