#include "parser/print/printer.hpp"

#include "parser/grammar/reordering.hpp"
#include "parser/print/literals.hpp"
#include "parser/print/long_lines.hpp"
#include "parser/print/writer.hpp"
#include "parser/tree/node_store.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace koine {
namespace {

using Binds = OperatorLevel::Binds;
using Place = Comment::Place;

// How loosely a node holds together. The levels of the operator table lie between the first two.
constexpr int solid = -1;
constexpr int ends_in_block = 100;
constexpr int any_expression = 200;
constexpr int open_ended = 300;

bool spans_lines(const Span& span) {
    return !span.file || span.text().find('\n') != std::string_view::npos;
}

bool starts_new_line(const Node& previous, const Node& next) {
    if (!previous.span().file || !next.span().file || previous.span().end > next.span().begin) return false;
    // A span leaves out the parentheses around it, and a line may break before those.
    const auto between = Span{next.span().file, previous.span().end, next.span().begin}.text();
    return between.find('\n', between.rfind(')') + 1) != std::string_view::npos;
}

bool defines(const Node& node) {
    return is_definition(node.kind) || (node.kind == Kind::short_statement && node.text() == "class_of");
}

class Printer {
public:
    Printer(std::vector<Comment> comments, const Spelling& spelling)
        : spelling_(spelling), dialect_(spelling.vocabulary().dialect()), out_(dialect_, std::move(comments)) {}

    std::string run(const Node& root) {
        out_.shebang();
        lines(root, root.all(Role::item));
        return out_.finish();
    }

private:
    /// One template being filled in.
    struct Filling {
        const Node& node;
        const Form& form;
        int open_brackets = 0;
        bool after_opening_bracket = false;
        std::string after_gap = {}; ///< The rest of a phrase that goes around the next element.
    };

    [[noreturn]] void fail_unsayable(const Node& node) const {
        fail_program(node.span(), Message("convert.no_form").with("dialect", dialect_.name));
    }

    const Form& form_for(const Node& node, Kind parent) const {
        const Form* form = spelling_.form_for(node, parent);
        if (!form) fail_unsayable(node);
        return *form;
    }

    const Spelling::Placed& operator_of(const Node& node) const {
        const auto* placed = spelling_.operator_for(node.operation);
        if (!placed) fail_unsayable(node);
        return *placed;
    }

    static bool ends_loosely(const Node& node) {
        const Construct* construct = find_construct(node.text());
        return construct && (construct->is_loose || construct->name == "short_function");
    }

    int looseness(const Node& node) const {
        if (node.kind == Kind::binary || node.kind == Kind::unary) return operator_of(node).level;
        if (node.kind == Kind::value_of) return open_ended;
        if (node.kind == Kind::expect) return form_for(node, Kind::block).is_suffix() ? solid : ends_in_block;
        if (node.kind == Kind::function || (node.kind == Kind::short_value && ends_loosely(node))) return ends_in_block;
        return is_expression(node.kind) ? solid : any_expression;
    }

    void operand(const Node& node, int loosest) {
        const bool needs_group = node.written.parenthesized || looseness(node) > loosest;
        if (needs_group) bracket(true);
        print(node, Kind::group);
        if (needs_group) bracket(false);
    }

    void bracket(bool opening) {
        open_brackets_ += opening ? 1 : -1;
        const auto& elements = spelling_.first_form("group")->elements;
        terminal(opening ? elements.front() : elements.back());
    }

    void terminal(const Element& element) {

        out_.write(element.type == Element::Type::word ? spelling_.vocabulary().written_keyword(element.text)
                                                       : element.text);
    }

    void print(const Node& node, Kind parent) {
        switch (node.kind) {
        case Kind::name:
        case Kind::label: return out_.write(node.text());
        case Kind::number:
            return out_.write(node.written.keeps_spelling ? node.span().text()
                                                          : number_literal(node.text(), dialect_.lexicon));
        case Kind::text: return text(node);
        case Kind::unary: return unary(node);
        case Kind::binary: return binary(node);
        default: break;
        }

        if (node.kind == Kind::short_value && node.text() == "template") return out_.write(node.span().text());
        if (node.written.keeps_spelling) {
            Node& call = stand_ins_.copy_of(node);
            take_as_call(call);
            return print(call, parent);
        }
        const Form& form = form_for(node, parent);
        Filling filling{node, form};
        if (form.has_operator_hole()) return fill(form.with_operator(spelling_.symbol_for(node.operation)), filling);
        fill(form.elements, filling);
    }

