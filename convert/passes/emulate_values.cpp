// A closed target has lists that neither grow nor get copied, keys that must exist, a division that gives a decimal,
// and no tolerance. Where the program could tell, this puts in a call of what the target's `equivalents` then spell.

#include "convert/inference/what_has_been_shown.hpp"
#include "convert/passes/passes.hpp"
#include "parser/locale/wording.hpp"
#include "runtime/library/library.hpp"

namespace koine {
namespace {

using namespace may_be;

/// A function calls itself, and the program has a number that could be the depth.
bool may_recurse_deeply(const Node& root) {
    constexpr int64_t deep = 900;
    const auto calls_itself = [](const Node& node) {
        const Variable* name = is_definition(node.kind) ? sole_variable(node[Role::target]) : nullptr;
        return name && contains(node, [&](const Node& inner) {
                   return inner.kind == Kind::call && sole_variable(inner[Role::callee]) == name;
               });
    };
    return contains(root, [&](const Node& node) { return integer_literal(node) > deep; }) &&
           contains(root, calls_itself);
}

class Emulator {
public:
    explicit Emulator(Draft& draft) : draft_(draft) {
        traverse(
            *draft.program.root,
            [&](const Node& node, const Node& parent, Role role) {
                if (node.kind == Kind::index &&
                    (role == Role::target || (role == Role::object && written_.contains(&parent))))
                    written_.insert(&node);
                if (node.kind == Kind::binary && node.operation == Operation::divide &&
                    draft.flows->may_be_huge(node[Role::left]))
                    exact_.insert(&node);
                if (is_assignable(node.kind) && (is_kept(parent, role) || waits_for_call(node, parent)))
                    kept_.insert(&node);
                if (node.kind == Kind::assign && could_see_new_row(node)) watchful_.insert(&node);
            },
            [](const Node& /*node*/) {});
    }

    Node& adapt(Node& node, const Node& parent, Role role) {
        if (node.kind == Kind::name && node.binding() && node.binding()->candidates.empty() &&
            !node.binding()->library.empty() && role != Role::type)
            return as_function(node);
        const bool is_copied =
            draft_.header.lists_are_copied == true && kept_.contains(&node) && (draft_.types(node) & array) != 0;
        Node* result = node.kind == Kind::index          ? &index(node, parent, role)
                       : node.kind == Kind::assign       ? &assignment(node)
                       : node.kind == Kind::binary       ? &binary(node)
                       : node.kind == Kind::library_call ? &call(node)
                                                         : &node;
        if (is_copied) result = &draft_.library_for(node, "list_copy", {result});
        const bool calculates = (node.kind == Kind::binary && is_arithmetic(node.operation)) ||
                                node.kind == Kind::library_call || node.kind == Kind::number;
        if (draft_.header.tolerance > 0 && calculates && (draft_.types(node) & decimal) != 0 &&
            (draft_.types(node) & integer) != 0)
            result = &draft_.library_for(node, "snapped", {result, &tolerance(node)});
        return *result;
    }

private:
    static bool is_kept(const Node& parent, Role role) {
        if (role == Role::argument) return parent.kind == Kind::call;
        return role == Role::item ? parent.kind == Kind::list
                                  : role == Role::value && parent.kind != Kind::unary && parent.kind != Kind::match;
    }

    /// A left operand, whose list the right one may change.
    bool waits_for_call(const Node& operand, const Node& parent) const {
        const bool operates =
            parent.kind == Kind::binary || (parent.kind == Kind::library_call && find_operation(parent.text()));
        return draft_.header.lists_are_copied == true && operates && parent.parts.size() > 1 &&
               parent.parts[0].node == &operand &&
               contains(*parent.parts[1].node, [](const Node& node) { return node.kind == Kind::call; });
    }

    /// An assignment to a cell makes the row only once its last key and its value are known.
    bool could_see_new_row(const Node& assignment) {
        const Node& target = assignment[Role::target];
        if (target.kind != Kind::index || target[Role::object].kind != Kind::index) return false;
        bool could = false;
        const auto look = [&](const Node& node, const Node& parent, Role role) {
            const bool is_opened = role == Role::object && parent.kind == Kind::index;
            could |= node.kind == Kind::call || node.may_call ||
                     (is_assignable(node.kind) && !is_opened && (draft_.types(node) & array) != 0);
        };
        for (const Node* part : {target.find(Role::key), assignment.find(Role::value)})
            traverse(*part, look, [](const Node& /*node*/) {});
        return could;
    }

    /// A function of the library, handed on to be called with one value.
    Node& as_function(const Node& name) {
        const std::string parameter = draft_.names.make(Wording(draft_.target.locale())("temporary.value"));
        Node& call = draft_.library(name, name.binding()->library, {&draft_.word(name, parameter)}, anything);
        Node& body = draft_.block({&draft_.make(Kind::return_value, name, {{Role::value, &call}})});
        if (library().functions().at(call.text()).least != 1) draft_.refuse(name);
        return draft_.make(Kind::function, name,
                           {{Role::parameter, &draft_.word(name, parameter)}, {Role::body, &body}}, function);
    }

