// Lines, indentation and comments. Comments are handed over once, in the order of the source, and come out in that
// order whatever has happened to the nodes that they stood by.
#pragma once

#include "parser/dialect/dialect.hpp"

namespace koine {

class Writer {
public:
    Writer(const Dialect& dialect, std::vector<Comment> comments)
        : lexicon_(dialect.lexicon), spaces_out_(dialect.writing.spaces_out), comments_(std::move(comments)) {}

    void write(std::string_view text);
    /// These take effect only when more text follows.
    void space(bool wanted = true) { state_.wants_space = wanted; }
    void new_line() { state_.wanted_line_ends = std::max(state_.wanted_line_ends, 1); }
    void blank_lines(int count);
    void indent(int levels);
    bool is_indented() const { return state_.depth > 0; }

    /// Writes the `#!` line, if there is one. It must stay first, whatever a conversion adds at the top.
    void shebang();
    /// Writes the node's comments of one place, and any earlier ones that have lost their node.
    void comments(const Node& node, Comment::Place place);
    /// Writes those that stood between two places of the source, if they are next.
    /// Whether nothing but comments, commas and closing brackets follow `item`.
    bool has_only_closing_between(const Span& item, uint32_t end) const;
    void comments_between(uint32_t begin, uint32_t end);
    bool has_comment_between(uint32_t begin, uint32_t end) const;
    std::string finish();

    struct State {
        size_t size = 0;
        size_t next_comment = 0;
        int depth = 0;
        int wanted_line_ends = 0;
        bool wants_space = false;
        bool at_block_start = true;
    };
    /// For trying whether something fits on a line.
    State mark() const;
    bool is_one_short_line_since(const State& mark) const;
    void go_back_to(const State& mark);

private:
    void next_comment(bool stays_on_line);

    const Lexicon& lexicon_;
    bool spaces_out_;
    std::vector<Comment> comments_;
    std::string text_;
    State state_;
};

/// A comment of one line. Empty if the dialect has no comments.
std::string comment_line(std::string_view text, const Lexicon& lexicon);

} // namespace koine
