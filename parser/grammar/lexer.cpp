#include "parser/grammar/lexer.hpp"

#include "parser/grammar/token_layout.hpp"
#include "parser/source/reading_guard.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <charconv>

namespace koine {
namespace {

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// The pasted characters that the dialect has no use of its own for.
TextPairs pasted_characters(const Dialect& dialect) {
    std::string own;
    for (const Form& form : dialect.own_forms)
        own += form.text;
    for (const auto& level : dialect.operators)
        for (const Operator& op : level.operators)
            own += op.spelling.text;
    TextPairs pasted = dialect.lexicon.pasted;
    std::erase_if(pasted, [&](const auto& pair) { return own.find(pair.first) != std::string::npos; });
    return pasted;
}

class Lexer {
public:
    Lexer(const SourceFile& file, const Vocabulary& vocabulary)
        : vocabulary_(vocabulary), lexicon_(vocabulary.dialect().lexicon), text_(file.text()),
          pasted_(pasted_characters(vocabulary.dialect())) {
        list_.file = &file;
    }

    TokenList run() {
        begin_line();
        if (at("#!")) line_comment(2);
        while (at_ < text_.size()) {
            constexpr size_t tokens_as_large_as_a_node = 4;
            mind_reading_guard(list_.tokens.size() / tokens_as_large_as_a_node);
            start_ = at_;
            size_t after = at_;
            const char32_t next = next_code_point(text_, after);
            if (is_space(next)) {
                at_ = after;
                space_before_ = true;
                if (next == '\n') begin_line();
            } else if (starts_name(next) && (next < 0x80 || !at_quote())) {
                word();
            } else if (is_digit(text_[at_]) || (lexicon_.leading_point && next == '.' && digit_at(after))) {
                number();
            } else if (!comment() && !prose_comment() && !string() && !pasted_mark()) {
                at_ = after;
                symbol(next);
            }
        }
        start_ = at_;
        starts_line_ = true;
        indent_ = 0;
        emit(Token::Type::end, 0);
        return std::move(list_);
    }

private:
    bool at(std::string_view mark) const { return text_.substr(at_).starts_with(mark); }
    bool at_quote() const {
        return std::ranges::any_of(lexicon_.quotes, [&](const auto& each) { return at(each.first); });
    }
    bool digit_at(size_t offset) const { return offset < text_.size() && is_digit(text_[offset]); }
    Span span() const { return {list_.file, static_cast<uint32_t>(start_), static_cast<uint32_t>(at_)}; }

    void skip_while(bool (*wanted)(char32_t)) {
        for (size_t after = at_; after < text_.size() && wanted(next_code_point(text_, after));)
            at_ = after;
    }

    void begin_line() {
        starts_line_ = true;
        const size_t first = at_;
        skip_while([](char32_t c) { return c != '\n' && is_space(c); });
        indent_ = width_of_indent(text_.substr(first, at_ - first));
    }

    void emit(Token::Type type, size_t id) {
        list_.tokens.push_back({type, starts_line_, space_before_ || starts_line_, indent_, static_cast<uint32_t>(id),
                                span().begin, span().end});
        starts_line_ = space_before_ = false;
    }

    void problem(Message message, std::optional<Message> hint = {}) {
        constexpr size_t most_problems = 1000; // Far more than are ever shown; keeps a file of rubbish cheap.
        if (list_.problems.size() < most_problems)
            list_.problems.push_back({std::move(message), span(), std::move(hint)});
        emit(Token::Type::error, list_.problems.size() - 1);
    }

    void word() {
        skip_while(continues_name);
        const auto typed = span().text();
        if (!lexicon_.leading_underscore && typed.starts_with('_'))
            problem(Message("syntax.leading_underscore").with("name", typed));
        else if (!lexicon_.trailing_underscore && typed.ends_with('_'))
            problem(Message("syntax.trailing_underscore").with("name", typed));
        else
            emit(Token::Type::word, vocabulary_.word_id(typed));
    }