    void text(const Node& node) {
        if (node.written.keeps_spelling) return out_.write(node.span().text());
        const auto literal = text_literal(node.text(), dialect_.lexicon);
        if (!literal) fail_unsayable(node);
        out_.write(*literal);
    }

    void unary(const Node& node) {
        const auto& placed = operator_of(node);
        const Node& value = node[Role::value];
        if (placed.binds == Binds::postfix) {
            operand(value, placed.level);
            out_.space();
            return terminal(placed.op->spelling);
        }
        terminal(placed.op->spelling);
        out_.space(placed.op->spelling.type == Element::Type::word ||
                   (value.kind == Kind::unary && !value.written.parenthesized));
        operand(value, placed.level);
    }

    void binary(const Node& top) {
        const auto spine = left_spine(top);
        const auto loosest_left = [&](const Node& node) {
            return operator_of(node).level - (operator_of(node).binds == Binds::left ? 0 : 1);
        };
        const auto is_grouped = [&](size_t index) {
            return index + 1 < spine.size() &&
                   (spine[index]->written.parenthesized || looseness(*spine[index]) > loosest_left(*spine[index + 1]));
        };
        for (size_t index = 0; index < spine.size(); ++index)
            if (is_grouped(index)) bracket(true);
        operand((*spine.front())[Role::left], loosest_left(*spine.front()));
        for (size_t index = 0; index < spine.size(); ++index) {
            const auto& placed = operator_of(*spine[index]);
            out_.space();
            terminal(placed.op->spelling);
            out_.space();
            operand((*spine[index])[Role::right], placed.level - (placed.binds == Binds::right ? 0 : 1));
            if (is_grouped(index)) bracket(false);
        }
    }

    /// An optional word is written, optional punctuation is not, and a list keeps its brackets when it is empty.
    static bool is_wanted(const Element& group, const Node& node) {
        const auto& inside = group.children;
        if (std::ranges::none_of(inside, [](const Element& each) { return each.hole != nullptr; }))
            return inside.front().type == Element::Type::word;
        return std::ranges::any_of(inside, [&](const Element& each) {
            return each.hole &&
                   ((each.is_list && inside.front().opens_bracket()) || !parts_for(*each.hole, node).empty());
        });
    }

    void fill(const std::vector<Element>& elements, Filling& filling) {
        for (const Element& element : elements) {
            const std::string after_gap = std::exchange(filling.after_gap, {});
            if (element.space_before || element.closes_bracket()) out_.space(element.space_before);
            if (element.type == Element::Type::optional) {
                if (is_wanted(element, filling.node)) fill(element.children, filling);
            } else if (element.type == Element::Type::hole) {
                hole(element, filling);
            } else {
                word_or_symbol(element, filling);
            }
            filling.after_opening_bracket = element.opens_bracket();
            open_brackets_ += (element.opens_bracket() ? 1 : 0) - (element.closes_bracket() ? 1 : 0);
            if (after_gap.empty()) continue;
            out_.space();
            out_.write(after_gap);
        }
    }

    void word_or_symbol(const Element& element, Filling& filling) {
        filling.open_brackets += (element.opens_bracket() ? 1 : 0) - (element.closes_bracket() ? 1 : 0);
        if (element.echo) return out_.write(filling.node[element.echo->role].text());
        if (element.type == Element::Type::symbol) return out_.write(element.text);
        const std::string phrase = spelling_.vocabulary().written_in(filling.form, element.text);
        const size_t gap = phrase.find(phrase_gap);
        out_.write(phrase.substr(0, gap == std::string::npos ? gap : gap - 1));
        if (gap != std::string::npos) filling.after_gap = phrase.substr(gap + phrase_gap.size() + 1);
    }

