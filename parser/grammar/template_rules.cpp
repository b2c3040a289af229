// Texts with holes, and texts that join by standing side by side.

#include "parser/grammar/generator.hpp"

namespace koine {
namespace {

struct TemplateParser {
    Cursor& at;
    ParseState& state;
    RulePointer read_code;

    bool skip(TemplateMark mark) {
        const bool is_there = state.tokens[at.token].is(mark);
        at.token += is_there ? 1 : 0;
        return is_there;
    }

    void text() {
        state.capture_token(at, Kind::text, state.tokens.texts[state.tokens[at.token].id]);
        state.top(at).role = Role::item;
    }

    void finish(const char* construct, const Cursor& start) {
        state.reduce(at, Kind::short_value, start.captures, start.token).set_text(construct);
    }

    /// Up to the mark that closes them, and past it.
    bool pieces() {
        while (!skip(TemplateMark::close)) {
            if (state.tokens[at.token].type == Token::Type::text)
                text();
            else if (!hole())
                return false;
        }
        return true;
    }

    /// Its value, a label if that is to be quoted, and the pieces of its layout.
    bool hole() {
        const Cursor start = at;
        if (!skip(TemplateMark::hole)) return false;
        if (!read_code(at, state)) {
            state.expect(Expectation::What::value, at.token);
            return false;
        }
        state.top(at).role = Role::value;
        if (state.tokens[at.token].is(TemplateMark::quoted)) {
            state.capture_token(at, Kind::label, "");
            state.top(at).role = Role::name;
        }
        if (skip(TemplateMark::layout) ? !pieces() : !skip(TemplateMark::close)) {
            state.expect(Expectation::What::line_end, at.token);
            return false;
        }
        finish("template_hole", start);
        state.top(at).role = Role::item;
        return true;
    }
};

} // namespace

Rule Generator::template_rule() {
    const Lexicon& lexicon = dialect_.lexicon;
    if (lexicon.template_prefixes.empty() && !lexicon.adjacent_texts_join) return rules_.keep(!x3::eps);
    const Rule code = rules_.within({.in_brackets = true}, rules_.nested(expression_));
    return rules_.primitive([read_code = code.read, joins = lexicon.adjacent_texts_join](Cursor& at,
                                                                                         ParseState& state) {
        const auto starts_text = [&](uint32_t index) {
            const Token token = state.tokens[index];
            return token.type == Token::Type::text || token.is(TemplateMark::open);
        };
        const auto goes_on = [&](uint32_t index) {
            return joins && starts_text(index) && (!state.tokens[index].starts_line || state.surroundings.in_brackets);
        };
        if (!starts_text(at.token) || (state.tokens[at.token].type == Token::Type::text && !goes_on(at.token + 1)))
            return false;
        const Cursor start = at;
        TemplateParser parser{at, state, read_code};
        do {
            if (!parser.skip(TemplateMark::open)) {
                parser.text();
            } else if (!parser.pieces()) {
                at = start;
                return false;
            }
        } while (goes_on(at.token));
        parser.finish("template", start);
        return true;
    });
}

} // namespace koine