    void number() {
        const auto skip_digits = [&](size_t first) {
            if (!digit_at(first)) return;
            for (at_ = first; digit_at(at_);)
                ++at_;
        };
        skip_digits(at_);
        if (at(".")) skip_digits(at_ + 1);
        if (lexicon_.exponents && (at("e") || at("E")))
            skip_digits(at_ + (at("e-") || at("e+") || at("E-") || at("E+") ? 2 : 1));
        const size_t end = at_;
        skip_while(continues_name);
        if (at_ == end)
            emit(Token::Type::number, 0);
        else if (!number_before_word(end))
            problem(Message("syntax.bad_number").with("text", span().text()), Message("hint.bad_number"));
    }

    /// `2n` is a product, unless what stands before it would take the 2 alone. A keyword may touch a number too.
    bool number_before_word(size_t end) {
        const auto rest = text_.substr(end, at_ - end);
        const bool is_product = count_code_points(rest) == 1 &&
                                (list_.tokens.empty() || !(list_.tokens.back().is('/') || list_.tokens.back().is('^')));
        if (!lexicon_.implied_products || (count_code_points(rest) == 1 ? !is_product : vocabulary_.word_id(rest) == 0))
            return false;
        at_ = end;
        emit(Token::Type::number, 0);
        start_ = end;
        if (is_product) emit(Token::Type::symbol, '*');
        return true;
    }

    void line_comment(size_t marker_size) {
        at_ = std::min(text_.find('\n', at_), text_.size());
        list_.comments.push_back({Comment::Place::before, span(), span().text().substr(marker_size)});
    }

    bool comment() {
        for (const auto& [opener, closer] : lexicon_.block_comments) {
            if (!at(opener)) continue;
            const size_t inside = at_ + opener.size();
            const size_t close = text_.find(closer, inside);
            if (close == std::string_view::npos) {
                at_ = text_.size();
                problem(Message("syntax.open_comment").with("closer", closer));
                return true;
            }
            at_ = close + closer.size();
            list_.comments.push_back({Comment::Place::before, span(), text_.substr(inside, close - inside)});
            starts_line_ |= span().text().find('\n') != std::string_view::npos;
            space_before_ = true;
            return true;
        }
        const auto marker = std::ranges::find_if(lexicon_.line_comments, [&](const auto& each) { return at(each); });
        if (marker == lexicon_.line_comments.end()) return false;
        line_comment(marker->size());
        return true;
    }

    /// Brackets that also have another use hold a comment only if nothing in them could be code.
    bool prose_comment() {
        for (const auto& [opener, closer] : lexicon_.prose_comments) {
            if (!at(opener)) continue;
            constexpr size_t longest = 2000;
            const auto rest = text_.substr(at_ + opener.size(), longest);
            const auto inside = rest.substr(0, rest.find(closer));
            if (inside.size() == rest.size() || !is_prose(inside)) continue;
            at_ += opener.size() + inside.size() + closer.size();
            list_.comments.push_back({Comment::Place::before, span(), inside});
            starts_line_ |= inside.find('\n') != std::string_view::npos;
            space_before_ = true;
            return true;
        }
        return false;
    }

    /// On a line of its own it need only begin like a sentence. Before the first token nothing else could be meant.
    bool is_prose(std::string_view text) const {
        if (list_.tokens.empty()) return true;
        const auto words = split_words(text.substr(0, text.find('\n')));
        const auto is_plain = [&](const std::string& word) { return is_name(word) && vocabulary_.word_id(word) == 0; };
        const bool has_code =
            text.find_first_of("=(){}[]\"\n") != std::string_view::npos || text.find("←") != std::string_view::npos;
        if (starts_line_ || list_.tokens.back().is(';'))
            return !words.empty() && is_name(words[0]) &&
                   (has_code ? is_plain(words[0]) && words.size() > 1 && is_name(words[1])
                             : words.size() > 1 || is_plain(words[0]));
        return !has_code && std::ranges::adjacent_find(words, [&](const auto& a, const auto& b) {
                                return is_plain(a) && is_plain(b);
                            }) != words.end();
    }