    void hole(const Element& element, const Filling& filling) {
        const Node& node = filling.node;
        const auto parts = parts_for(*element.hole, node);
        if (element.accepts == Accepts::statements) return block(*parts.front(), filling.after_opening_bracket);
        if (element.accepts == Accepts::body) out_.space(element.space_before);
        if (element.accepts == Accepts::body) return print(*parts.front(), node.kind);
        if (element.accepts == Accepts::statement && element.holds_lines())
            return indented(*parts.front(), parts.front()->all(Role::item));
        // Where the form's brackets may be left out, they were read as the argument's.
        if (node.kind == Kind::library_call && parts.size() == 1 && parts.front()->written.parenthesized &&
            filling.after_opening_bracket && filling.form.elements.back().closes_bracket())
            return print(*parts.front(), Kind::group);
        if (element.is_list) return list(element, parts, filling);
        if (node.kind == Kind::structure && element.accepts == Accepts::clause) return indented(node, parts);
        for (const Node* part : parts) {
            if (element.accepts == Accepts::clause) {
                out_.space(element.space_before);
                node.kind == Kind::match ? match_clause(*part) : print(*part, node.kind);
            } else if (element.accepts == Accepts::statement) {
                print(*part, Kind::block);
            } else {
                const bool is_continued = filling.form.is_suffix() && &element == filling.form.elements.data();
                const bool is_loose = filling.form.construct->is_loose && element.hole->role != Role::handler;
                operand(*part, is_loose                                              ? ends_in_block - 1
                               : is_continued || element.accepts == Accepts::operand ? solid
                                                                                     : any_expression);
            }
        }
        if (node.kind == Kind::match && element.accepts == Accepts::clause) out_.new_line();
    }

    void match_clause(const Node& clause) {
        out_.indent(1);
        out_.new_line();
        print(clause, Kind::match);
        out_.indent(-1);
    }

    /// Keeps the line breaks that the source has between items in brackets.
    void list(const Element& element, const std::vector<Node*>& items, const Filling& filling) {
        const Node& node = filling.node;
        const bool has_comments =
            std::ranges::any_of(items, [](const Node* item) { return !item->comments().empty(); });
        if (node.kind == Kind::object && !items.empty()) {
            const auto mark = out_.mark();
            const bool may_fit = !has_comments && !spans_lines(node.span()) && !too_long_.contains(&node);
            if (may_fit) items_in_a_row(element, items, filling);
            if (may_fit && out_.is_one_short_line_since(mark)) return;
            too_long_.insert(&node);
            out_.go_back_to(mark);
            return indented(node, items, element.text);
        }
        items_in_a_row(element, items, filling);
    }

    void items_in_a_row(const Element& element, const std::vector<Node*>& items, const Filling& filling) {
        bool is_broken = false;
        const Span& whole = filling.node.span();
        // A conversion may have brought the items together from anywhere.
        const auto is_as_typed = [&](const Node& item) {
            return filling.open_brackets > 0 && whole.file && item.span().file && whole.begin < item.span().begin &&
                   item.span().end < whole.end;
        };
        const bool hangs =
            !items.empty() && std::ranges::all_of(items, [&](const Node* item) { return is_as_typed(*item); }) &&
            !defines(filling.node) &&
            ((open_brackets_ == 1 && starts_new_line(*items.front(), *items.back())) ||
             out_.has_comment_between(whole.begin, out_.has_only_closing_between(items.back()->span(), whole.end)
                                                       ? whole.end
                                                       : items.back()->span().end));
        if (items.empty() && filling.node.kind == Kind::short_value) out_.space(false);
        for (size_t index = 0; index < items.size(); ++index) {
            const Node& item = *items[index];
            if (index > 0) {
                if (element.separator_is_spaced) out_.space();
                out_.write(element.text);
                out_.space();
            }
            if (is_as_typed(item)) {
                const uint32_t previous_end = index > 0 ? items[index - 1]->span().end : whole.begin;
                bool breaks = out_.has_comment_between(previous_end, item.span().begin) ||
                              (index > 0 && starts_new_line(*items[index - 1], item));
                // Where layout is checked, either all items hang below the bracket, or lines are broken by their width.
                if (dialect_.writing.spaces_out) breaks = index == 0 ? hangs : breaks && hangs;
                if (breaks && !std::exchange(is_broken, true)) out_.indent(1);
                out_.comments_between(previous_end, item.span().begin);
                if (breaks) out_.new_line();
            }
            // Without separators, `a -1` would be one item. And a choice after a comma could go on with the one before.
            const bool stands_alone = items.size() == 1 && filling.node.kind == Kind::library_call;
            const bool could_join = (element.text.empty() && !stands_alone) ||
                                    (index > 0 && item.kind == Kind::if_else && !is_expression(items[index - 1]->kind));
            if (element.accepts == Accepts::clause || element.accepts == Accepts::part)
                print(item, filling.node.kind);
            else
                operand(item, could_join ? solid : any_expression);
        }
        if (!items.empty() && is_as_typed(*items.back()) &&
            out_.has_only_closing_between(items.back()->span(), whole.end))
            out_.comments_between(items.back()->span().end, whole.end);
        if (is_broken) out_.indent(-1);
        if (is_broken && dialect_.writing.spaces_out) out_.new_line();
    }

