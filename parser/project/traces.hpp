// A quick look at which languages a text could be in, before any parser is built for them.
#pragma once

#include "parser/dialect/dialect.hpp"
#include "parser/locale/locale.hpp"

#include <map>
#include <set>

namespace koine {

class Traces {
public:
    explicit Traces(std::string_view text);

    /// False only if the text has no word or sign of the locale, nor of the dialect in that locale.
    bool may_be_in(const Locale& locale, const Dialect& dialect);

private:
    bool has_word(std::string_view word, const Locale& locale) const;
    bool has_any_below(const Yaml& holder, const Locale& locale, bool is_its_own) const;
    bool has_any_of(const Locale& locale) const;

    std::string_view text_;
    bool has_other_script_ = false; ///< Than the Latin. Its words need not be set apart.
    std::set<std::string> words_;   ///< Without case and accents.
    std::map<const Locale*, bool> known_;
};

} // namespace koine
