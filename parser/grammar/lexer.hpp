// Text to tokens. The lexer knows no keywords and no operators: every word is a word and every punctuation mark is a
// token of its own, so that the grammar can decide from the context what `a` or `<-` is. It never fails; what it
// cannot read becomes an error token.
#pragma once

#include "parser/grammar/tokens.hpp"
#include "parser/locale/vocabulary.hpp"

namespace koine {

struct TokenList {
    const SourceFile* file = nullptr;
    Tokens tokens; ///< The last is of type `end`.
    std::vector<std::string> texts;
    std::vector<Diagnostic> problems;
    std::vector<Comment> comments;
    bool is_reordered = false; ///< Within a line, a token may lie before the one that it follows.

    Token operator[](uint32_t index) const { return tokens[index]; }
    /// From one token up to, but not including, another.
    Span span(uint32_t first, uint32_t end) const {
        return is_reordered && end > first + 1 ? hull(first, end)
                                               : Span{file, tokens[first].begin, tokens[end - 1].end};
    }
    Span hull(uint32_t first, uint32_t end) const;
    /// From the end of what precedes one token to the start of another.
    Span around(uint32_t first, uint32_t end) const;
    std::string_view spelling(uint32_t index) const { return span(index, index + 1).text(); }
    uint32_t first_on_line(uint32_t index) const;
    uint32_t first_on_next_line(uint32_t index) const;
};

uint16_t width_of_indent(std::string_view text);
TokenList tokenize_as_typed(const SourceFile& file, const Vocabulary& vocabulary);
/// In the order of the dialect's forms.
TokenList tokenize(const SourceFile& file, const Vocabulary& vocabulary);

} // namespace koine
