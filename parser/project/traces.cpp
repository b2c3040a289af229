#include "parser/project/traces.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace koine {
namespace {

using Words = std::span<const std::string_view>;

void keep_each_once(std::vector<std::string_view>& words) {
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
}

bool has_word_of(const WordSources& sources, Words words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return sources.may_have(word); });
}

bool has_sign_of(const Locale& locale, std::string_view text) {
    return std::ranges::any_of(std::array{"signs", "quotes"}, [&](const char* section) {
        return std::ranges::any_of(locale.file().entries(section),
                                   [&](const Yaml& sign) { return text.find(sign.key) != std::string_view::npos; });
    });
}

bool has_joined_word_of(const Locale& locale, Words words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return may_be_several_words(word, locale); });
}

/// Of the next line that is not empty.
size_t end_of_next_line(std::string_view text, size_t place) {
    return std::min(text.find('\n', text.find_first_not_of(" \t\n", text.find('\n', place))), text.size());
}

} // namespace

bool may_be_several_words(std::string_view letters, const Locale& locale) {
    const Yaml* joined = is_ascii(letters) ? nullptr : locale.file().find("joined_words");
    if (!joined) return false;
    // In a locale that joins words, any keyword may touch a name in plain Latin letters.
    const auto is_plain = [](unsigned char byte) { return byte < 0x80; };
    bool has_other_script = false;
    for (size_t at = 0; at < letters.size(); next_code_point(letters, at))
        has_other_script = has_other_script || !starts_latin(letters.substr(at));
    return (has_other_script && std::ranges::any_of(letters, is_plain)) ||
           std::ranges::any_of(joined->items(),
                               [&](const Yaml& each) { return letters.find(each.value) != std::string_view::npos; });
}

Traces::Traces(std::string_view text) : text_(text) {
    std::unordered_set<std::string_view> words;
    for (size_t at = 0; at < text.size();) {
        const auto word = text.substr(at, name_length(text.substr(at)));
        if (word.empty())
            next_code_point(text, at);
        else
            words.insert(word);
        at += word.size();
    }
    words_.assign(words.begin(), words.end());
}

bool Traces::may_be_in(const Locale& locale, const Dialect& dialect) const {
    if (!locale.is_shipped() || !locale.fallback() || has_sign_of(locale, text_) || has_joined_word_of(locale, words_))
        return true;
    return std::ranges::any_of(std::array{"keywords", "types", "functions", "methods"}, [&](const char* section) {
        return has_word_of({dialect, locale, section}, words_);
    });
}

Obstacle::Obstacle(const Trial& trial) : vocabulary_(&trial.language().vocabulary) {
    const std::string_view text = trial.source()->text();
    const uint32_t place = trial.first_mistake().value_or(trial.understood());
    source_ = make_source({}, std::string(text.substr(0, end_of_next_line(text, place))));
    const TokenList list = tokenize_as_typed(*source_, *vocabulary_);
    for (uint32_t at = 0; at < list.tokens.size(); ++at) {
        const Token token = list[at];
        if (token.type == Token::Type::text) continue;
        const auto spelling = list.spelling(at);
        const bool is_plain = koine::is_ascii(spelling);
        is_ascii_ &= is_plain;
        if (token.type != Token::Type::word) {
            if (!is_plain) signs_.push_back(spelling);
            continue;
        }
        // Most letters are a word in some language, and a variable in most programs.
        if (spelling.size() > 1 || token.begin == place) words_.push_back(spelling);
        if (trial.parses() && token.begin == place) unknown_name_ = spelling;
    }
    keep_each_once(words_);
    keep_each_once(signs_);
}

bool Obstacle::stops(const Locale& locale) const {
    const Dialect& dialect = vocabulary_->dialect();
    const auto is_its_sign = [&](std::string_view sign) { return has_sign_of(locale, sign); };
    const WordSources keywords(dialect, locale, "keywords");
    const auto is_keyword = [&](std::string_view word) {
        return keywords.may_have(word, [&](std::string_view id) { return vocabulary_->has_keyword(id); });
    };
    const auto names_it = [&](const char* section) {
        return WordSources(dialect, locale, section).may_have(unknown_name_);
    };
    return std::ranges::none_of(words_, is_keyword) && !has_word_of({dialect, locale, "types"}, words_) &&
           std::ranges::none_of(signs_, is_its_sign) && !has_joined_word_of(locale, words_) &&
           (unknown_name_.empty() || std::ranges::none_of(std::array{"functions", "methods"}, names_it));
}

} // namespace koine