    Node& tolerance(const Node& origin) {
        Node& number = draft_.make(Kind::number, origin, {}, decimal);
        number.set_text(Header{.tolerance = draft_.header.tolerance}.text());
        number.set_text(number.text().substr(number.text().find('=') + 1));
        return number;
    }

    Node& call(Node& node) {
        const Nodes arguments = node.all(Role::argument);
        if (node.written.supplied && arguments.size() == 1 && is_library_call(*arguments[0], "prompt") &&
            (node.text() == "to_integer" || node.text() == "to_number"))
            return draft_.library_for(node, node.text() == "to_integer" ? "typed_integer" : "typed_number", arguments);
        if (node.text() != "padded" || arguments.size() != 3 || !draft_.is(*arguments[0], number)) return node;
        const int64_t width = integer_literal(*arguments[1]).value_or(-1),
                      places = integer_literal(*arguments[2]).value_or(-1);
        constexpr int64_t exact_places = 15;
        if (width < 0 || places < 0 || places > exact_places || !draft_.assumes("assumed.no_halves", node)) return node;
        const std::string layout = (width > 1 ? std::to_string(width) : "") + "." + std::to_string(places) + "f";
        return draft_.library_for(node, "with_layout", {arguments[0], &draft_.text(node, layout)});
    }

    bool may_grow(const Node& index) {
        return draft_.known(index[Role::object]).must_grow &&
               (!draft_.known(index).is_within || draft_.known(index).errors_matter);
    }

    bool may_lack_row(const Node& row) {
        return may_grow(row) || (draft_.known(row[Role::object]).must_grow && (draft_.types(row) & none) != 0);
    }

    Node& index(Node& node, const Node& parent, Role role) {
        Node& holder = node[Role::object];
        const TypeSet keys = draft_.types(node[Role::key]);
        const bool may_be_table = (draft_.types(holder) & dictionary) != 0;
        if (may_be_table && !within(keys, simple) && (keys & simple) == 0) draft_.refuse(node);
        if ((keys & decimal) != 0 && !draft_.is(holder, dictionary | none))
            set_part(node, Role::key,
                     &draft_.library(node, draft_.known(node).errors_matter ? "as_exact_position" : "as_position",
                                     {node.find(Role::key)}, keys));
        // The target counts a negative index from the end, and the source has an error to catch.
        if (draft_.known(node).errors_matter && (keys & negative) != 0 && !draft_.is_never_negative(node[Role::key]) &&
            !draft_.is(holder, dictionary | none))
            set_part(node, Role::key, &draft_.library(node, "checked_position", {node.find(Role::key)}, keys));
        if (role == Role::target) return node;
        const bool fails_on_none = !draft_.known(node).errors_matter && rejects_none(parent, role);
        if (written_.contains(&node))
            return may_lack_row(node) ? draft_.library_for(node, "row_at", {&holder, node.find(Role::key)}) : node;
        return (may_be_table && !fails_on_none) || may_grow(node)
                   ? draft_.library_for(node, "item_or_none", {&holder, node.find(Role::key)})
                   : node;
    }

    Node& assignment(Node& node) {
        Node& target = node[Role::target];
        if (target.kind != Kind::index) return node;
        const bool is_lenient =
            may_grow(target) || (node.operation != Operation::none && draft_.known(node).errors_matter &&
                                 (draft_.types(target[Role::object]) & dictionary) != 0);
        if (!is_lenient) return node;
        Node* value = node.find(Role::value);
        if (node.operation != Operation::none)
            value = &draft_.binary(
                node.operation,
                draft_.library_for(target, "item_or_none",
                                   {&draft_.copy(target[Role::object]), &draft_.copy(target[Role::key])}),
                *value, draft_.types(target));
        Node* holder = target.find(Role::object);
        Nodes keys{target.find(Role::key)};
        for (; watchful_.contains(&node) && is_library_call(*holder, "row_at"); holder = holder->parts.front().node)
            keys.insert(keys.begin(), holder->parts.back().node);
        return keys.size() == 1 ? draft_.library_for(node, "put_item", {holder, keys.front(), value})
                                : draft_.library_for(node, "put_inside", {holder, &draft_.list(target, keys), value});
    }

    Node& binary(Node& node) {
        Node &left = node[Role::left], &right = node[Role::right];
        if (exact_.contains(&node)) return draft_.library_for(node, "divide", {&left, &right});
        if (node.operation == Operation::divide) note_inexact_division(draft_, node);
        if (node.operation == Operation::multiply && (draft_.types(node) & text) != 0 &&
            ((draft_.types(left) | draft_.types(right)) & decimal) != 0)
            return draft_.library_for(node, "multiply", {&left, &right});
        return node;
    }

    Draft& draft_;
    NodeSet written_, exact_, kept_, watchful_;
};

} // namespace

void emulate_values(Draft& draft) {
    Emulator emulator(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& parent, Role role) { return &emulator.adapt(node, parent, role); });
    if (may_recurse_deeply(*draft.program.root)) {
        Node& allowance = draft.library(*draft.program.root, "allow_deep_calls", {}, none);
        allowance.set_comments(opening_comments(*draft.program.root));
        prepend_item(*draft.program.root, allowance);
    }
    draft.header.tolerance.reset();
    draft.header.lists_are_copied.reset();
}

} // namespace koine
