#include "classroom/intake/documents.hpp"

#include "classroom/intake/archive.hpp"
#include "classroom/intake/markup.hpp"
#include "classroom/intake/rich_text.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

namespace fs = std::filesystem;

std::string ending_of(const fs::path& file) {
    return to_lower(file.extension().string());
}

/// Undoes what is corrected as one types. A curly apostrophe between letters is meant.
std::string with_plain_signs(std::string_view text) {
    const std::u32string characters = to_utf32(text);
    std::string plain;
    for (size_t at = 0; at < characters.size(); ++at) {
        const char32_t sign = characters[at];
        const bool is_in_word = at > 0 && is_letter(characters[at - 1]) && is_letter(characters[at + 1]);
        if (sign == U'“' || sign == U'”' || sign == U'„')
            plain += '"';
        else if ((sign == U'‘' || sign == U'’' || sign == U'‚') && !is_in_word)
            plain += '\'';
        else if (sign == U'\u00A0')
            plain += ' ';
        else if (sign == U'–')
            plain += '-';
        else
            append_utf8(plain, sign);
    }
    return plain;
}

} // namespace

bool is_document(const fs::path& file) {
    const std::string ending = ending_of(file);
    return ending == ".docx" || ending == ".odt" || ending == ".rtf" || ending == ".html" || ending == ".htm";
}

std::string text_of_document(const fs::path& file) {
    const std::string ending = ending_of(file);
    return with_plain_signs(ending == ".docx"  ? text_of_markup(read_member(file, "word/document.xml"), Markup::word)
                            : ending == ".odt" ? text_of_markup(read_member(file, "content.xml"), Markup::open_document)
                            : ending == ".rtf"
                                ? text_of_rich_text(read_bytes(file))
                                : text_of_markup(decode(read_bytes(file), "windows-1252"), Markup::html));
}

} // namespace koine
