// Every way of printing is a row of pieces. The target's own way is then made to print the same row.
#include "convert/passes/passes.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

struct Printing {
    std::string_view id;
    bool is_spaced, ends_line, takes_one_text;
};

/// In the order of preference.
constexpr std::array<Printing, 5> ways = {{{"print_joined", false, true, false},
                                           {"print", true, true, false},
                                           {"write_text_line", false, true, true},
                                           {"write", false, false, false},
                                           {"write_text", false, false, true}}};

class Row {
public:
    Row(Draft& draft, Node& call, const Printing& way) : draft_(draft), call_(call) {
        const bool lists_pieces = draft.prefers("print_joined") && !draft.is_closed() &&
                                  draft.source.dialect().rules.meaning.operands == Operands::sequences;
        for (Node* argument : call.all(Role::argument)) {
            if (way.is_spaced && argument != call.parts.front().node) add(draft.text(call, " "));
            const bool is_wrapped =
                is_library_call(*argument, "to_text") && argument->parts.size() == 1 && call.parts.size() == 1;
            if (lists_pieces && is_sentence(*argument))
                add_pieces_of(*argument);
            else
                add(is_wrapped ? (*argument)[Role::argument] : *argument);
        }
        if (way.ends_line) add(draft.text(call, "\n"));
    }

    bool ends_line() const {
        return !pieces_.empty() && pieces_.back()->kind == Kind::text && pieces_.back()->text().ends_with('\n');
    }

    /// Printing shows its values once all are worked out, but joining shows each at once.
    bool can_be_joined() const {
        bool could_change = false;
        for (const Node* piece : pieces_) {
            if (could_change && (!Impact(*piece).is_pure() || (draft_.knowledge.has_overloads && !is_literal(*piece))))
                return false;
            could_change |= !draft_.is(*piece, may_be::simple);
        }
        return true;
    }

    Nodes arguments_for(const Printing& way) {
        if (way.ends_line) {
            drop_last_character(*pieces_.back());

            if (pieces_.back()->text().empty()) pieces_.pop_back();
        }
        if (way.takes_one_text) return {&joined(pieces_, true)};
        return way.is_spaced ? split_at_spaces() : pieces_;
    }

private:
    bool is_sentence(const Node& node) const {
        return node.kind == Kind::binary && node.operation == Operation::add && !draft_.known(node).errors_matter &&
               draft_.is(node[Role::left], may_be::text) && draft_.is(node[Role::right], may_be::text);
    }

    /// For a target that prints a list of values, where the source had to join them first.
    void add_pieces_of(Node& sentence) {
        Nodes pieces;
        Node* rest = &sentence;
        for (; is_sentence(*rest); rest = rest->find(Role::left))
            pieces.push_back(rest->find(Role::right));
        pieces.push_back(rest);
        std::ranges::reverse(pieces);
        for (Node* piece : pieces) {
            const bool is_wrapped = is_library_call(*piece, "to_text") && piece->parts.size() == 1 &&
                                    draft_.is((*piece)[Role::argument], may_be::simple);
            add(is_wrapped ? (*piece)[Role::argument] : *piece);
        }
    }

    static void drop_last_character(Node& piece) { piece.set_text(piece.text().substr(0, piece.text().size() - 1)); }

    void add(Node& piece) {
        if (piece.kind != Kind::text)
            pieces_.push_back(&piece);
        else if (!pieces_.empty() && pieces_.back()->kind == Kind::text)
            pieces_.back()->set_text(pieces_.back()->text() + piece.text());
        else if (!piece.text().empty())
            pieces_.push_back(&draft_.text(piece, piece.text()));
    }

    Node& joined(const Nodes& pieces, bool as_text) {
        if (pieces.size() == 1 && !as_text) return *pieces.front();
        Node* whole = nullptr;
        for (Node* piece : pieces) {
            Node& text = draft_.types(*piece) == may_be::text
                             ? *piece
                             : draft_.library(*piece, "to_text", {piece}, may_be::text);
            whole = whole ? &draft_.binary(Operation::add, *whole, text, may_be::text) : &text;
        }
        return whole ? *whole : draft_.text(call_, "");
    }

    /// A space beside a value is the one that the target puts between its arguments.
    Nodes split_at_spaces() {
        Nodes arguments;
        Nodes group;
        const auto close_group = [&] { arguments.push_back(&joined(std::exchange(group, {}), false)); };
        for (Node* piece : pieces_) {
            const bool is_text = piece->kind == Kind::text, is_last = piece == pieces_.back();
            if (is_text && !group.empty() && piece->text().starts_with(' ') && (piece->text().size() > 1 || !is_last)) {
                piece->set_text(piece->text().substr(1));
                close_group();
            }
            const bool ends_group = is_text && piece->text().size() > 1 && piece->text().ends_with(' ') && !is_last;
            if (ends_group) drop_last_character(*piece);
            if (!is_text || !piece->text().empty()) group.push_back(piece);
            if (ends_group) close_group();
        }
        if (!group.empty()) close_group();
        return arguments;
    }

    Draft& draft_;
    Node& call_;
    Nodes pieces_;
};

void adapt(Draft& draft, Node& call, const Printing& way) {
    const auto arguments = call.all(Role::argument);
    const bool may_fail =
        way.takes_one_text && (arguments.size() != 1 || draft.types(*arguments.front()) != may_be::text);
    if (draft.prefers(way.id) || (may_fail && draft.known(call).errors_matter)) return;
    Row row(draft, call, way);
    const auto fits = [&](const Printing& other) {
        return (!other.ends_line || row.ends_line()) &&
               (row.can_be_joined() || !(other.is_spaced || other.takes_one_text));
    };
    const auto* other =
        std::ranges::find_if(ways, [&](const Printing& each) { return draft.prefers(each.id) && fits(each); });
    if (other == ways.end() && !way.takes_one_text) return;
    if (other == ways.end()) other = std::ranges::find(ways, "write", &Printing::id);
    const Nodes pieces = row.arguments_for(*other);
    call.set_text(std::string(other->id));
    call.parts.clear();
    for (Node* piece : pieces)
        call.add(Role::argument, *piece);
}

} // namespace

void adapt_output(Draft& draft) {
    walk(*draft.program.root, [&](Node& node) {
        const auto* way =
            node.kind == Kind::library_call ? std::ranges::find(ways, node.text(), &Printing::id) : ways.end();
        if (way != ways.end()) adapt(draft, node, *way);
        return true;
    });
}

} // namespace koine
