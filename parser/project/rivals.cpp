#include "parser/project/rivals.hpp"

#include "parser/source/unicode.hpp"

#include <unordered_set>

namespace koine {
namespace {

/// By word, the token after its first use.
std::map<WordId, Token> keywords_in(const Reading& reading) {
    std::unordered_set<std::string_view> names;
    walk(*reading.program->root, [&](const Node& node) {
        if (node.kind == Kind::name || node.kind == Kind::label) names.insert(node.text);
        return true;
    });
    std::map<WordId, Token> keywords;
    const TokenList list = tokenize(*reading.source, reading.language->vocabulary);
    for (uint32_t at = 0; at < list.tokens.size(); ++at)
        if (list[at].type == Token::Type::word && list[at].id != 0 && !names.contains(list.spelling(at)))
            keywords.try_emplace(list[at].id, list[at + 1]);
    return keywords;
}

} // namespace

bool has_forms_for(const Reading& reading, const Dialect& dialect) {
    const Vocabulary& vocabulary = reading.language->vocabulary;
    auto wanted = keywords_in(reading);
    const auto offer = [&](const Element& element, bool needs_bracket) {
        const Yaml* entry =
            element.type == Element::Type::word ? keyword_entry(dialect, vocabulary.locale(), element.text) : nullptr;
        for (const Yaml& phrase : entry ? entry->items() : std::span<const Yaml>()) {
            const auto words = split_words(phrase.value);
            for (const auto& word : words)
                if (const auto use = wanted.find(vocabulary.word_id(word));
                    use != wanted.end() && (!needs_bracket || words.size() > 1 || use->second.is('(')))
                    wanted.erase(use);
        }
    };
    for (const Form& form : dialect.own_forms)
        for_each_terminal(form.elements, [&](const Element& element) {
            offer(element,
                  &element == form.elements.data() && form.elements.size() > 1 && form.elements[1].is_symbol("("));
        });
    for (const OperatorLevel& level : dialect.operators)
        for (const Operator& op : level.operators)
            offer(op.spelling, false);
    return wanted.empty();
}

} // namespace koine
