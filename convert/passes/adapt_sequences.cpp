#include "convert/passes/passes.hpp"
#include "runtime/library/kinds.hpp"

namespace koine {
namespace {

using namespace may_be;

/// `.3` with no letter after it is for decimals alone.
bool needs_a_decimal(const Node& text) {
    const size_t point = text.text().rfind('.');
    const size_t after = text.text().find_first_not_of("0123456789", point + 1);
    return text.kind == Kind::text && point != std::string::npos && after != point + 1 &&
           point + 1 < text.text().size() && (after == std::string::npos || text.text()[after] == '}');
}

class SequenceAdapter {
public:
    explicit SequenceAdapter(Draft& draft) : draft_(draft) {
        walk(*draft.program.root, [&](const Node& node) {
            const bool lays_out = is_library_call(node, "formatted_as") || is_library_call(node, "filled_in");
            tells_kinds_ |= is_library_call(node, "kinds_of") || (lays_out && contains(node, needs_a_decimal));
            const auto may = [&](Role side, TypeSet types) { return (draft.types(node[side]) & types) != 0; };
            if (node.kind == Kind::binary)
                tells_tuples_ |= (is_comparison(node.operation) && may(Role::left, array) && may(Role::right, array)) ||
                                 (node.operation == Operation::modulo && may(Role::left, text));
            tells_tuples_ |= tells_kinds_ || draft.known(node).errors_matter ||
                             ((method_of(node) == "starts_with" || method_of(node) == "ends_with") &&
                              !draft.is(*node.parts.back().node, text));
            return true;
        });
    }

    Node& adapt(Node& node, const Node& parent, Role role) {
        Node& plainer = node.kind == Kind::library_call ? library_call(node, parent)
                        : node.kind == Kind::index      ? index(node, role)
                        : node.kind == Kind::binary     ? binary(node, parent)
                        : node.kind == Kind::assign     ? update(node)
                                                        : node;
        const bool is_tested =
            role == Role::condition || is_logical(parent.operation) || parent.operation == Operation::logical_not;
        return is_tested && parent.meaning.operands == Operands::sequences ? truth_of(plainer) : plainer;
    }

private:
    Node& length_of(Node& holder) { return draft_.library(holder, "length", {&holder}, natural); }

    Node& truth_of(Node& value) {
        if (draft_.is(value, simple | function | (draft_.knowledge.has_overloads ? 0 : record))) return value;
        if (!draft_.is(value, text | array | dictionary | container))
            return draft_.library(value, "has_content", {&value}, boolean);
        Node& test = draft_.binary(Operation::not_equal, length_of(value), draft_.number(value, 0));
        test.written.implicit = true;
        return test;
    }

    Node& index(Node& node, Role role) {
        Node &holder = node[Role::object], &key = node[Role::key];
        if (node.meaning.operands != Operands::sequences) return node;
        if (draft_.known(node).errors_matter && role != Role::target &&
            !(draft_.is(holder, array | text) && draft_.is(key, natural)))
            return as_typed(draft_.library(node, "item_at", {&holder, &key}, 0), node);
        const Node* measure = key.operation == Operation::subtract && integer_literal(key[Role::right]) == 1
                                  ? measured(key[Role::left])
                                  : nullptr;
        if ((draft_.types(holder) & (array | container | text)) == 0 || (draft_.types(key) & negative) == 0 ||
            draft_.is_never_negative(key) ||
            (measure && sole_variable(holder) && sole_variable(*measure) == sole_variable(holder)))
            return node;
        const auto constant = integer_literal(key);
        if (!constant && key.operation != Operation::negate && draft_.assumes("assumed.in_range", node)) return node;
        if (!Impact(holder).is_pure() || !Impact(key).spares(holder)) {
            if (role == Role::target) draft_.refuse(node);
            return as_typed(draft_.library(node, "item_at", {&holder, &key}, 0), node);
        }
        Node& again = draft_.copy(holder);
        set_part(node, Role::key,
                 constant && draft_.is(holder, array | text)
                     ? &draft_.plus(length_of(again), *constant)
                     : &draft_.library(key, "to_index", {&key, &draft_.text(key, "sequences"), &again},
                                       draft_.types(key) | natural));
        return node;
    }

    Node& as_typed(Node& made, const Node& original) {
        draft_.known(made) = draft_.known(original);
        return made;
    }

