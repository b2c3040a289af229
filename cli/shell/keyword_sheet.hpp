// How everything is written in one dialect and locale, derived from their files.
#pragma once

#include "cli/shell/table.hpp"
#include "parser/locale/vocabulary.hpp"
#include "parser/locale/wording.hpp"

namespace koine {

struct SheetSection {
    std::string title;
    Table rows; ///< A meaning's id, then its spelling.
};

std::vector<SheetSection> keyword_sheet(const Vocabulary& vocabulary, const Wording& wording);

/// A form with the locale's words, and "…" for each hole.
std::string spelled_out(const Form& form, const Vocabulary& vocabulary);

} // namespace koine
