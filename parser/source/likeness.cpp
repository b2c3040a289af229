#include "parser/source/likeness.hpp"

#include "parser/source/unicode.hpp"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utf16.h>

#include <array>
#include <utility>

namespace koine {
namespace {

uint32_t mixed(uint32_t hash, char32_t letter) {
    constexpr uint32_t prime = 16777619;
    return (hash ^ letter) * prime;
}

/// The first part of a letter that is put together from several.
UChar32 base_of(UChar32 letter) {
    UErrorCode status = U_ZERO_ERROR;
    std::array<UChar, 8> parts{};
    const int32_t length =
        unorm2_getDecomposition(unorm2_getNFDInstance(&status), letter, parts.data(), parts.size(), &status);
    if (length > 0) letter = U16_IS_LEAD(parts[0]) ? U16_GET_SUPPLEMENTARY(parts[0], parts[1]) : parts[0];
    return letter;
}

/// Padded with zeros.
using Letters = std::array<char32_t, 3>;

Letters plain_letters_of(char32_t code_point) {
    const UChar32 base = base_of(static_cast<UChar32>(code_point));
    if ((U_GET_GC_MASK(base) & (U_GC_MN_MASK | U_GC_LM_MASK)) != 0) return {};
    // Through upper case, so that the dotless i meets the other.
    const UChar32 folded = u_foldCase(u_toupper(base), U_FOLD_CASE_DEFAULT);
    if (folded < 0x80 || u_islower(folded) == 0 || u_toupper(folded) != folded) return {static_cast<char32_t>(folded)};
    // A small letter without a capital of its own may fold to several, as ß does.
    std::string letter;
    append_utf8(letter, folded);
    Letters letters{};
    to_utf32(strip_accents(fold_case(letter))).copy(letters.data(), letters.size());
    return letters;
}

uint32_t mixed_plainly(uint32_t hash, char32_t code_point) {
    thread_local std::array<std::pair<char32_t, Letters>, 128> recent{};
    auto& [known, letters] = recent[code_point % recent.size()];
    if (std::exchange(known, code_point) != code_point) letters = plain_letters_of(code_point);
    for (const char32_t letter : letters)
        if (letter != 0) hash = mixed(hash, letter);
    return hash;
}

} // namespace

uint32_t likeness_of(std::string_view text) {
    uint32_t hash = 1;
    for (size_t at = 0; at < text.size();) {
        const auto byte = static_cast<unsigned char>(text[at]);
        if (byte >= '0' && byte < 0x80) {
            constexpr unsigned char case_bit = 0x20;
            hash = mixed(hash, byte | case_bit);
            ++at;
        } else if (byte >= 0x80) {
            const char32_t code_point = next_code_point(text, at);
            if (code_point == U'’') break;
            hash = mixed_plainly(hash, code_point);
        } else {
            break;
        }
    }
    return hash;
}

} // namespace koine
