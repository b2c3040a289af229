// The places where one locale's words for one dialect stand: in the locale's file, and in those of the dialect's
// lineage.
#pragma once

#include "parser/dialect/dialect.hpp"
#include "parser/locale/locale.hpp"

namespace koine {

class WordSources {
public:
    /// `section` is "keywords", "functions", "types" or "methods".
    WordSources(const Dialect& dialect, const Locale& locale, std::string_view section);

    const Locale& locale() const { return *locale_; }

    /// The nearest dialect that has its own choice wins; the locale's general word comes last. Null if there is none.
    const Yaml* nearest(std::string_view id) const;
    /// For a name of the library, which has all of its spellings at once. The written one comes first.
    std::vector<const Yaml*> all(std::string_view id) const;

    /// Visits each id with a spelling that the word may begin, and some others.
    template <class Visit>
    void for_each_like(std::string_view word, Visit visit) const {
        const uint32_t likeness = likeness_of(word);
        for (const SpellingIndex* index : indexes(starts_latin(word)))
            index->for_each_like(likeness, visit);
    }
    template <class Predicate>
    bool may_have(std::string_view word, Predicate counts) const {
        bool found = false;
        for_each_like(word, [&](std::string_view id) { found = found || counts(id); });
        return found;
    }
    bool may_have(std::string_view word) const {
        return may_have(word, [](std::string_view /*id*/) { return true; });
    }

private:
    /// The maps that belong to one file of the lineage. Each may be null.
    struct Level {
        const Yaml *of_locale, *replacing, *adding, *removing;
    };

    const Yaml* spellings_in(const Yaml* map, std::string_view id) const;
    const std::vector<const SpellingIndex*>& indexes(bool is_latin) const;

    const Locale* locale_;
    bool are_keywords_;
    bool is_closed_;
    std::vector<Level> levels_;
    const Yaml* general_;
    mutable std::array<std::vector<const SpellingIndex*>, 2> indexes_;
};

/// Keywords in a locale, and in its fallback where it has none.
class KeywordSources {
public:
    KeywordSources(const Dialect& dialect, const Locale& locale);

    const Locale& locale() const { return own_.locale(); }
    /// Null if neither has the keyword.
    const Yaml* spellings_of(std::string_view id) const;

private:
    WordSources own_;
    std::optional<WordSources> fallback_;
};

} // namespace koine
