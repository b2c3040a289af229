// The words of a text that can hardly be the program's own: wherever they occur, they begin a line, and no sign follows
// that could assign to them or define them. A dialect and locale will not read the text well if they lack one, or have
// it only in forms whose other words the text lacks.
#pragma once

#include "parser/locale/word_sources.hpp"

#include <unordered_map>

namespace koine {

class Landmarks {
public:
    explicit Landmarks(std::string_view text);

    /// A dialect with mixed locales may find each word in another of `others`.
    bool are_known_to(const Dialect& dialect, const Locale& locale, std::span<const Locale* const> others) const;

    struct Landmark {
        std::string_view word;
        bool goes_on = false; ///< A word, a number or a text follows it somewhere.
    };
    /// What follows a word. A sign anywhere rules it out as a landmark.
    enum class Sequel : uint8_t { line_end, value, sign };

private:
    bool is_keyword(const Landmark& landmark, const Dialect& dialect, const Locale& locale) const;
    /// Whether each word of a form must stand in the text, apart from others and as the locale lists it.
    bool shows_every_word(const Dialect& dialect, const Locale& locale) const;
    bool has_words_of(const Form& form, const WordSources& keywords) const;

    std::unordered_map<uint32_t, Sequel> sequels_; ///< Of all words, by likeness, since names may ignore case.
    std::vector<std::string_view> words_beyond_ascii_;
    std::vector<Landmark> landmarks_;
};

} // namespace koine
