#include "parser/project/traces.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool is_letter_byte(unsigned char byte) {
    return byte >= 0x80 || continues_name(byte);
}

/// A letter beyond ASCII may have been typed as any one or two.
bool could_be_typed_as(std::string_view word, std::string_view typed) {
    if (word.empty() || !is_letter_byte(word.front())) return typed.empty();
    if (typed.empty()) return false;
    size_t length = 0;
    const char32_t letter = next_code_point(word, length);
    if (letter < 0x80)
        return (letter | 0x20U) == (typed.front() | 0x20U) && could_be_typed_as(word.substr(1), typed.substr(1));
    constexpr char32_t end_of_latin = 0x250;
    return letter < end_of_latin && (could_be_typed_as(word.substr(length), typed.substr(1)) ||
                                     (typed.size() > 1 && could_be_typed_as(word.substr(length), typed.substr(2))));
}

} // namespace

Traces::Traces(std::string_view text) : is_ascii_(is_ascii(text)) {
    for (size_t at = 0; is_ascii_ && at < text.size();) {
        const size_t length = name_length(text.substr(at));
        if (length > 0) words_.push_back(to_lower(text.substr(at, length)));
        at += std::max<size_t>(length, 1);
    }
    std::ranges::sort(words_);
    words_.erase(std::unique(words_.begin(), words_.end()), words_.end());
}

bool Traces::has_word_of(const Yaml& spellings) const {
    for (const Yaml& spelling : spellings.items()) {
        const std::string_view word = spelling.value;
        if (word.empty()) continue;
        const std::string first = is_ascii(word.substr(0, 1)) ? to_lower(word.substr(0, 1)) : "";
        for (auto typed = std::ranges::lower_bound(words_, first); typed != words_.end() && typed->starts_with(first);
             ++typed)
            if (could_be_typed_as(word, *typed)) return true;
    }
    return false;
}

/// With a code, only the spellings that stand under it.
bool Traces::has_any_below(const Yaml& holder, const std::string& code) const {
    return std::ranges::any_of(holder.entries(), [&](const Yaml& entry) {
        return entry.shape == Yaml::Shape::map ? has_any_below(entry, code)
                                               : (code.empty() || entry.key == code) && has_word_of(entry);
    });
}

bool Traces::may_be_in(const Locale& locale, const Dialect& dialect) {
    if (!is_ascii_ || !locale.is_shipped() || !locale.fallback()) return true;
    const auto [entry, is_new] = known_.try_emplace(&locale);
    for (const char* section : {"keywords", "functions", "types", "methods", "dialects", "with_types"})
        if (const Yaml* words = is_new && !entry->second ? locale.file().find(section) : nullptr)
            entry->second = has_any_below(*words, {});
    return entry->second ||
           std::ranges::any_of(dialect.lineage, [&](const Yaml* file) { return has_any_below(*file, locale.code()); });
}

} // namespace koine
