// The lexer at work: lexer.cpp has words, comments and symbols, and literal_tokens.cpp numbers and texts.
#pragma once

#include "parser/grammar/lexer.hpp"

namespace koine {

class Scanner {
public:
    Scanner(const SourceFile& file, const Vocabulary& vocabulary);

    TokenList run();

private:
    /// How the text that is being read is written.
    struct Quoting {
        std::u32string closers; ///< Any one of them, or for a long text all in a row.
        bool is_long = false, is_raw = false, is_template = false;
    };

    static bool is_digit(char c) { return c >= '0' && c <= '9'; }
    bool at(std::string_view mark) const { return text_.substr(at_).starts_with(mark); }
    bool digit_at(size_t offset) const { return offset < text_.size() && is_digit(text_[offset]); }
    Span span() const { return {list_.file, static_cast<uint32_t>(start_), static_cast<uint32_t>(at_)}; }

    // lexer.cpp
    void scan_to_end();
    bool at_quote() const;
    void skip_while(bool (*wanted)(char32_t));
    void begin_line();
    void emit(Token::Type type, size_t id);
    void problem(Message message, std::optional<Message> hint = {});
    void word();
    void emit_word();
    size_t length_of_mark(std::string_view mark) const;
    void refuse_unclosed_direction(size_t from);
    void line_comment(size_t marker_size);
    bool comment();
    bool prose_comment();
    bool is_prose(std::string_view text) const;
    bool continued_line();
    void symbol(char32_t character);
    bool pasted_mark();

    // literal_tokens.cpp
    void number();
    bool number_in_other_digits();
    bool keyword_follows(size_t end) const;
    bool number_with_prefix();
    bool number_before_word(size_t end);
    bool string(std::string_view prefix = {});
    bool text_up_to(const Quoting& quoting, bool is_layout = false);
    bool hole(const Quoting& quoting);
    void emit_spelt(Token::Type type, std::string spelling);
    void emit_mark(TemplateMark mark, size_t length);
    bool is_apostrophe(char32_t just_read) const;
    bool escape(std::string& content);
    bool code_escape(std::string& content, size_t mark_size, size_t least, size_t most, int base);

    const Vocabulary& vocabulary_;
    const Lexicon& lexicon_;
    std::string_view text_;
    TextPairs pasted_, signs_, quotes_;
    TokenList list_;
    size_t start_ = 0;
    size_t at_ = 0;
    uint16_t indent_ = 0;
    bool starts_line_ = true;
    bool space_before_ = true;
    int open_holes_ = 0;
};

} // namespace koine
