#include "parser/print/writer.hpp"

#include "parser/grammar/comments.hpp"
#include "parser/source/unicode.hpp"

namespace koine {
namespace {

constexpr size_t indent_width = 4;
constexpr size_t longest_inline = 72;

bool is_word_byte(unsigned char byte) {
    return byte >= 0x80 || continues_name(byte);
}

std::string_view without_trailing_space(std::string_view text) {
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::optional<std::string> as_block_comment(std::string_view text, const Lexicon& lexicon) {
    for (const auto& [opener, closer] : lexicon.block_comments)
        if ((std::string(text) + closer).find(closer) == text.size()) return opener + std::string(text) + closer;
    return std::nullopt;
}

bool is_shebang(const Comment& comment) {
    return comment.span.begin == 0 && comment.span.text().starts_with("#!");
}

} // namespace

std::string comment_line(std::string_view text, const Lexicon& lexicon) {
    if (lexicon.line_comments.empty()) return as_block_comment(std::string(text) + " ", lexicon).value_or("");
    return lexicon.line_comments.front() + std::string(without_trailing_space(text));
}

void Writer::write(std::string_view text) {
    if (text.empty()) return;
    if (!text_.empty() && state_.wanted_line_ends > 0)
        text_.append(state_.wanted_line_ends, '\n').append(state_.depth * indent_width, ' ');
    else if (!text_.empty() && (state_.wants_space || (is_word_byte(text_.back()) && is_word_byte(text.front()))))
        text_ += ' ';
    text_ += text;
    state_.wanted_line_ends = 0;
    state_.wants_space = state_.at_block_start = false;
}

void Writer::blank_lines(int count) {
    state_.wanted_line_ends = std::max(state_.wanted_line_ends, state_.at_block_start ? 1 : count + 1);
}

void Writer::indent(int levels) {
    state_.depth += levels;
    state_.at_block_start = levels > 0;
}

void Writer::shebang() {
    if (!comments_.empty() && is_shebang(comments_.front())) next_comment(false);
}

void Writer::comments(const Node& node, Comment::Place place) {
    const bool stays_on_line = place == Comment::Place::after || place == Comment::Place::at_start_of_block;
    for (const Comment& comment : node.comments())
        while (comment.place == place && state_.next_comment < comments_.size() &&
               comments_[state_.next_comment].span.begin <= comment.span.begin)
            next_comment(stays_on_line);
}

bool Writer::has_comment_between(uint32_t begin, uint32_t end) const {
    return state_.next_comment < comments_.size() && comments_[state_.next_comment].span.begin >= begin &&
           comments_[state_.next_comment].span.begin < end;
}

bool Writer::has_only_closing_between(const Span& item, uint32_t end) const {
    uint32_t at = item.end;
    const auto is_closing_up_to = [&](uint32_t stop) {
        return stop <= at || Span{item.file, at, stop}.text().find_first_not_of(" \t\n,)]}") == std::string_view::npos;
    };
    for (size_t next = state_.next_comment; next < comments_.size() && comments_[next].span.begin < end; ++next) {
        if (!is_closing_up_to(comments_[next].span.begin)) return false;
        at = std::max(at, comments_[next].span.end);
    }
    return is_closing_up_to(end);
}

void Writer::comments_between(uint32_t begin, uint32_t end) {
    while (has_comment_between(begin, end))
        next_comment(line_ends_before(comments_[state_.next_comment].span) == 0);
}

void Writer::next_comment(bool stays_on_line) {
    const Comment& comment = comments_[state_.next_comment++];
    space();
    if (!stays_on_line) line_ends_before(comment.span) > 1 ? blank_lines(1) : new_line();
    const auto whole = comment.span.text();
    const bool is_block = comment.text.data() + comment.text.size() != whole.data() + whole.size();
    if (is_shebang(comment)) {
        write(whole);
    } else if (const auto block = is_block ? as_block_comment(comment.text, lexicon_) : std::nullopt) {
        write(*block);
    } else if (!is_block) {
        if (spaces_out_ && state_.wanted_line_ends == 0 && !text_.empty()) text_ += ' ';
        write(comment_line(spaces_out_ && !comment.text.starts_with(' ') ? " " + std::string(comment.text)
                                                                         : std::string(comment.text),
                           lexicon_));
    } else {
        if (spaces_out_ && state_.wanted_line_ends == 0 && !text_.empty()) text_ += ' ';
        for (auto rest = trim(comment.text); !rest.empty(); new_line()) {
            const auto line = rest.substr(0, rest.find('\n'));
            write(comment_line(" " + std::string(trim(line)), lexicon_));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        }
    }
    new_line();
}

std::string Writer::finish() {
    while (state_.next_comment < comments_.size())
        next_comment(false);
    return text_.empty() ? text_ : std::move(text_ += '\n');
}

Writer::State Writer::mark() const {
    State now = state_;
    now.size = text_.size();
    return now;
}

bool Writer::is_one_short_line_since(const State& mark) const {
    const auto added = std::string_view(text_).substr(mark.size);
    return state_.wanted_line_ends == 0 && added.find('\n') == std::string_view::npos &&
           count_code_points(added) <= longest_inline;
}

void Writer::go_back_to(const State& mark) {
    text_.resize(mark.size);
    state_ = mark;
}

} // namespace koine
