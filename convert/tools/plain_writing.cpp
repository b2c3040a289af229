#include "convert/tools/plain_writing.hpp"

#include "parser/grammar/reordering.hpp"
#include "parser/print/literals.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

std::string without_signs(std::string_view typed, const Locale& locale) {
    std::string plain;
    for (size_t at = 0; at < typed.size();) {
        const size_t start = at;
        const char32_t next = next_code_point(typed, at);
        const Yaml* signs = locale.file().find("signs");
        const Yaml* sign = signs ? signs->find(typed.substr(start, at - start)) : nullptr;
        if (!is_direction_mark(next))
            plain += sign ? sign->value : next == U'　' ? " " : typed.substr(start, at - start);
    }
    return plain;
}

bool is_wordy(const Token& token) {
    return token.type == Token::Type::word || token.type == Token::Type::number || token.type == Token::Type::text;
}

} // namespace

std::string in_plain_writing(const SourceFile& source, const Vocabulary& vocabulary) {
    const Locale& locale = vocabulary.locale();
    const TokenList list = tokenize_as_typed(source, vocabulary);
    std::string plain;
    uint32_t copied = 0;
    auto comment = list.comments.begin();
    const auto copy_up_to = [&](uint32_t end) {
        for (; comment != list.comments.end() && comment->span.begin < end; ++comment) {
            const auto content = static_cast<uint32_t>(comment->text.data() - source.text().data());
            plain.append(without_signs(Span{&source, copied, content}.text(), locale)).append(comment->text);
            copied = content + static_cast<uint32_t>(comment->text.size());
        }
        const std::string gap = without_signs(Span{&source, copied, end}.text(), locale);
        plain += gap == "-" && locale.file().find("joining_hyphen") ? " " : gap;
    };
    int templates = 0;
    for (uint32_t at = 0; at < list.tokens.size(); ++at) {
        const Token token = list[at];
        if (token.begin < copied) continue;
        templates > 0 ? void(plain += Span{&source, copied, token.begin}.text()) : copy_up_to(token.begin);
        templates += (token.is(TemplateMark::open) ? 1 : 0) - (token.is(TemplateMark::close) ? 1 : 0);
        const auto typed = list.spelling(at);
        const bool touches = at > 0 && !token.space_before && (is_wordy(list[at - 1]) || list[at - 1].closes_bracket());
        if (vocabulary.joins_words() && templates == 0 && touches && is_wordy(token)) plain += ' ';
        const Yaml* quotes = locale.file().find("quotes");
        size_t first_length = 0;
        if (token.type == Token::Type::text && !typed.empty()) next_code_point(typed, first_length);
        if (templates == 0 && quotes && quotes->find(typed.substr(0, first_length)))
            plain += text_literal(list.texts[token.id], vocabulary.dialect().lexicon).value_or(std::string(typed));
        else
            plain += token.type == Token::Type::number   ? with_plain_digits(typed)
                     : token.type == Token::Type::symbol ? without_signs(typed, locale)
                                                         : std::string(typed);
        copied = token.end;
    }
    return in_form_order(std::move(plain), vocabulary);
}

} // namespace koine
