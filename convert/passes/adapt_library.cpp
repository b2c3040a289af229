// Lists, indexes, texts and the library: the same effect, by what the target's own manual has.
#include "convert/passes/passes.hpp"
#include "parser/print/literals.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/library.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

constexpr TypeSet sized = may_be::text | may_be::array | may_be::dictionary | may_be::container;

bool takes_colour(const Node& call) {
    const auto function = library().functions().find(call.kind == Kind::library_call ? call.text() : "");
    return function != library().functions().end() &&
           function->second.signature.parameters.text.find("COLOUR") != std::string_view::npos;
}

class LibraryAdapter {
public:
    explicit LibraryAdapter(Draft& draft)
        : draft_(draft), valued_(draft.valued_statements()),
          has_static_arrays_(contains(*draft.program.root, [](const Node& node) {
              return is_library_call(node, "StaticArray") ||
                     (node.binding() && node.binding()->library == "StaticArray");
          })) {}

    Node& adapt(Node& node, const Node& parent, Role role) {
        const bool is_statement = parent.kind == Kind::block && !valued_.contains(&node);
        if (Node* list = role == Role::callee || role == Role::target ? nullptr : measured(node))
            return size(node, *list);
        switch (node.kind) {
        case Kind::list: return list(node);
        case Kind::text:
            if (draft_.is_closed() && takes_colour(parent))
                node.set_text(draft_.target.locale().library_text(node.text()));
            return text(node);
        case Kind::none_value: return none(node);
        case Kind::index: return index(node);
        case Kind::assign: return is_statement ? append_as_push(node) : node;
        case Kind::call:
            return is_statement && (method_of(node) == "push" || adds_to_list(node)) ? push_as_append(node)
                                                                                     : rounding(node);
        case Kind::library_call:
            return is_library_call(node, "copy") && node.written.supplied && !can_be_told_from_copy(node)
                       ? node[Role::argument]
                       : rounding(node);
        default: return node;
        }
    }

private:
    bool can_be_told_from_copy(const Node& value) { return !draft_.is(value, may_be::simple | may_be::function); }

    bool adds_to_list(const Node& call) {
        return method_of(call) == "add" && draft_.types(call[Role::callee][Role::object]) == may_be::array;
    }

    Node& size(Node& node, Node& measured) {
        // The function and the method fail with different kinds of error.
        if (draft_.known(node).errors_matter && !draft_.is(measured, sized)) return node;
        const bool was_function = node.kind == Kind::library_call;
        const auto gives_size = [&](const auto& hook) {
            return hook.second == Hook::size && draft_.knowledge.attributes.contains(hook.first);
        };
        // Only the function asks an object for its size.
        if (was_function && !draft_.is(measured, sized) &&
            std::ranges::any_of(draft_.program.semantics.hooks, gives_size))
            return node;
        const bool as_method = draft_.has_method("size") && (!was_function || !draft_.has_function("length"));
        return as_method ? draft_.method(measured, "size", {}, may_be::natural)
                         : draft_.library(node, "length", {&measured}, may_be::natural);
    }

    Node& rounding(Node& node) {
        const bool is_function = node.kind == Kind::library_call;
        const std::string id(is_function ? node.text() : method_of(node));
        if ((id != "floor" && id != "ceiling" && id != "round") || node.parts.size() != 1) return node;
        Node& number = is_function ? node[Role::argument] : node[Role::callee][Role::object];
        if (draft_.known(node).errors_matter && !draft_.is(number, may_be::number)) return node;
        const bool as_method = draft_.has_method(id) && !draft_.has_function(id);
        return as_method ? draft_.method(number, id, {}, may_be::integer)
                         : draft_.library(node, id, {&number}, may_be::integer);
    }

    Node& list(Node& node) {
        const Known& known = draft_.known(node);
        if (draft_.is_closed() || node.meaning.grows == draft_.rules.literal_grows(node) ||
            !(node.meaning.grows ? known.must_grow : known.must_not_grow))
            return node;
        return draft_.library(node, node.meaning.grows ? "Array" : "DynamicArray",
                              node.parts.empty() ? Nodes() : Nodes{&node}, may_be::array);
    }

    Node& none(Node& node) {
        if (!draft_.options.strict || draft_.prefers("none") ||
            draft_.rules.function_result != Rules::Result::last_value)
            return node;
        Node& empty = draft_.make(Kind::function, node, {{Role::body, &draft_.block({})}}, may_be::function);
        draft_.scope_of(empty);
        return draft_.make(Kind::call, node, {{Role::callee, &empty}}, may_be::none);
    }

    /// A character that no literal of the target can hold is given by its code.
    Node& text(Node& node) {
        const Lexicon& lexicon = draft_.target.dialect().lexicon;
        if (text_literal(node.text(), lexicon)) return node;
        Node* whole = nullptr;
        std::string run;
        const auto append = [&](Node& piece) {
            whole = whole ? &draft_.binary(Operation::add, *whole, piece, may_be::text) : &piece;
        };
        const auto close_run = [&] {
            if (!run.empty()) append(draft_.text(node, std::exchange(run, {})));
        };
        constexpr size_t longest_run = 200;
        for (const char32_t code : to_utf32(node.text())) {
            std::string character;
            append_utf8(character, code);
            if (run.size() > longest_run || !text_literal(run + character, lexicon)) close_run();
            if (text_literal(character, lexicon))
                run += character;
            else
                append(draft_.library(node, "character", {&draft_.number(node, code)}, may_be::text));
        }
        close_run();
        return *whole;
    }

