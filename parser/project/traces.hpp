// A quick look at which languages a text could be in, before any parser is built for them.
#pragma once

#include "parser/project/trial.hpp"

namespace koine {

/// Where words need no spaces, a run of letters may hold several.
bool may_be_several_words(std::string_view letters, const Locale& locale);

/// The words and signs of a whole text, those in its comments and texts too.
class Traces {
public:
    explicit Traces(std::string_view text);

    /// False only if the text has no word or sign of the dialect in that locale.
    bool may_be_in(const Locale& locale, const Dialect& dialect) const;

private:
    std::string_view text_;
    std::vector<std::string_view> words_;
};

/// The code up to the line after a trial's first mistake. Another locale hardly gets further unless it has a word or
/// a sign there.
class Obstacle {
public:
    explicit Obstacle(const Trial& trial);

    /// In the trial's dialect.
    bool stops(const Locale& locale) const;
    bool is_ascii() const { return is_ascii_; }

private:
    const Vocabulary* vocabulary_;
    SourcePointer source_;
    std::vector<std::string_view> words_, signs_;
    std::string_view unknown_name_;
    bool is_ascii_ = true;
};

} // namespace koine
