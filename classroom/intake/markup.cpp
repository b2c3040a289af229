#include "classroom/intake/markup.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace koine {
namespace {

using Names = std::set<std::string, std::less<>>;

struct Tags {
    Names paragraphs, line_breaks, tabs;
    Names unseen; ///< With all that is in them.
};

const Tags& tags_of(Markup kind) {
    static const std::map<Markup, Tags> tags = {
        {Markup::html,
         {{"p", "div", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"},
          {"br"},
          {},
          {"head", "script", "style"}}},
        {Markup::word,
         {{"w:p"},
          {"w:br", "w:cr"},
          {"w:tab"},
          {"w:ppr", "w:del", "w:movefrom", "w:instrtext", "mc:fallback", "wp:posoffset"}}},
        {Markup::open_document,
         {{"text:p", "text:h"},
          {"text:line-break"},
          {"text:tab"},
          {"office:annotation", "text:tracked-changes", "office:automatic-styles"}}}};
    return tags.at(kind);
}

uint32_t number_at(std::string_view text, int base = 10) {
    uint32_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number, base);
    return number;
}

/// 0 if it is not known. A web form names only these, and the letters of Latin-1.
char32_t entity(std::string_view name) {
    static const std::map<std::string_view, char32_t> named = {
        {"lt", '<'},      {"gt", '>'},     {"amp", '&'},    {"quot", '"'},   {"apos", '\''},  {"nbsp", U'\u00A0'},
        {"szlig", U'ß'},  {"larr", U'←'},  {"le", U'≤'},    {"ge", U'≥'},    {"ne", U'≠'},    {"times", U'×'},
        {"ldquo", U'“'},  {"rdquo", U'”'}, {"bdquo", U'„'}, {"lsquo", U'‘'}, {"rsquo", U'’'}, {"ndash", U'–'},
        {"iquest", U'¿'}, {"iexcl", U'¡'}, {"deg", U'°'}};
    static const std::map<std::string_view, std::string> accents = {
        {"grave", "\u0300"}, {"acute", "\u0301"}, {"circ", "\u0302"}, {"tilde", "\u0303"},
        {"uml", "\u0308"},   {"caron", "\u030C"}, {"cedil", "\u0327"}};
    constexpr char32_t last_code_point = 0x10FFFF;
    if (name.starts_with('#'))
        return std::min<char32_t>(name.starts_with("#x") ? number_at(name.substr(2), 16) : number_at(name.substr(1)),
                                  last_code_point);
    if (named.contains(name)) return named.at(name);
    return !name.empty() && accents.contains(name.substr(1))
               ? to_utf32(to_nfc(name.front() + accents.at(name.substr(1)))).front()
               : 0;
}

class MarkupReader {
public:
    explicit MarkupReader(Markup kind) : tags_(tags_of(kind)) {}

    std::string text;

    void take_tag(std::string_view tag) {
        const bool closes = tag.starts_with('/');
        tag.remove_prefix(closes ? 1 : 0);
        const std::string name = to_lower(tag.substr(0, tag.find_first_of(" \t\r\n/")));
        if (!unseen_.empty()) {
            if (closes && name == unseen_) unseen_.clear();
            return;
        }
        if (tags_.unseen.contains(name) && !closes && !tag.ends_with('/')) unseen_ = name;
        if (name == "pre") is_preformatted_ = !closes;
        if (tags_.paragraphs.contains(name) && !text.empty() && !text.ends_with('\n')) text += '\n';
        if (closes) return;
        if (tags_.line_breaks.contains(name)) text += '\n';
        if (tags_.tabs.contains(name)) text += '\t';
        if (name == "text:s") text.append(std::clamp<uint32_t>(number_at(tag.substr(tag.find('"') + 1)), 1, 200), ' ');
    }

    void take_text(std::string_view piece) {
        constexpr size_t longest_entity = 10;
        for (size_t at = 0; unseen_.empty() && at < piece.size(); ++at) {
            const size_t length =
                piece[at] == '&' ? piece.substr(at + 1, longest_entity).find(';') : std::string_view::npos;
            if (const char32_t character =
                    length == std::string_view::npos ? 0 : entity(piece.substr(at + 1, length))) {
                append_utf8(text, character);
                at += length + 1;
            } else if (is_preformatted_ || (piece[at] != '\n' && piece[at] != '\r')) {
                text += piece[at];
            } else if (!text.empty() && !text.ends_with('\n')) {
                text += ' ';
            }
        }
    }

private:
    const Tags& tags_;
    std::string unseen_;
    bool is_preformatted_ = false;
};

} // namespace

std::string text_of_markup(std::string_view markup, Markup kind) {
    MarkupReader reader(kind);
    for (size_t at = 0; at < markup.size();) {
        const auto rest = markup.substr(at);
        const bool is_tag = rest.size() > 1 && rest[0] == '<' &&
                            (std::isalpha(static_cast<unsigned char>(rest[1])) != 0 || rest[1] == '/' ||
                             rest[1] == '!' || rest[1] == '?');
        const size_t end = std::min(!is_tag                    ? rest.find('<', 1)
                                    : rest.starts_with("<!--") ? std::min(rest.find("-->"), rest.size()) + 2
                                                               : rest.find('>'),
                                    rest.size());
        const bool is_layout =
            trim(rest.substr(0, end)).empty() && rest.starts_with('\n') && reader.text.ends_with('\n');
        if (is_tag)
            reader.take_tag(rest.substr(1, end - 1));
        else if (!is_layout)
            reader.take_text(rest.substr(0, end));
        at += end + (is_tag ? 1 : 0);
    }
    return reader.text;
}

std::string escaped_for_markup(std::string_view text) {
    std::string escaped;
    for (const char32_t character : to_utf32(text)) {
        const bool is_forbidden =
            (character < ' ' && character != '\n' && character != '\t') || character == 0xFFFE || character == 0xFFFF;
        if (character == '<' || character == '>' || character == '&' || character == '"')
            escaped += "&#" + std::to_string(character) + ";";
        else
            append_utf8(escaped, is_forbidden ? U'\uFFFD' : character);
    }
    return escaped;
}

} // namespace koine
