// Holes that take free words: types, titles and remarks, and the operand after a phrase like `length of`.
#include "parser/grammar/generator.hpp"

namespace koine {
namespace {

/// Words and numbers, with whatever stands in square or angle brackets.
uint32_t end_of_annotation(const TokenList& tokens, uint32_t first) {
    uint32_t end = first;
    int depth = 0;
    for (uint32_t at = first; at == first || !tokens[at].starts_line; ++at) {
        const Token token = tokens[at];
        const bool is_arrow = (token.is('<') && tokens[at + 1].is('-')) || (token.is('-') && tokens[at + 1].is('>'));
        const bool is_plain = token.type == Token::Type::word || token.type == Token::Type::number ||
                              (token.is('-') && !token.space_before);
        if (is_arrow || token.type >= Token::Type::error) break;
        if (token.is('[') || token.is('<'))
            ++depth;
        else if (depth > 0 && (token.is(']') || token.is('>')))
            --depth;
        else if (depth == 0 && !is_plain)
            break;
        if (depth == 0) end = at + 1;
    }
    return end;
}

void capture_as_label(Cursor& at, ParseState& state, uint32_t end) {
    const uint32_t first = at.token;
    Node& label = state.capture_token(at, Kind::label, state.tokens.span(first, end).text());
    label.set_span(state.tokens.span(first, end));
    at.token = end;
}

bool starts_value(const Token& token) {
    return !token.starts_line && (token.type != Token::Type::symbol || token.is('('));
}

} // namespace

Rule Generator::annotation_rule(const Form& form, const Element& hole) {
    const Element* previous = nullptr;
    bool precedes_name = false;
    for_each_element(form.elements, [&](const Element& element) {
        precedes_name |= previous && previous->hole == hole.hole && element.is_hole(Accepts::variable);
        previous = &element;
    });
    const bool is_title = hole.hole->role == Role::name;
    const bool must_be_known = hole.demand == Element::Demand::known_type;
    // After a function's colon, a statement is its body and not its type.
    const bool may_be_body = form.has_block() && hole.hole->role == Role::type;
    return rules_.primitive([=, this](Cursor& at, ParseState& state) {
        const Token first = state.tokens[at.token];
        if (first.type == Token::Type::text && is_title) {
            capture_as_label(at, state, at.token + 1);
            return true;
        }
        if ((first.type != Token::Type::word && !first.is('[')) ||
            (may_be_body && any_matches(statement_words(), state.tokens, at.token)))
            return false;
        const auto is_known = [&] {
            const auto typed = state.tokens.spelling(at.token);
            return (!syntax_.type_words.empty() && vocabulary_.keyword(syntax_.type_words).is_spelt(first.id)) ||
                   state.structure_names.contains(typed) || !vocabulary_.find_type(std::string(typed)).empty();
        };
        const uint32_t end = end_of_annotation(state.tokens, at.token) - (precedes_name ? 1 : 0);
        if (end <= at.token || (must_be_known && !is_known())) return false;
        capture_as_label(at, state, end);
        return true;
    });
}

/// Two words side by side, or a word after a number, are no expression.
Rule Generator::remark_rule() {
    return rules_.primitive([](Cursor& at, ParseState& state) {
        const uint32_t end = state.tokens.first_on_next_line(at.token);
        bool is_prose = false;
        for (uint32_t each = at.token + 1; each < end; ++each)
            is_prose |=
                state.tokens[each].type == Token::Type::word && state.tokens[each - 1].type != Token::Type::symbol;
        if (is_prose && !state.tokens[at.token].starts_line) capture_as_label(at, state, end);
        return at.token == end && is_prose;
    });
}

/// The phrase's own word may be a variable, so a bracket that touches it, or a word that goes on with the statement,
/// is not its operand.
Rule Generator::lone_operand_rule() {
    std::set<WordId> followers;
    const auto add = [&](const Element& element) {
        if (element.type != Element::Type::word) return;
        for (const Phrase& phrase : vocabulary_.keyword(element.text).phrases)
            if (!phrase.words.empty()) followers.insert(phrase.words.front());
    };
    for (const Form* form : forms_) {
        const auto value =
            std::ranges::find_if(form->elements, [](const Element& each) { return each.is_hole(Accepts::expression); });
        if (!form->extension) for_each_terminal({value, form->elements.end()}, add);
    }
    for (const auto& level : dialect_.operators)
        for (const Operator& op : level.operators)
            add(op.spelling);
    for (const auto& entry : vocabulary_.keywords())
        for (const Phrase& phrase : entry.second.phrases)
            followers.insert(phrase.closing_words.begin(), phrase.closing_words.end());

    const auto is_operand = Primitive([followers](Cursor& at, ParseState& state) {
        const Token token = state.tokens[at.token];
        if (token.type != Token::Type::word) return token.space_before;
        const bool is_letter = token.end - token.begin == 1;
        return !followers.contains(token.id) || (is_letter && (!starts_value(state.tokens[at.token + 1]) ||
                                                               followers.contains(state.tokens[at.token + 1].id)));
    });
    return rules_.keep(is_operand >> operand_);
}

} // namespace koine
