// The words of one dialect in one locale: what each keyword and library name may be typed as, and is written as.
#pragma once

#include "parser/locale/library_names.hpp"
#include "parser/locale/word_order.hpp"
#include "parser/locale/wording.hpp"
#include "parser/tree/style.hpp"

#include <set>
#include <unordered_map>

namespace koine {

/// Stands for a word of some keyword phrase, however it is cased or accented. Zero is any other word.
using WordId = uint32_t;

struct Phrase {
    std::string text;
    std::vector<WordId> words;
    std::vector<WordId> closing_words; ///< Those after the gap, in a phrase that goes around something.
};

struct Keyword {
    std::string id;
    std::vector<Phrase> phrases; ///< The first is the one written.
    Span span;

    /// Whether one of the phrases is this word alone.
    bool is_spelt(WordId word) const;
    /// Whether a phrase begins with the word, or has none.
    bool may_start_with(WordId word) const {
        for (const Phrase& phrase : phrases)
            if (phrase.words.empty() || phrase.words.front() == word) return true;
        return false;
    }
};

class Vocabulary {
public:
    /// `also_read` are the other locales that a dialect with `mixed_locales` accepts.
    Vocabulary(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read);
    Vocabulary(const Vocabulary&) = delete;
    Vocabulary& operator=(const Vocabulary&) = delete;

    const Dialect& dialect() const { return *dialect_; }
    const Locale& locale() const { return *locales_.front(); }

    /// Only the keywords that the dialect uses.
    const std::map<std::string, Keyword, std::less<>>& keywords() const { return keywords_; }
    const Keyword& keyword(std::string_view id) const { return *keywords_by_id_.find(id)->second; }
    bool has_keyword(std::string_view id) const { return keywords_by_id_.contains(id); }
    std::string written_keyword(std::string_view id) const;
    /// In a form that begins with `opener`, the spelling that ends in the opener's first word, if there is one.
    std::string written_after(std::string_view opener, std::string_view id) const;
    std::string written_in(const Form& form, std::string_view id) const;
    /// The word as it goes with a library type. Empty if it has such forms but none for this type.
    std::optional<std::string> written_with_type(std::string_view id, std::string_view type) const;
    /// Empty if the dialect has no operator for it, nor for its bitwise twin.
    std::string and_operator() const;
    WordId word_id(std::string_view typed) const;
    bool is_reserved(WordId word) const { return reserved_.contains(word); }
    /// Those of the locale's whose keywords the dialect has.
    const std::vector<WordOrder>& word_orders() const { return word_orders_; }
    bool joins_words() const { return !joined_words_.empty(); }
    /// How much of a run of letters is its first word. All of it, unless the locale has words that need no spaces.
    size_t first_word_in(std::string_view letters) const;

    /// Types are among the functions, since calling one makes a value of it.
    const LibraryNames& functions() const;
    const LibraryNames& methods() const;
    std::string find_type(const std::string& spelling) const;
    /// As the name of what is called.
    std::string find_function(const std::string& spelling) const;
    std::string find_method(const std::string& spelling) const;

    /// The keywords and the library's names, for completion.
    std::vector<std::string> all_written() const;

    /// What the dialect's entry function may be called, the written name first.
    std::vector<std::string> entry_names() const { return names_for(dialect_->rules.entry); }
    /// For a keyword that stands as a name: its spellings here, and in the fallback locale.
    std::vector<std::string> names_for(const std::string& word) const;

    /// Plain values look the same in every language. Input is read as the locale has it either way.
    Style style(const Wording& wording, bool plain) const;

private:
    void learn_keyword(const std::string& id, Span used_at);
    Phrase learn_phrase(std::string_view text, const Locale& locale);
    WordId learn_word(std::string_view word, const Locale& locale);
    void learn_word_orders();
    size_t joined_word_at(std::string_view letters) const;
    void learn_reserved_words();
    std::string expand(std::string text) const;

    const Dialect* dialect_;
    std::vector<const Locale*> locales_;
    std::vector<KeywordSources> sources_; ///< For each of the locales.
    std::map<std::string, Keyword, std::less<>> keywords_;
    std::unordered_map<std::string_view, const Keyword*> keywords_by_id_;
    std::unordered_map<std::string, WordId> word_ids_;
    std::vector<WordOrder> word_orders_;
    std::vector<std::string> joined_words_;
    std::set<WordId> reserved_;
    mutable std::optional<LibraryNames> types_, functions_, methods_;
};

} // namespace koine