    /// A short block in brackets stays on its line if it was written so.
    void block(const Node& node, bool is_bracketed) {
        const auto items = node.all(Role::item);
        if (is_bracketed && items.empty() && node.comments().empty()) return;
        if (is_bracketed && items.size() == 1 && node.comments().empty() && !spans_lines(node.span()) &&
            !too_long_.contains(&node)) {
            const auto mark = out_.mark();
            line(*items.front(), node, {});
            if (out_.is_one_short_line_since(mark)) return;
            too_long_.insert(&node);
            out_.go_back_to(mark);
        }
        indented(node, items);
    }

    void indented(const Node& holder, const std::vector<Node*>& items, std::string_view separator = {}) {
        out_.comments(holder, Place::at_start_of_block);
        out_.indent(1);
        lines(holder, items, separator);
        out_.indent(-1);
        out_.new_line();
    }

    void lines(const Node& holder, const std::vector<Node*>& items, std::string_view separator = {}) {
        const Node* previous = nullptr;
        for (const Node* item : items) {
            const bool stands_apart = dialect_.writing.spaces_out && previous && (defines(*previous) || defines(*item));
            previous = item;
            if (stands_apart) out_.blank_lines(out_.is_indented() ? 1 : 2);
            out_.comments(*item, Place::before);
            item->written.follows_blank_line ? out_.blank_lines(1) : out_.new_line();
            // The mark of a section is level with the head of what it divides.
            const bool is_mark =
                item->kind == Kind::short_statement && item->text().ends_with("_mark") && out_.is_indented();
            if (is_mark) out_.indent(-1);
            line(*item, holder, item == items.back() ? std::string_view() : separator);
            if (is_mark) out_.indent(1);
        }

        if (dialect_.writing.spaces_out && previous && defines(*previous) && !out_.is_indented()) out_.blank_lines(2);
        out_.comments(holder, Place::at_end_of_block);
    }

    void line(const Node& item, const Node& holder, std::string_view separator) {
        item.written.parenthesized ? operand(item, open_ended) : print(item, holder.kind);
        const bool is_simple = !item.find(Role::body) && item.kind != Kind::match && item.kind != Kind::structure;
        if (holder.kind == Kind::block && dialect_.syntax.separator_is_written && is_simple)
            separator = dialect_.syntax.separator;
        out_.space(false);
        out_.write(separator);
        out_.comments(item, Place::after);
    }

    const Spelling& spelling_;
    const Dialect& dialect_;
    Writer out_;
    NodeStore stand_ins_;
    std::unordered_set<const Node*> too_long_;
    int open_brackets_ = 0;
};

} // namespace

std::string print_tree(const Node& root, std::vector<Comment> comments, const Spelling& spelling) {
    const Vocabulary& vocabulary = spelling.vocabulary();
    return in_spoken_order(with_long_lines_broken(Printer(std::move(comments), spelling).run(root), vocabulary),
                           vocabulary);
}

} // namespace koine
