// The words of a text that can hardly be the program's own: wherever they occur, they begin a line, and no sign follows
// that could assign to them or define them. A dialect and locale that lack one will not read the text well.
#pragma once

#include "parser/locale/word_sources.hpp"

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

private:
    std::vector<Landmark> landmarks_;
};

} // namespace koine
