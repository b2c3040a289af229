// How everything is written in one dialect and locale, derived from their files.
#pragma once

#include "classroom/reports/table.hpp"
#include "parser/locale/vocabulary.hpp"
#include "parser/locale/wording.hpp"

namespace koine {

struct SheetSection {
    std::string title;
    Table rows; ///< How something is written, then what it means.
};

std::vector<SheetSection> keyword_sheet(const Vocabulary& vocabulary, const Wording& wording);

/// What the forms and operators with this keyword do, as Markdown.
std::string meaning_of_keyword(std::string_view id, const Vocabulary& vocabulary, const Wording& wording);

} // namespace koine
