// The parser of one dialect in one locale. Spirit X3 stays behind this header.
#pragma once

#include "parser/grammar/lexer.hpp"

namespace koine {

struct ParseOptions;
class Generator;

struct KeywordUse {
    std::string id;
    Span span;
    std::string opener = {}; ///< The keyword that its form begins with.
    bool after_gap = false;  ///< The second half of a phrase that goes around something.
};

/// A syntax error, with the token at which reading stopped.
struct SyntaxFailure : Failure {
    uint32_t token;

    SyntaxFailure(Diagnostic diagnostic, uint32_t token) : Failure(std::move(diagnostic)), token(token) {}
};

/// Work that a reader can do without.
struct Savings {
    bool packs_lists = false;      ///< The tree is not to be printed.
    bool explains_nothing = false; ///< A syntax error has only its place.
};

class Grammar {
public:
    explicit Grammar(const Vocabulary& vocabulary);
    ~Grammar();
    Grammar(const Grammar&) = delete;
    Grammar& operator=(const Grammar&) = delete;

    /// Gives `program` its root, as typed. `keywords` receives the words that were read as such.
    void parse(const TokenList& tokens, Program& program, std::vector<KeywordUse>* keywords = nullptr) const;
    /// Gives a syntax error back, as throwing it takes longer than finding it in a first line.
    std::optional<SyntaxFailure> try_to_parse(const TokenList& tokens, Program& program, Savings savings) const;

    /// The token after a word that ends or divides a block, if one stands here.
    std::optional<uint32_t> match_closer(const TokenList& tokens, uint32_t at) const;

private:
    std::optional<SyntaxFailure> try_to_parse(const TokenList& tokens, Program& program, ParseOptions options,
                                              bool explains) const;
    /// Made when first needed: recognising a file asks most languages only for their words.
    const Generator& generator() const;

    const Vocabulary& vocabulary_;
    mutable std::unique_ptr<const Generator> generator_;
};

} // namespace koine
