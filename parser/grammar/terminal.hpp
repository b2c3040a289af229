// A keyword or a piece of punctuation, as a pattern over tokens.
#pragma once

#include "parser/grammar/lexer.hpp"

namespace koine {

struct Terminal {
    using Spelling = std::vector<uint32_t>;

    Token::Type type = Token::Type::symbol;
    std::string keyword; ///< The id, if this is a keyword.
    std::string shown;
    std::vector<Spelling> spellings;
    std::vector<Spelling> rivals; ///< Longer spellings of other things, which win where they match.
    bool closes = false;          ///< Ends a block or a bracket.
    bool may_be_left_out = false;
    bool after_gap = false; ///< The second half of a phrase that goes around something.

    static Spelling spelling_of(std::string_view symbol);
    static Terminal symbol(const std::string& text);
    /// All the phrases without a gap.
    static Terminal word(const Keyword& keyword);

    /// Those, and what stands before the gap of the others.
    static Terminal start_of(const Keyword& keyword);

    /// `others` are of the same type.
    void yield_to(const std::vector<Spelling>& others);

    bool may_start_at(const Token& token) const {
        if (token.type != type) return false;
        for (const Spelling& spelling : spellings)
            if (spelling.empty() || spelling.front() == token.id) return true;
        return false;
    }

    /// The token after the longest match.
    std::optional<uint32_t> match(const TokenList& tokens, uint32_t at) const;
    /// How many tokens agree with some spelling before they part ways.
    uint32_t partial_match(const TokenList& tokens, uint32_t at) const;

private:
    uint32_t common_length(const Spelling& spelling, const TokenList& tokens, uint32_t at) const;
};

bool any_matches(const std::vector<const Terminal*>& terminals, const TokenList& tokens, uint32_t at);

} // namespace koine
