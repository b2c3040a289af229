// What the generated parsers share while they read one file.
#pragma once

#include "parser/grammar/memos.hpp"
#include "parser/grammar/terminal.hpp"

#include <unordered_set>

namespace koine {

constexpr int deepest_nesting = 256;

/// The iterator that X3 moves and restores. It carries the height of the capture stack, so when X3 backtracks, the
/// nodes captured by the failed attempt are dropped with it.
struct Cursor {
    uint32_t token = 0;
    uint32_t captures = 0;
    bool after_hole = false;
    bool needs_closer = false; ///< A block has been read that its indentation does not end.

    bool operator==(const Cursor& other) const { return token == other.token; }
};

/// A finished node, or an operator, waiting to become a part of the node being read.
struct Capture {
    Node* node = nullptr;
    Role role = Role::value;
    Operation operation = Operation::none;
    uint16_t height = 0;      ///< Levels below the node. The left operands of a chain do not count.
    uint32_t first_token = 0; ///< Before the node's own span, if it stood in parentheses.
};

struct Expectation {
    enum class What : uint8_t { terminal, value, name, target, statement, line_end, indentation };

    What what = What::terminal;
    const Terminal* terminal = nullptr;
    uint32_t from = 0;       ///< The token at which it should have begun.
    uint32_t form_start = 0; ///< The first token of the form that wanted it.
    bool is_needed = false;  ///< Of an end word that may be left out: not after this block.
};

struct ParseOptions {
    bool extensions = false;
    bool packs_lists = false;
    std::unordered_set<std::string_view> own_names; ///< Words that extension forms must leave to the program.
    bool keep_keywords = false; ///< As labels in the role `keyword`; `implicit` marks a phrase's second half.
};

class ParseState {
public:
    ParseState(const TokenList& tokens, Program& program, const ParseOptions& options);

    const TokenList& tokens;
    Program& program;
    const ParseOptions& options;

    Memos memos;
    Surroundings surroundings;
    uint32_t form_start = 0;
    int statement_indent = -1;
    int nesting = -1; ///< The file's own statements are level 0.
    std::unordered_set<std::string_view> structure_names;
    std::set<WordId> tried_as_names;
    struct EndedBlock {
        const Form* form;
        uint32_t head, end;
    };
    std::vector<EndedBlock> ended_by_indentation; ///< For explaining an end word that comes too late.

    void capture(Cursor& at, Capture capture);
    Capture& top(const Cursor& at) { return captures_[at.captures - 1]; }
    std::span<Capture> captures_between(const Cursor& start, const Cursor& end);
    /// Moves past a terminal that matched up to `end`. An operator passes its operation.
    void pass_terminal(Cursor& at, const Terminal& terminal, uint32_t end, Operation operation = Operation::none);
    /// Makes one token a node.
    Node& capture_token(Cursor& at, Kind kind, std::string_view text);
    /// Replaces the captures from `first_capture` on with a node that has them as its parts.
    Node& reduce(Cursor& at, Kind kind, uint32_t first_capture, uint32_t first_token);

    void expect(Expectation::What what, uint32_t token) { expect({what, nullptr, token, form_start}, token); }
    void expect(const Expectation& expectation, uint32_t failed_at);
    uint32_t farthest_failure() const { return farthest_; }
    const std::vector<Expectation>& expectations() const { return expected_; }

    [[noreturn]] void fail_too_deep(uint32_t token) const;

private:
    LongVector<Capture> captures_;
    uint32_t farthest_ = 0;
    std::vector<Expectation> expected_;
};

} // namespace koine
