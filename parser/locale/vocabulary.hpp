// The words of one dialect in one locale: what each keyword and library name may be typed as, and is written as.
#pragma once

#include "parser/dialect/dialect.hpp"
#include "parser/locale/locale.hpp"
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
};

/// Two ids with one spelling.
struct NameClash {
    std::string spelling, first, second;
    Span span;
};

class LibraryNames {
public:
    /// The id that a spelling stands for, or empty.
    std::string find(const std::string& spelling) const;
    std::string find_ignoring_case(const std::string& spelling) const;
    /// Empty if the dialect has removed the name.
    std::string written(std::string_view id) const;
    std::vector<std::string> all_written() const;
    const std::map<std::string, std::vector<std::string>, std::less<>>& spellings() const { return spellings_; }
    const std::vector<NameClash>& clashes() const { return clashes_; }

private:
    friend class Vocabulary;
    const Locale* locale_ = nullptr;

    std::unordered_map<std::string, std::string> ids_;
    std::unordered_map<std::string, std::string> folded_ids_;
    std::map<std::string, std::vector<std::string>, std::less<>> spellings_;
    std::vector<NameClash> clashes_;
};

class Vocabulary {
public:
    /// `also_read` are the other locales that a dialect with `mixed_locales` accepts.
    Vocabulary(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read);

    const Dialect& dialect() const { return *dialect_; }
    const Locale& locale() const { return *locales_.front(); }

    /// Only the keywords that the dialect uses.
    const std::map<std::string, Keyword, std::less<>>& keywords() const { return keywords_; }
    const Keyword& keyword(std::string_view id) const { return keywords_.find(id)->second; }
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
    Phrase learn_phrase(const std::string& text, const Locale& locale);
    void learn_word_orders();
    size_t joined_word_at(std::string_view letters) const;
    void learn_reserved_words();
    void learn_library(std::string_view section, LibraryNames& names) const;
    std::vector<const Yaml*> library_entries(const Locale& locale, std::string_view section, std::string_view id) const;
    std::string expand(std::string text) const;

    const Dialect* dialect_;
    std::vector<const Locale*> locales_;
    std::map<std::string, Keyword, std::less<>> keywords_;
    std::unordered_map<std::string, WordId> word_ids_;
    std::vector<WordOrder> word_orders_;
    std::vector<std::string> joined_words_;
    std::set<WordId> reserved_;
    // Learnt when first asked for. Recognising a file tries many vocabularies that never get so far.
    mutable std::optional<LibraryNames> types_, functions_, methods_;
};

/// The spellings of a keyword, or null.
const Yaml* keyword_entry(const Dialect& dialect, const Locale& locale, std::string_view id);

} // namespace koine