    bool string() {
        const auto quote = std::ranges::find_if(lexicon_.quotes, [&](const auto& each) { return at(each.first); });
        if (quote == lexicon_.quotes.end()) return false;
        const auto closers = to_utf32(quote->second);
        const auto loose = std::ranges::find(lexicon_.loose_quotes, quote->first, &TextPairs::value_type::first);
        if (text_up_to(quote->first, closers) ||
            (loose != lexicon_.loose_quotes.end() && text_up_to(quote->first, to_utf32(loose->second))))
            return true;
        std::string closer;
        append_utf8(closer, closers.front());
        problem(Message("syntax.open_text").with("closer", closer));
        return true;
    }

    bool text_up_to(const std::string& opener, const std::u32string& closers) {
        at_ = start_ + opener.size();
        std::string content;
        while (at_ < text_.size() && (lexicon_.multiline_strings || text_[at_] != '\n')) {
            if (escape(content)) continue;
            const char32_t next = next_code_point(text_, at_);
            if (closers.find(next) != std::u32string::npos && !is_apostrophe(next)) {
                list_.texts.push_back(std::move(content));
                emit(Token::Type::text, list_.texts.size() - 1);
                return true;
            }
            append_utf8(content, next);
        }
        return false;
    }

    /// A word processor uses one mark to close single quotes and inside words like "it’s".
    bool is_apostrophe(char32_t just_read) const {
        size_t after = at_;
        return just_read == U'’' && after < text_.size() && starts_name(next_code_point(text_, after));
    }

    bool escape(std::string& content) {
        for (const auto& [typed, meant] : lexicon_.escapes) {
            if (!at(typed)) continue;
            at_ += typed.size();
            content += meant;
            return true;
        }
        if (lexicon_.unicode_escape.empty() || !at(lexicon_.unicode_escape)) return false;
        const auto digits = text_.substr(at_ + lexicon_.unicode_escape.size(), 4);
        uint32_t code_point = 0;
        const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), code_point, 16);
        if (parsed.ptr != digits.data() + 4 || (code_point >= 0xD800 && code_point < 0xE000)) return false;
        at_ += lexicon_.unicode_escape.size() + digits.size();
        append_utf8(content, code_point);
        return true;
    }

    void symbol(char32_t character) {
        if (is_invisible(character)) {
            problem(Message("syntax.invisible")
                        .with("character", code_of(character))
                        .with("description", name_of_character(character)),
                    Message("hint.invisible"));
        } else {
            emit(Token::Type::symbol, character);
        }
    }

    /// A mark that ends in a space counts only before one.
    bool pasted_mark() {
        const auto pasted = std::ranges::find_if(
            pasted_, [&](const auto& pair) { return pair.first.front() == text_[at_] && at(pair.first); });
        if (pasted == pasted_.end()) return false;
        at_ += trim(pasted->first).size();
        for (const char32_t meant : to_utf32(pasted->second))
            emit(Token::Type::symbol, meant);
        return true;
    }

    const Vocabulary& vocabulary_;
    const Lexicon& lexicon_;
    std::string_view text_;
    TextPairs pasted_;
    TokenList list_;
    size_t start_ = 0;
    size_t at_ = 0;
    uint16_t indent_ = 0;
    bool starts_line_ = true;
    bool space_before_ = true;
};

} // namespace

uint16_t width_of_indent(std::string_view text) {
    constexpr int tab_width = 8;
    int width = 0;
    for (size_t offset = 0; offset < text.size();)
        width += next_code_point(text, offset) == '\t' ? tab_width - width % tab_width : 1;
    return static_cast<uint16_t>(std::min(width, UINT16_MAX));
}

uint32_t TokenList::first_on_line(uint32_t index) const {
    while (index > 0 && !tokens[index].starts_line)
        --index;
    return index;
}

uint32_t TokenList::first_on_next_line(uint32_t index) const {
    while (tokens[index].type != Token::Type::end && !tokens[++index].starts_line) {
    }
    return index;
}

TokenList tokenize(const SourceFile& file, const Vocabulary& vocabulary) {
    TokenList list = Lexer(file, vocabulary).run();
    drop_line_numbers(list, vocabulary);
    settle_hyphens(list, vocabulary);
    return list;
}

} // namespace koine
