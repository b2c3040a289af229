#include "parser/project/rivals.hpp"

namespace koine {

UsedKeywords::UsedKeywords(const Trial& trial) : vocabulary_(&trial.language().vocabulary) {
    const Trial::Names& names = trial.word_like_names();
    const TokenList list = tokenize(*trial.source(), *vocabulary_);
    for (uint32_t at = 0; at < list.tokens.size(); ++at)
        if (list[at].type == Token::Type::word && list[at].id != 0 && !names.contains(list.spelling(at)))
            followers_.try_emplace(list[at].id, list[at + 1]);
}

bool UsedKeywords::fit(const Dialect& dialect) const {
    const KeywordSources sources(dialect, vocabulary_->locale());
    auto wanted = followers_;
    const auto offer = [&](const Element& element, bool needs_bracket) {
        const Yaml* entry =
            element.type == Element::Type::word && !wanted.empty() ? sources.spellings_of(element.text) : nullptr;
        for (const Yaml& phrase : entry ? entry->items() : std::span<const Yaml>())
            for_each_word(phrase.value, [&](std::string_view word) {
                const auto use = wanted.find(vocabulary_->word_id(word));
                if (use != wanted.end() && (!needs_bracket || word != phrase.value || use->second.is('(')))
                    wanted.erase(use);
            });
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
