#include "parser/locale/spelling_index.hpp"

#include "parser/locale/locale.hpp"
#include "parser/source/unicode.hpp"

namespace koine {

SpellingIndex::SpellingIndex(const Yaml& section, const Locale& locale, bool is_latin) {
    const bool replaces_letters = !locale.file().entries("without_accents").empty();
    spellings_.reserve(size_t{2} * section.size);
    for (const Yaml& entry : section.entries()) {
        const auto add = [&](uint32_t likeness) {
            uint32_t& chain = chains_[likeness % chains_.size()];
            spellings_.push_back({&entry, likeness, chain});
            chain = static_cast<uint32_t>(spellings_.size());
        };
        const Yaml* spellings = locale.own_part_of(entry);
        for (const Yaml& spelling : spellings ? spellings->items() : std::span<const Yaml>()) {
            const bool belongs = starts_latin(spelling.value) == is_latin;
            if (belongs) add(spelling.likeness());
            // A teacher's rules may lead from one script into another.
            if (!replaces_letters || (!belongs && locale.is_shipped()) || is_ascii(spelling.value)) continue;
            if (const std::string replaced = locale.with_letters_replaced(spelling.value);
                replaced != spelling.value && starts_latin(replaced) == is_latin)
                add(likeness_of(replaced));
        }
    }
}

} // namespace koine
