#include "parser/grammar/comments.hpp"

#include <algorithm>

namespace koine {

int line_ends_before(const Span& span) {
    const auto before = span.file->text().substr(0, span.begin);
    const size_t text_end = before.find_last_not_of(" \t\n");
    if (text_end == std::string_view::npos) return 1;
    return static_cast<int>(std::ranges::count(before.substr(text_end), '\n'));
}

namespace {

bool holds_lines(const Node& node) {
    return node.kind == Kind::block || node.kind == Kind::structure || node.kind == Kind::object;
}

class Attacher {
public:
    explicit Attacher(const std::vector<Comment>& comments) : next_(comments.begin()), end_(comments.end()) {}

    void finish(Node& root) {
        while (next_ != end_)
            attach(root, Comment::Place::at_end_of_block);
    }

    void visit(Node& holder) {
        const auto items = holder.all(Role::item);
        const uint32_t first_begin = items.empty() ? holder.span().end : items.front()->span().begin;
        if (holder.kind == Kind::block && next_is_before(first_begin) && line_ends_before(next_->span) == 0)
            attach(holder, Comment::Place::at_start_of_block);

        for (size_t index = 0; index < items.size(); ++index) {
            Node& item = *items[index];
            while (next_is_before(item.span().begin))
                attach(item, Comment::Place::before);
            item.written.follows_blank_line = line_ends_before(item.span()) > 1;
            walk(item, [&](Node& inner) {
                if (holds_lines(inner)) visit(inner);
                return !holds_lines(inner);
            });
            const uint32_t limit = index + 1 < items.size() ? items[index + 1]->span().begin : holder.span().end;
            while (next_is_before(item.span().end) || (next_is_before(limit) && line_ends_before(next_->span) == 0))
                attach(item, Comment::Place::after);
        }
        while (next_is_before(holder.span().end) && !belongs_further_out(holder, items))
            attach(holder, Comment::Place::at_end_of_block);
    }

private:
    bool next_is_before(uint32_t offset) const { return next_ != end_ && next_->span.begin < offset; }

    /// A comment that is further left than the block's lines is about what follows the block.
    bool belongs_further_out(const Node& holder, const std::vector<Node*>& items) const {
        if (items.empty() || holder.span().begin == 0) return false;
        const SourceFile& file = *holder.span().file;
        return line_ends_before(items.front()->span()) > 0 &&
               file.position(next_->span.begin).column < file.position(items.front()->span().begin).column;
    }

    void attach(Node& node, Comment::Place place) {
        Comment comment = *next_++;
        comment.place = place;
        node.add_comment(comment);
    }

    std::vector<Comment>::const_iterator next_;
    std::vector<Comment>::const_iterator end_;
};

} // namespace

void attach_comments(Node& root, const std::vector<Comment>& comments) {
    Attacher attacher(comments);
    attacher.visit(root);
    attacher.finish(root);
}

} // namespace koine
