#include "parser/grammar/terminal.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

Terminal::Spelling Terminal::spelling_of(std::string_view symbol) {
    Spelling spelling;
    spelling.reserve(symbol.size());
    for (size_t at = 0; at < symbol.size();)
        spelling.push_back(next_code_point(symbol, at));
    return spelling;
}

Terminal Terminal::symbol(const std::string& text) {
    Terminal terminal;
    terminal.shown = text;
    terminal.spellings.push_back(spelling_of(text));
    return terminal;
}

Terminal Terminal::word(const Keyword& keyword) {
    Terminal terminal;
    terminal.type = Token::Type::word;
    terminal.keyword = keyword.id;
    terminal.shown = keyword.phrases.front().text;
    terminal.spellings.reserve(keyword.phrases.size());
    for (const Phrase& phrase : keyword.phrases)
        if (phrase.closing_words.empty()) terminal.spellings.push_back(phrase.words);
    return terminal;
}

Terminal Terminal::start_of(const Keyword& keyword) {
    Terminal terminal = word(keyword);
    for (const Phrase& phrase : keyword.phrases)
        if (!phrase.closing_words.empty()) terminal.spellings.push_back(phrase.words);
    return terminal;
}

void Terminal::yield_to(const std::vector<Spelling>& others) {
    for (const Spelling& ours : spellings)
        for (const Spelling& theirs : others)
            if (!ours.empty() && ours.size() < theirs.size() && ours.front() == theirs.front() &&
                std::equal(ours.begin(), ours.end(), theirs.begin()))
                rivals.push_back(theirs);
}

uint32_t Terminal::common_length(const Spelling& spelling, const TokenList& tokens, uint32_t at) const {
    uint32_t length = 0;
    for (; length < spelling.size(); ++length) {
        const Token token = tokens[at + length];
        const bool apart = type == Token::Type::symbol ? token.space_before : token.starts_line;
        if (token.type != type || token.id != spelling[length] || (length > 0 && apart)) break;
    }
    return length;
}

std::optional<uint32_t> Terminal::match(const TokenList& tokens, uint32_t at) const {
    std::optional<uint32_t> end;
    for (const Spelling& spelling : spellings)
        if (common_length(spelling, tokens, at) == spelling.size())
            end = std::max(end.value_or(at), at + static_cast<uint32_t>(spelling.size()));
    if (!end) return end;
    for (const Spelling& rival : rivals)
        if (at + rival.size() > *end && common_length(rival, tokens, at) == rival.size()) return std::nullopt;
    return end;
}

uint32_t Terminal::partial_match(const TokenList& tokens, uint32_t at) const {
    uint32_t longest = 0;
    if (type == Token::Type::word)
        for (const Spelling& spelling : spellings)
            longest = std::max(longest, common_length(spelling, tokens, at));
    return longest;
}

bool any_matches(const std::vector<const Terminal*>& terminals, const TokenList& tokens, uint32_t at) {
    return std::ranges::any_of(terminals, [&](const Terminal* terminal) {
        return terminal->may_start_at(tokens[at]) && terminal->match(tokens, at) > at;
    });
}

} // namespace koine
