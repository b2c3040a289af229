// Finding the words that someone may have meant, without first spelling out every way to type them.
#pragma once

#include <cstdint>
#include <string_view>

namespace koine {

/// A hash of a word, or of a phrase up to its first space or apostrophe. Case, accents and vowel signs do not change
/// it.
uint32_t likeness_of(std::string_view text);

/// Whether its first letter is Latin, or it has none.
inline bool starts_latin(std::string_view text) {
    // Up to U+027F, and the additions for Vietnamese. UTF-8 sorts as the code points do.
    return text.empty() || static_cast<unsigned char>(text.front()) < 0xCA ||
           (text.front() == '\xE1' && text >= "\u1E00" && text < "\u1F00");
}

} // namespace koine