    Node& binary(Node& node, const Node& parent) {
        Node &left = node[Role::left], &right = node[Role::right];
        if (node.meaning.operands != Operands::sequences || draft_.known(node).errors_matter ||
            (draft_.updates.contains(&parent) && may_change_holder(node)))
            return node;
        if (node.operation == Operation::modulo && left.kind == Kind::text && is_library_call(right, "Tuple"))
            return joined(node, left, right[Role::argument], {"%s", "%d"}, '%');
        if (node.operation == Operation::divide && (tells_kinds_ || draft_.flows->may_be_huge(left)))
            return as_typed(draft_.library(node, "divide", {&left, &right, &draft_.text(node, "sequences")}, 0), node);
        if (node.operation == Operation::divide) note_inexact_division(draft_, node);
        const bool fills = node.operation == Operation::multiply && left.kind == Kind::list && left.parts.size() == 1 &&
                           draft_.is(left[Role::item], simple) && draft_.is(right, integer);
        if (fills) {
            const bool is_count = draft_.is_never_negative(right) || draft_.assumes("assumed.not_negative", node);
            Node& count =
                is_count ? right : draft_.library(node, "maximum", {&right, &draft_.number(node, 0)}, natural);
            return as_typed(draft_.library(node, "filled", {left.find(Role::item), &count}, 0), node);
        }
        if ((node.operation == Operation::equal || node.operation == Operation::not_equal) && !tells_tuples_)
            node.meaning.operands = Operands::counting;
        return node;
    }

    /// Whether `left += right`, or the like, may change a holder itself.
    bool may_change_holder(const Node& sum) {
        const TypeSet left = draft_.types(sum[Role::left]), right = draft_.types(sum[Role::right]);
        switch (sum.operation) {
        case Operation::add: return (left & (array | container)) != 0 && !draft_.is(sum[Role::right], number | boolean);
        case Operation::subtract: return (left & right & container) != 0;
        case Operation::multiply: return (left & array) != 0 && (right & (integer | boolean)) != 0;
        default: return false;
        }
    }

    Node& update(Node& node) {
        Node& sum = node[Role::value];
        if (!draft_.updates.contains(&node) || sum.kind != Kind::binary || !may_change_holder(sum)) return node;
        Nodes arguments{sum.find(Role::left), sum.find(Role::right)};
        if (sum.operation != Operation::add)
            arguments.push_back(&draft_.text(sum, name_of(sum.operation)));
        else if (draft_.is(sum[Role::left], array) && !tells_tuples_ && !has_tuples())
            return draft_.method(sum[Role::left], "extend", {sum.find(Role::right)}, none);
        set_part(node, Role::value, &as_typed(draft_.library(sum, "increased", arguments, 0), sum));
        return node;
    }

    bool has_tuples() const {
        bool found = false;
        draft_.program.nodes.for_each(
            [&](const Node& node) { found |= is_library_call(node, "Tuple") || is_library_call(node, "zipped"); });
        return found;
    }

    bool is_sortable(const Node& holder) {
        const TypeSet items = draft_.known(holder).inside;
        return draft_.is(holder, array) && (within(items, number) || items == text);
    }

    Node& renamed(Node& call, const char* id) {
        call.set_text(id);
        return call;
    }

    Node& library_call(Node& node, const Node& parent) {
        if (const auto update = update_named_by(node);
            update && (draft_.types(node[Role::argument]) & (array | container | dictionary)) == 0) {
            node.set_text(name_of(*update));
            node.parts.back().node->set_text("sequences");
        }
        const Nodes arguments = node.all(Role::argument);
        if (arguments.empty() && node.text() == "prompt" && !draft_.known(node).errors_matter &&
            !draft_.has_function("prompt"))
            return renamed(node, "read_line");
        if (arguments.empty() || draft_.known(node).errors_matter) return node;
        Node& first = *arguments.front();
        const std::string& id = node.text();
        if (id == "filled_in" && arguments.size() == 2) return joined(node, first, *arguments.back(), {"{}"}, '{');
        if (id == "Tuple" && first.kind == Kind::list && !tells_tuples_ && !is_ever_extended()) return first;
        // The spare items must come out as a list, which a part of a text is not.
        if (id == "unpacked" && draft_.is(first, arguments.size() > 2 ? array : array | text)) return first;
        const bool is_only_read = (parent.kind == Kind::library_call && parent.text() != "as_type") ||
                                  (parent.kind == Kind::attribute && parent.text() == "join");
        if (id == "items_of" && draft_.is(first, array) && !tells_tuples_ &&
            (is_only_read || (first.kind == Kind::library_call && first.text() != "item_at") ||
             method_of(first) == "split"))
            return first;
        const bool reads_number = (id == "to_integer" || (id == "as_decimal" && !tells_kinds_)) &&
                                  arguments.size() == 1 && is_library_call(first, "read_line") && first.parts.empty() &&
                                  draft_.prefers("input");
        if (reads_number && draft_.assumes(id == "to_integer" ? "assumed.whole_number" : "assumed.number", node))
            return as_typed(draft_.library(node, "read_value", {}, 0), node);
        if (id == "has_content") return draft_.is(first, simple) ? renamed(node, "to_boolean") : node;
        if (id == "as_decimal" && !tells_kinds_ && first.kind != Kind::text &&
            !draft_.flows->may_be_huge(parent.find(Role::target) ? parent[Role::target] : parent))
            return draft_.is(first, number) ? first : renamed(node, "to_number");
        if (id == "is_same" && arguments.back()->kind == Kind::none_value) return equality(first, *arguments.back());
        if (id == "part_of") return part(node, arguments);
        if (const auto operation = find_operation(id); operation && !is_arithmetic(*operation) &&
                                                       !is_comparison(*operation) && arguments.size() == 3 &&
                                                       draft_.is(first, integer) && draft_.is(*arguments[1], integer))
            return draft_.binary(*operation, first, *arguments[1], draft_.types(node));
        if (arguments.size() > 1 || !is_sortable(first)) return node;
        if (id == "sorted_by") return renamed(node, "sorted");
        if (id != "smallest_by" && id != "largest_by") return node;
        if (first.kind == Kind::list && first.parts.size() > 1)
            return draft_.library(node, id == "smallest_by" ? "minimum" : "maximum", first.all(Role::item),
                                  draft_.types(node));
        return renamed(node, id == "smallest_by" ? "minimum" : "maximum");
    }

