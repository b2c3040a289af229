// A quick look at which languages a text could be in, before any parser is built for them.
#pragma once

#include "parser/dialect/dialect.hpp"
#include "parser/locale/locale.hpp"

#include <map>

namespace koine {

class Traces {
public:
    explicit Traces(std::string_view text);

    /// False only if the text has no word of the locale, nor of the dialect in that locale.
    bool may_be_in(const Locale& locale, const Dialect& dialect);

private:
    bool has_word_of(const Yaml& spellings) const;
    bool has_any_below(const Yaml& holder, const std::string& code) const;

    bool is_ascii_;
    std::vector<std::string> words_; ///< In lower case, and sorted.
    std::map<const Locale*, bool> known_;
};

} // namespace koine
