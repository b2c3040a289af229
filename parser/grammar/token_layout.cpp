#include "parser/grammar/token_layout.hpp"

#include "parser/grammar/terminal.hpp"
#include "parser/source/scripts.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_set>

namespace koine {
namespace {

struct NumberedLine {
    uint32_t number, code; ///< Tokens.
};

/// None unless every number that begins a line goes on from the one before, or starts anew.
std::vector<NumberedLine> numbered_lines(const TokenList& list) {
    std::vector<NumberedLine> lines;
    int depth = 0;
    int last = 0;
    for (uint32_t at = 0; list[at].type != Token::Type::end; ++at) {
        depth += (list[at].is('(') || list[at].is('[') ? 1 : 0) - (list[at].is(')') || list[at].is(']') ? 1 : 0);
        if (!list[at].starts_line || list[at].type != Token::Type::number || depth > 0) continue;
        const auto digits = list.spelling(at);
        int number = 0;
        const char* end = digits.data() + digits.size();
        const bool is_whole = std::from_chars(digits.data(), end, number).ptr == end;
        const uint32_t code =
            at + (!list[at + 1].space_before && (list[at + 1].is(':') || list[at + 1].is('.')) ? 2 : 1);
        const bool is_code =
            list[code].starts_line ? !lines.empty() : list[code].type == Token::Type::word || list[code].is('}');
        if (!is_whole || !is_code || (number > 1 && number != last + 1)) return {};
        last = number;
        lines.push_back({at, code});
    }
    return lines;
}

bool is_hyphen(const TokenList& list, uint32_t at) {
    return list[at].is('-') && !list[at].space_before && !list[at + 1].space_before &&
           list[at + 1].type == Token::Type::word;
}

/// The token after a word and all that hyphens join to it.
uint32_t end_of_compound(const TokenList& list, uint32_t word) {
    uint32_t end = word + 1;
    while (is_hyphen(list, end))
        end += 2;
    return end;
}

/// `NAME-OF-IT(` at the start of a line, or after the word for a function, above a line that is indented further.
std::unordered_set<std::string_view> defined_compounds(const TokenList& list, const Vocabulary& vocabulary) {
    std::vector<Terminal> openers;
    for (const Form& form : vocabulary.dialect().own_forms)
        if (is_definition(form.construct->kind) && form.starts_with_word())
            openers.push_back(Terminal::word(vocabulary.keyword(form.elements.front().text)));
    std::unordered_set<std::string_view> names;
    for (uint32_t line = 0, next = 0; list[line].type != Token::Type::end; line = next) {
        next = list.first_on_next_line(line);
        uint32_t name = line;
        for (const Terminal& opener : openers)
            name = std::max(name, opener.match(list, line).value_or(line));
        if (list[name].type != Token::Type::word || (name == line && list[next].indent <= list[line].indent)) continue;
        if (const uint32_t end = end_of_compound(list, name); end > name + 1 && list[end].is('('))
            names.insert(list.span(name, end).text());
    }
    return names;
}

/// Between two words of a phrase, or before a keyword of one word that ends the line's head.
bool joins_keyword(const TokenList& list, uint32_t hyphen, const Vocabulary& vocabulary) {
    const std::array pair{list[hyphen - 1].type == Token::Type::word ? list[hyphen - 1].id : 0, list[hyphen + 1].id};
    const bool is_last = list[hyphen + 2].starts_line || list[hyphen + 2].is(':');
    for (const auto& id : vocabulary.dialect().syntax.hyphenated) {
        const auto& phrases = vocabulary.keyword(id).phrases;
        const bool is_suffix =
            std::ranges::all_of(phrases, [](const Phrase& phrase) { return phrase.words.size() == 1; });
        for (const Phrase& phrase : phrases)
            if (is_suffix ? is_last && phrase.words.front() == pair[1]
                          : std::search(phrase.words.begin(), phrase.words.end(), pair.begin(), pair.end()) !=
                                phrase.words.end())
                return true;
    }
    return false;
}

} // namespace

void drop_line_numbers(TokenList& list, const Vocabulary& vocabulary) {
    if (!vocabulary.dialect().lexicon.line_numbers) return;
    const auto lines = numbered_lines(list);
    if (lines.empty()) return;
    std::vector<bool> is_gone(list.tokens.size());
    for (const auto& [number, code] : lines) {
        std::fill(is_gone.begin() + number, is_gone.begin() + code, true);
        if (list[code].starts_line) continue;
        const uint32_t start = list.file->line_start(list.span(number, code).line());
        const uint16_t indent = width_of_indent(Span{list.file, start, list[code].begin}.text());
        for (uint32_t at = code, end = list.first_on_next_line(code); at < end; ++at) {
            Token token = list[at];
            token.indent = indent;
            if (at == code) token.starts_line = token.space_before = true;
            list.tokens.set(at, token);
        }
    }
    list.tokens.erase_marked(is_gone);
}

void settle_hyphens(TokenList& list, const Vocabulary& vocabulary) {
    const Dialect& dialect = vocabulary.dialect();
    if (!dialect.lexicon.hyphenated_names && dialect.syntax.hyphenated.empty()) return;
    const auto names =
        dialect.lexicon.hyphenated_names ? defined_compounds(list, vocabulary) : std::unordered_set<std::string_view>();
    std::vector<bool> is_gone(list.tokens.size());
    for (uint32_t at = 0; list[at].type != Token::Type::end; ++at) {
        if (is_hyphen(list, at)) is_gone[at] = joins_keyword(list, at, vocabulary);
        if (names.empty() || list[at].type != Token::Type::word || (at > 0 && is_hyphen(list, at - 1))) continue;
        const uint32_t end = end_of_compound(list, at);
        if (!names.contains(list.span(at, end).text())) continue;
        Token compound = list[at];
        compound.end = list[end - 1].end;
        compound.id = 0;
        list.tokens.set(at, compound);
        std::fill(is_gone.begin() + at + 1, is_gone.begin() + end, true);
        at = end - 1;
    }
    list.tokens.erase_marked(is_gone);
}

void settle_joining_hyphens(TokenList& list, const Vocabulary& vocabulary) {
    if (!vocabulary.locale().fallback()) return;
    const Yaml* setting = vocabulary.locale().file().find("joining_hyphen");
    const auto is_operator = [&](const Token& word) {
        for (const auto& level : vocabulary.dialect().operators)
            for (const Operator& op : level.operators)
                if (op.spelling.type == Element::Type::word && vocabulary.keyword(op.spelling.text).is_spelt(word.id))
                    return true;
        return false;
    };
    std::vector<bool> is_gone(list.tokens.size());
    for (uint32_t at = 2; at < list.tokens.size(); ++at) {
        const Token before = list[at - 2], word = list[at - 1];
        if (!list[at].is('-') || list[at].space_before || list[at + 1].space_before || word.type != Token::Type::word ||
            word.id == 0 || word.starts_line || is_operator(word))
            continue;
        // Only after a value is the word sure to be a keyword, and no variable.
        if (before.type == Token::Type::symbol ? !before.closes_bracket()
                                               : before.type == Token::Type::word && before.id != 0)
            continue;
        if (setting) {
            is_gone[at] = setting->flag();
        } else if (has_right_to_left(list.spelling(at - 1))) {
            list.problems.push_back(
                {Message("syntax.hyphen_or_minus").with("text", list.spelling(at - 1)), list.span(at, at + 1)});
            Token hyphen = list[at];
            hyphen.type = Token::Type::error;
            hyphen.id = static_cast<uint32_t>(list.problems.size() - 1);
            list.tokens.set(at, hyphen);
        }
    }
    list.tokens.erase_marked(is_gone);
}

} // namespace koine
