// Expressions: operands and their suffixes, then one rule for each level of the operator table.
#include "parser/grammar/generator.hpp"

namespace koine {
namespace {

using Binds = OperatorLevel::Binds;

/// Replaces the last `count` captures (operands around one operator) with a node.
auto combine(Kind kind, uint32_t count) {
    return Primitive([kind, count](Cursor& at, ParseState& state) {
        const uint32_t first = at.captures - count;
        const auto parts = state.captures_between({0, first}, at);
        if (kind == Kind::binary) parts.front().role = Role::left;
        parts.back().role = kind == Kind::binary ? Role::right : Role::value;
        state.reduce(at, kind, first, parts.front().first_token);
        return true;
    });
}

std::string with_leading_zero(std::string_view digits) {
    return std::string(digits.starts_with('.') ? "0" : "").append(digits);
}

/// Then it could start a line of its own.
bool is_also_prefix(const Operator& op, const Dialect& dialect) {
    return std::ranges::any_of(dialect.operators, [&](const OperatorLevel& level) {
        return level.binds == Binds::prefix && std::ranges::any_of(level.operators, [&](const Operator& other) {
                   return other.spelling.text == op.spelling.text;
               });
    });
}

bool starts_with_hole(const Form& form) {
    return form.elements.front().type == Element::Type::hole && !form.elements.front().is_hole(Accepts::type);
}

} // namespace

void Generator::define_expressions() {
    const bool statements_too = syntax_.statements_are_expressions;
    const Rule primary = rules_.keep(template_rule() | literal_rule() |
                                     forms(forms_where([&](const Form& form) {
                                               if (form.category() == Category::statement)
                                                   return statements_too && !starts_with_hole(form);
                                               return form.category() == Category::expression && !form.is_suffix();
                                           }),
                                           nothing_) |
                                     name_rule(Kind::name, true));
    const Rule suffix =
        forms(forms_where([](const Form& form) { return form.is_suffix() && !form.construct->is_loose; }), nothing_);
    const auto at_word_or_symbol =
        Primitive([](Cursor& at, ParseState& state) { return state.tokens[at.token].type <= Token::Type::symbol; });
    rules_.define(operand_, rules_.memoised(rules_.keep(primary >> *(at_word_or_symbol >> suffix))));

    for (const OperatorLevel& level : dialect_.operators)
        for (const Operator& op : level.operators)
            if (op.spelling.text.size() > 1 || op.spelling.type == Element::Type::word)
                long_operators_.emplace_back(&op, plain_terminal(op.spelling));

    // A prefix operator may stand wherever an operand may, and takes in all that binds tighter than it does.
    const Rule innermost = rules_.declare();
    std::vector<Rule> prefixed;
    Rule tighter = innermost;
    for (const OperatorLevel& level : dialect_.operators) {
        if (level.binds == Binds::prefix)
            prefixed.push_back(
                rules_.keep(operator_rule(level) >> after_operator(rules_.nested(tighter)) >> combine(Kind::unary, 2)));
        else
            tighter = binary_level(level, tighter);
    }
    rules_.define(innermost, rules_.first_of(prefixed) | operand_);
    rules_.define(operators_, rules_.memoised(tighter));

    if (!statements_too) {
        const auto loose = forms_where([](const Form& form) { return form.is_suffix() && form.construct->is_loose; });
        rules_.define(expression_,
                      loose.empty() ? operators_ : rules_.memoised(rules_.keep(operators_ >> -forms(loose, nothing_))));
        return;
    }
    const auto assignments =
        forms_where([](const Form& form) { return form.category() == Category::statement && starts_with_hole(form); });
    rules_.define(expression_, rules_.memoised(rules_.keep(forms(assignments, nothing_, true) | operators_)));
}

Rule Generator::binary_level(const OperatorLevel& level, const Rule& tighter) {
    if (level.binds == Binds::left)
        return rules_.keep(tighter >> *(operator_rule(level) >> after_operator(tighter) >> combine(Kind::binary, 3)));
    const auto after_value = Primitive([](Cursor& at, ParseState& state) {
        const uint32_t first = at.captures - 2;
        Capture& value = state.captures_between({0, first}, at).front();
        value.role = Role::value;
        state.reduce(at, Kind::unary, first, value.first_token);
        return true;
    });
    if (level.binds == Binds::postfix) return rules_.keep(tighter >> *(operator_rule(level) >> after_value));
    Rule self = rules_.declare();
    rules_.define(self, tighter >>
                            -(operator_rule(level) >> after_operator(rules_.nested(self)) >> combine(Kind::binary, 3)));
    return self;
}

Rule Generator::after_operator(const Rule& operand) {
    const Placement placement = syntax_.continue_after_operator ? continuation() : Placement::same_line;
    const auto placed =
        Primitive([placement](Cursor& at, ParseState& state) { return is_placed(placement, at, state); });
    return rules_.expecting(Expectation::What::value, rules_.keep(placed >> operand));
}

/// An operator yields only to a longer one that could stand in the same place, so `x<-1` can compare.
Rule Generator::operator_rule(const OperatorLevel& level) {
    const bool is_prefix = level.binds == Binds::prefix;
    struct Candidate {
        const Terminal* terminal;
        Operation operation;
        Placement placement;
    };
    std::vector<Candidate> candidates;
    candidates.reserve(level.operators.size());
    for (const Operator& op : level.operators) {
        const bool yields_to_all = syntax_.statements_are_expressions && !is_prefix;
        Terminal& terminal =
            yields_to_all ? make_terminal(op.spelling) : terminals_.emplace_back(plain_terminal(op.spelling));
        for (const auto& [other, spelt] : long_operators_)
            if (spelt.type == terminal.type && is_unary(other->operation) == is_prefix)
                terminal.yield_to(spelt.spellings);
        const bool continues = syntax_.continue_before_operator && !is_also_prefix(op, dialect_) &&
                               (op.spelling.type == Element::Type::symbol || syntax_.end_words_too);
        candidates.push_back({&terminal, op.operation,
                              is_prefix   ? Placement::anywhere
                              : continues ? continuation()
                                          : Placement::same_line});
    }
    return rules_.primitive([candidates](Cursor& at, ParseState& state) {
        for (const Candidate& candidate : candidates) {
            if (!candidate.terminal->may_start_at(state.tokens[at.token])) continue;
            const auto end = candidate.terminal->match(state.tokens, at.token);
            if (!end || !is_placed(candidate.placement, at, state)) continue;
            // At the start of a line, a word with something directly behind it is a variable.
            const bool is_variable = candidate.placement == Placement::further_right &&
                                     candidate.terminal->type == Token::Type::word &&
                                     state.tokens[at.token].starts_line && !state.tokens[*end].space_before;
            if (is_variable) continue;
            state.pass_terminal(at, *candidate.terminal, *end, candidate.operation);
            return true;
        }
        return false;
    });
}

Rule Generator::literal_rule() {
    return rules_.primitive([](Cursor& at, ParseState& state) {
        const Token token = state.tokens[at.token];
        if (token.type == Token::Type::number)
            state.capture_token(
                at, Kind::number,
                with_leading_zero(token.id == 0 ? state.tokens.spelling(at.token) : state.tokens.texts[token.id - 1]));
        else if (token.type == Token::Type::text)
            state.capture_token(at, Kind::text, state.tokens.texts[token.id]);
        else
            return false;
        return true;
    });
}

Rule Generator::name_rule(Kind kind, bool refuse_reserved) {
    return rules_.primitive([this, kind, refuse_reserved](Cursor& at, ParseState& state) {
        const Token token = state.tokens[at.token];
        if (token.type != Token::Type::word || (refuse_reserved && token.id != 0 && vocabulary_.is_reserved(token.id)))
            return false;
        if (token.id != 0) state.tried_as_names.insert(token.id);
        state.capture_token(at, kind, state.tokens.spelling(at.token));
        return true;
    });
}

/// Two bare words are a declaration only if the first is known to be a type; otherwise every slip would be one.
Rule Generator::type_rule(bool must_be_known) {
    const auto is_known = Primitive([this](Cursor& at, ParseState& state) {
        if (state.tokens[at.token].type != Token::Type::word) return false;
        const auto typed = state.tokens.spelling(at.token);
        return state.structure_names.contains(typed) || !vocabulary_.find_type(std::string(typed)).empty();
    });
    const Rule name = name_rule(Kind::name, false);
    return must_be_known ? rules_.keep(is_known >> name) : name;
}

} // namespace koine
