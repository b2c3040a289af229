// A human language: a checked view of one locale file. docs/locale-files.md describes the file.
#pragma once

#include "parser/locale/spelling_index.hpp"
#include "parser/locale/word_order.hpp"

#include <map>
#include <optional>
#include <unordered_map>

namespace koine {

constexpr int locale_format = 1;

/// In a keyword phrase, the place of the part that the phrase goes around.
constexpr std::string_view phrase_gap = "...";

class Locale {
public:
    /// `fallback` supplies missing entries and defines which exist. It is null only for the fallback itself.
    Locale(const Yaml& file, const Locale* fallback);

    const std::string& code() const { return code_; }
    std::string name() const;
    std::string code_page() const;
    /// Whether its code page is considered for a file that does not show its language.
    bool is_guessed() const;
    bool decimal_comma() const;
    bool is_right_to_left() const;
    /// False where the file says that no teacher has read its wording.
    bool is_reviewed() const;
    /// Into the dialects that read several languages at once, where its words take names away from programs.
    bool is_mixed_in() const;
    bool is_shipped() const { return file_->is_shipped(); }
    const Yaml& file() const { return *file_; }
    const Locale* fallback() const { return fallback_; }

    /// A filled-in entry of this file alone, or null.
    const Yaml* entry(std::string_view section, std::string_view id) const;
    /// A dialect file spells a word either once for all languages, or in a map by locale code. Null if that lacks this
    /// one.
    const Yaml* own_part_of(const Yaml& entry) const;
    /// For a section of this file or of a dialect's.
    const SpellingIndex& index_of(const Yaml& section, bool is_latin) const;

    const std::vector<WordOrder>& word_orders() const;

    /// The word as it is, then the ways of typing it without accents.
    const std::vector<std::string>& typed_variants(const std::string& word) const;
    /// By the file's rules for typing without accents.
    std::string with_letters_replaced(std::string_view word) const;

    /// The id of a text that the library understands, in this language or any shipped one. Else the text itself.
    std::string library_text(const std::string& text) const;

    /// For comparing words whatever their case, by this language's rules.
    std::string folded(std::string_view word) const;
    /// False where that is sure to give what Unicode's general rules do. Some languages differ even for the letter I.
    bool folds_otherwise(std::string_view word) const;

    /// "section.id" of each entry that only the fallback has.
    std::vector<std::string> missing_entries() const;
    /// Of all entries, those that it has. Rounded down.
    int percent_complete() const;

private:
    void check() const;
    void check_sections(const Yaml& holder) const;

    const Yaml* file_;
    const Locale* fallback_;
    std::string code_;
    std::span<const Yaml> replacements_;
    mutable std::map<std::pair<const Yaml*, bool>, SpellingIndex> indexes_;
    mutable std::optional<std::vector<WordOrder>> word_orders_;
    /// Recognising a file makes the vocabularies of many dialects, which have most words in common.
    mutable std::unordered_map<std::string, std::vector<std::string>> typed_variants_;
};

/// Fails unless each spelling is made of words. Only keywords may have several, or none.
void check_spellings(const Yaml& entry, bool are_keywords);

template <class Visit>
void for_each_word(std::string_view phrase, Visit visit) {
    for (size_t start = 0; (start = phrase.find_first_not_of(' ', start)) != std::string_view::npos;) {
        const size_t end = std::min(phrase.find(' ', start), phrase.size());
        visit(phrase.substr(start, end - start));
        start = end;
    }
}

std::vector<std::string> split_words(std::string_view phrase);
std::string with_plain_apostrophes(std::string_view word);

} // namespace koine
