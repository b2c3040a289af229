// One map from ids to spellings, turned round: which entries a typed word may belong to.
#pragma once

#include "parser/source/likeness.hpp"
#include "parser/yaml/yaml.hpp"

#include <array>

namespace koine {

class Locale;

class SpellingIndex {
public:
    /// Of the spellings that begin with a Latin letter, or of the others, since a text mostly has only one sort.
    SpellingIndex(const Yaml& section, const Locale& locale, bool is_latin);

    /// Visits the id of each entry with a spelling that begins with such a word, and seldom another.
    template <class Visit>
    void for_each_like(uint32_t likeness, Visit visit) const {
        for (uint32_t link = chains_[likeness % chains_.size()]; link != 0; link = spellings_[link - 1].next)
            if (spellings_[link - 1].likeness == likeness) visit(spellings_[link - 1].entry->key);
    }

private:
    struct Spelling {
        const Yaml* entry;
        uint32_t likeness;
        uint32_t next; ///< One more than its index; zero ends the chain.
    };

    std::vector<Spelling> spellings_;
    std::array<uint32_t, 127> chains_{};
};

} // namespace koine
