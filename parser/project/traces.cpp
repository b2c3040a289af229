#include "parser/project/traces.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool is_latin(std::string_view word) {
    constexpr char32_t end_of_latin = 0x250;
    for (size_t at = 0; at < word.size();)
        if (next_code_point(word, at) >= end_of_latin) return false;
    return true;
}

std::string plain(std::string_view word) {
    return strip_accents(fold_case(word));
}

} // namespace

Traces::Traces(std::string_view text) : text_(text) {
    for (size_t at = 0; at < text.size();) {
        const auto word = text.substr(at, name_length(text.substr(at)));
        if (word.empty())
            next_code_point(text, at);
        else if (is_latin(word))
            words_.insert(plain(word));
        else
            has_other_script_ = true;
        at += word.size();
    }
}

bool Traces::has_word(std::string_view word, const Locale& locale) const {
    if (word.empty()) return false;
    if (!is_latin(word)) return has_other_script_;
    if (is_ascii(word)) return words_.contains(to_lower(word));
    // Taking accents off is slow, and most words differ before their first one.
    const auto accent = std::ranges::find_if(word, [](unsigned char byte) { return byte >= 0x80; });
    const std::string start = to_lower(word.substr(0, accent - word.begin()));
    const auto nearest = words_.lower_bound(start);
    return nearest != words_.end() && nearest->starts_with(start) &&
           std::ranges::any_of(locale.typed_variants(std::string(word)),
                               [&](const std::string& variant) { return words_.contains(plain(variant)); });
}

/// In a file that is not the locale's own, only the spellings that stand under its code count.
bool Traces::has_any_below(const Yaml& holder, const Locale& locale, bool is_its_own) const {
    const auto has_first_word = [&](const Yaml& phrase) {
        return has_word(phrase.value.substr(0, name_length(phrase.value)), locale);
    };
    return std::ranges::any_of(holder.entries(), [&](const Yaml& entry) {
        if (entry.shape == Yaml::Shape::map) return has_any_below(entry, locale, is_its_own);
        return (is_its_own || entry.key == locale.code()) && std::ranges::any_of(entry.items(), has_first_word);
    });
}

bool Traces::has_any_of(const Locale& locale) const {
    for (const char* section : {"signs", "quotes"})
        for (const Yaml& sign : locale.file().entries(section))
            if (text_.find(sign.key) != std::string_view::npos) return true;
    for (const char* section : {"keywords", "functions", "types", "methods", "dialects", "with_types"})
        if (const Yaml* words = locale.file().find(section); words && has_any_below(*words, locale, true)) return true;
    return false;
}

bool Traces::may_be_in(const Locale& locale, const Dialect& dialect) {
    if (!locale.is_shipped() || !locale.fallback()) return true;
    const auto [entry, is_new] = known_.try_emplace(&locale);
    if (is_new) entry->second = has_any_of(locale);
    return entry->second ||
           std::ranges::any_of(dialect.lineage, [&](const Yaml* file) { return has_any_below(*file, locale, false); });
}

} // namespace koine