    Node& index(Node& node) {
        if (const int shift = draft_.first_index() - node.meaning.first_index;
            shift != 0 && !draft_.is(node[Role::object], may_be::dictionary | may_be::none))
            set_part(node, Role::key, &draft_.plus(node[Role::key], shift));
        Node& key = node[Role::key];
        const TypeSet object = draft_.types(node[Role::object]);
        const auto may = [&](TypeSet types) { return (draft_.types(key) & types) != 0; };
        const bool counts = counts_booleans(node.meaning.operands);
        const bool target_counts = counts_booleans(draft_.rules.meaning.operands);
        const bool lacks_leniency =
            (node.meaning.rounds_up && !draft_.rules.meaning.rounds_up && may(may_be::decimal)) ||
            (counts && !target_counts && may(may_be::boolean));
        const bool has_too_much =
            draft_.known(node).errors_matter &&
            ((!node.meaning.rounds_up && draft_.rules.meaning.rounds_up && may(may_be::decimal)) ||
             (!counts && target_counts && may(may_be::boolean)));
        if ((!lacks_leniency && !has_too_much) || within(object, may_be::dictionary | may_be::record | may_be::none))
            return node;
        const bool may_be_key =
            (object & may_be::dictionary) != 0 || ((object & may_be::record) != 0 && draft_.knowledge.has_overloads);
        if (may_be_key) return index_or_key(node, counts ? "counting" : node.meaning.rounds_up ? "round_up" : "");
        const bool is_simple =
            lacks_leniency && !has_too_much &&
            (!draft_.known(node).errors_matter || draft_.is(key, may_be::number | (counts ? may_be::boolean : 0)));
        Nodes arguments{&key};
        if (!is_simple && (counts || node.meaning.rounds_up))
            arguments.push_back(&draft_.text(key, counts ? "counting" : "round_up"));
        set_part(node, Role::key,
                 &draft_.library(key,
                                 !is_simple ? "to_index"
                                 : counts   ? "to_number"
                                            : "ceiling",
                                 arguments, may_be::number));
        return node;
    }

    /// Only the run can tell whether it is a position or a key, so the holder is named a second time.
    Node& index_or_key(Node& node, const char* rule) {
        Node& key = node[Role::key];
        Node* holder = node.find(Role::object);
        if (!Impact(*holder).is_pure() || !Impact(key).spares(*holder)) {
            if (draft_.copies_lists() && is_assignable(holder->kind)) draft_.refuse(node);
            Node& kept = draft_.name(*holder, draft_.temporary("temporary.list"), draft_.types(*holder));
            set_part(node, Role::object, &draft_.assign(draft_.copy(kept), *std::exchange(holder, &kept)));
        }
        set_part(node, Role::key,
                 &draft_.library(key, "to_index", {&key, &draft_.text(key, rule), &draft_.copy(*holder)},
                                 draft_.types(key) | may_be::integer));
        return node;
    }

    /// `list <-+ item` makes a new list, which changing the old one can stand in for if nothing else sees that.
    Node& append_as_push(Node& node) {
        Node& target = node[Role::target];
        const Node& sum = node[Role::value];
        if (sum.operation != Operation::add || sum.meaning.operands != Operands::appending ||
            draft_.rules.meaning.operands == Operands::appending)
            return node;
        Node& list = sum[Role::left];
        const Impact item(sum[Role::right]);
        if (!sole_variable(target) || sole_variable(list) != sole_variable(target) ||
            draft_.types(list) != may_be::array || has_static_arrays_)
            return node;
        if (!item.spares(list) || item.resizes || item.sets_items ||
            (draft_.known(list).is_aliased && !draft_.copies_lists()))
            return node;
        if (draft_.options.strict && !draft_.has_method("push")) return node;
        return draft_.method(list, "push", {sum.find(Role::right)}, may_be::none);
    }

    Node& push_as_append(Node& node) {
        Node& list = node[Role::callee][Role::object];
        const bool appends = draft_.rules.meaning.operands == Operands::appending;
        if (draft_.has_method("push") || (!appends && !draft_.options.strict) || node.parts.size() != 2) return node;
        Node& item = node[Role::argument];
        const Impact impact(item);
        const bool is_seen =
            draft_.known(list).is_aliased && (!draft_.copies_lists() && draft_.knowledge.can_tell_list_copies);
        const bool stays_fast = draft_.copies_lists() || draft_.options.strict;
        if (!sole_variable(list) || draft_.types(list) != may_be::array || is_seen || !stays_fast ||
            draft_.known(node).errors_matter)
            return node;
        if (!impact.spares(list) || impact.resizes || impact.sets_items ||
            (impact.calls && sole_variable(list)->captured))
            return node;
        Node& sum = draft_.binary(Operation::add, draft_.copy(list), item, may_be::array);
        sum.meaning.operands = Operands::appending;
        Node& assignment = draft_.assign(list, sum);
        draft_.updates.insert(&assignment);
        return assignment;
    }

    Draft& draft_;
    NodeSet valued_;
    bool has_static_arrays_;
};

} // namespace

void adapt_library(Draft& draft) {
    LibraryAdapter adapter(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role role) { return &adapter.adapt(node, parent, role); });
}

} // namespace koine
