// A text as far as it can be read, for tools that work on unfinished programs.
#pragma once

#include "parser/project/catalog.hpp"

namespace koine {

struct Salvage {
    Program program;
    std::vector<KeywordUse> keywords;
    std::vector<Diagnostic> errors; ///< Of syntax.

    Salvage(const SourcePointer& source, const Language& language);
};

} // namespace koine
