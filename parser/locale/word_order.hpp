// A locale's own order for the words and holes of a phrase, such as "{output} A": "A を{output}".
#pragma once

#include "parser/yaml/yaml.hpp"

namespace koine {

struct WordOrder {
    struct Slot {
        enum class Type : uint8_t { keyword, particle, hole };

        Type type;
        std::string text; ///< A keyword's id, a word that only this order has, or a hole's letter.
        bool space_before = false;
    };
    using Slots = std::vector<Slot>;

    Slots in_forms, spoken;
};

WordOrder read_word_order(const Yaml& entry);

} // namespace koine
