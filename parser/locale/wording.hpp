// Turns a message into a sentence, in ICU's syntax so that each language gets its own plurals.
#pragma once

#include "parser/locale/locale.hpp"

namespace koine {

class Vocabulary;

class Wording {
public:
    /// A message may quote {keyword_ID} or {function_ID}; `vocabulary` spells those as this student writes them.
    explicit Wording(const Locale& locale, const Vocabulary* vocabulary = nullptr)
        : locale_(&locale), vocabulary_(vocabulary) {}

    std::string operator()(const Message& message) const;
    std::string operator()(std::string_view id) const { return (*this)(Message(id)); }

    /// For a page or an editor: prefers the messages "no_options.…", which mention no option of the command line.
    void avoid_options() { avoids_options_ = true; }
    const Locale& locale() const { return *locale_; }

private:
    std::string join(const Alternatives& alternatives) const;
    std::string spell(std::string_view placeholder) const;

    const Locale* locale_;
    const Vocabulary* vocabulary_;
    bool avoids_options_ = false;
};

/// Messages in which a straight apostrophe keeps a placeholder from being filled.
std::vector<Diagnostic> find_quoted_placeholders(const Locale& locale);

/// Fails if a translated message is malformed, or uses a placeholder that the original is not given.
void check_pattern(const Yaml& translation, const Yaml& original);

} // namespace koine