    /// A pattern that has only plain `holes`, as a sum of texts. Any hole but the first kind is for a whole number.
    Node& joined(Node& call, const Node& pattern, const Node& list, const std::vector<std::string_view>& holes,
                 char sign) {
        if (pattern.kind != Kind::text || list.kind != Kind::list || pattern.text().find("}}") != std::string::npos)
            return call;
        Nodes pieces;
        std::string_view rest = pattern.text();
        for (Node* value : list.all(Role::item)) {
            const size_t place = rest.find(sign);
            const auto hole =
                place == std::string_view::npos ? holes.end() : std::ranges::find(holes, rest.substr(place, 2));
            if (hole == holes.end() || !draft_.is(*value, hole == holes.begin() ? simple : integer)) return call;
            if (place > 0) pieces.push_back(&draft_.text(pattern, std::string(rest.substr(0, place))));
            pieces.push_back(draft_.is(*value, text) ? value : &draft_.library(*value, "to_text", {value}, text));
            rest.remove_prefix(place + 2);
        }
        if (rest.find(sign) != std::string_view::npos || pieces.empty()) return call;
        if (!rest.empty()) pieces.push_back(&draft_.text(pattern, std::string(rest)));
        Node* whole = pieces.front();
        for (Node* piece : std::span(pieces).subspan(1))
            whole = &draft_.binary(Operation::add, *whole, *piece, text);
        return *whole;
    }

    /// A tuple that is added to is replaced, but a list would be changed.
    bool is_ever_extended() {
        return std::ranges::any_of(draft_.updates, [&](const Node* each) {
            const Node& value = (*each)[Role::value];
            return !value.parts.empty() && (draft_.types(*value.parts.front().node) & array) != 0;
        });
    }

    Node& equality(Node& left, Node& right) {
        Node& test = draft_.binary(Operation::equal, left, right);
        test.written.implicit = true;
        test.meaning.operands = Operands::mixed;
        return test;
    }

    Node& part(Node& node, Nodes arguments) {
        Node& whole = *arguments.front();
        const auto is_absent = [&](size_t index) { return arguments[index]->kind == Kind::none_value; };
        if (arguments.size() == 4 && is_absent(1) && is_absent(2) && integer_literal(*arguments[3]) == -1 &&
            !tells_tuples_)
            return as_typed(draft_.library(node, "reversed", {&whole}, 0), node);
        if (is_absent(1)) arguments[1] = &draft_.number(node, 0);
        arguments.erase(arguments.begin());
        const auto is_from_start = [&](const Node* each) {
            return draft_.is(*each, integer) && (draft_.is_never_negative(*each) ||
                                                 (!integer_literal(*each) && each->operation != Operation::negate &&
                                                  draft_.assumes("assumed.in_range", node)));
        };
        return arguments.size() < 3 && draft_.is(whole, text) && std::ranges::all_of(arguments, is_from_start)
                   ? draft_.method(whole, "substring", arguments, text)
                   : node;
    }

    Draft& draft_;
    bool tells_kinds_ = false;  ///< The program could tell 2.0 from 2.
    bool tells_tuples_ = false; ///< It could tell a tuple from a list.
};

} // namespace

void adapt_sequences(Draft& draft) {
    if (draft.source.dialect().rules.meaning.operands != Operands::sequences ||
        draft.rules.meaning.operands == Operands::sequences)
        return;
    SequenceAdapter adapter(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role role) { return &adapter.adapt(node, parent, role); });
    walk(*draft.program.root, [&](Node& node) {
        if (node.meaning.operands == Operands::sequences && node.kind != Kind::binary && node.kind != Kind::match)
            node.meaning.operands = Operands::counting;
        return true;
    });
}

} // namespace koine
