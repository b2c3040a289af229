// Reads one file in a dialect, in whichever of the candidate locales fits it best.
#pragma once

#include "parser/project/detect.hpp"
#include "parser/project/landmarks.hpp"
#include "parser/project/traces.hpp"
#include "parser/project/trial.hpp"

namespace koine {

class LocaleSearch {
public:
    LocaleSearch(const std::string& name, std::string_view bytes, const Candidates& candidates, const Header& header,
                 Catalog& catalog);

    /// Mistakes are explained only if there is no other candidate. A long text's reading is dropped if more may follow.
    Trial attempt(const Dialect& dialect, const Locale& locale);

    /// However bad that is. It takes a trial for each locale of which the file has a trace.
    Trial best(const Dialect& dialect);
    /// Only a trial that reads well. It passes over locales that lack a landmark, or would stop where another did.
    std::optional<Trial> quick_best(const Dialect& dialect);
    bool was_passed_over(const Dialect& dialect, const Locale& locale) const {
        return passed_over_.contains({&dialect, &locale});
    }

    /// The first locale wins when the keywords say nothing, which is no reason to believe its code page.
    const SourcePointer& confirmed_source(const Trial& trial);

private:
    std::vector<const Locale*> locales_for(const Dialect& dialect) const;
    /// Those of which the text has a keyword go first.
    const Locale& take_next(std::vector<const Locale*>& locales, const Dialect& dialect);
    const Landmarks& landmarks_in(const Locale& locale);
    bool is_likely(const Locale& locale);
    std::string code_page_of(const Locale& locale) const;
    const SourcePointer& source_in(const Locale& locale);
    bool may_be_in(const Locale& locale, const Dialect& dialect);
    bool uses_reserved_words_of(const Dialect& dialect, const Locale& locale);

    const std::string& name_;
    std::string_view bytes_;
    const Candidates& candidates_;
    const Header& header_;
    Catalog& catalog_;
    bool is_legacy_;
    std::map<std::string, SourcePointer> sources_; ///< By code page.
    std::map<const SourceFile*, Landmarks> landmarks_;
    std::optional<Traces> traces_;
    std::optional<std::string> sample_;
    std::map<const Locale*, bool> likely_;
    std::set<std::pair<const Dialect*, const Locale*>> passed_over_;
};

} // namespace koine
