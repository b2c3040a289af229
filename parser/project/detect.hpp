// Works out what a file is written in by reading it in each candidate and keeping the best reading.
#pragma once

#include "parser/project/reading.hpp"
#include <functional>

namespace koine {

struct Candidates {
    std::vector<const Dialect*> dialects;
    std::vector<const Locale*> locales; ///< The one to prefer first.
    std::string encoding;               ///< Overrides the locales' code pages.
    /// Several `dialects` leave out the shipped last resorts, which take time to load. This gives them all.
    std::function<std::vector<const Dialect*>()> with_last_resorts = {};

    bool are_several() const { return dialects.size() > 1 || locales.size() > 1; }
};

std::vector<const Locale*> at_home_first(std::vector<const Locale*> locales, const Dialect& dialect);

/// Fails where two dialects, or two code pages, fit equally well.
Reading detect(const std::string& name, std::string_view bytes, const Candidates& candidates, const Header& header,
               Catalog& catalog);

} // namespace koine
