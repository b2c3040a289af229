// In a closed target an object equals only itself, and a truth value equals a number. Where a comparison or a search
// could show that, this puts in a call of what the target's `equivalents` then spell.

#include "convert/passes/passes.hpp"

#include <algorithm>
#include <array>

namespace koine {
namespace {

using namespace may_be;

/// The target has objects for these.
constexpr TypeSet by_contents = record | container;

class EqualityEmulator {
public:
    explicit EqualityEmulator(Draft& draft) : draft_(draft) {}

    Node& adapt(Node& node) {
        if (node.kind == Kind::binary) return comparison(node);
        if (is_library_call(node, "is_in")) return membership(node);
        return node.kind == Kind::call && node.parts.size() == 2 ? search(node) : node;
    }

private:
    Node& comparison(Node& node) {
        if (node.operation != Operation::equal && node.operation != Operation::not_equal) return node;
        Node &left = node[Role::left], &right = node[Role::right];
        if (right.kind == Kind::none_value)
            return draft_.library_for(node, node.operation == Operation::equal ? "is_none" : "is_not_none", {&left});
        if ((draft_.deep_types(left) & draft_.deep_types(right) & by_contents) == 0) return node;
        return draft_.library_for(node, name_of(node.operation), {&left, &right});
    }

    bool could_find_wrongly(const Node& holder, const Node& wanted) {
        if ((draft_.types(holder) & (array | container)) == 0) return false;
        const TypeSet ours = draft_.deep_types(wanted), theirs = draft_.known(holder).inside;
        return (ours & theirs & by_contents) != 0 || may_mix_truth_and_number(ours, theirs);
    }

    Node& membership(Node& call) {
        const Nodes arguments = call.all(Role::argument);
        if (arguments.size() != 2 || !could_find_wrongly(*arguments[1], *arguments[0])) return call;
        return draft_.library_for(call, "is_equal_to_any", arguments);
    }

    Node& search(Node& call) {
        const std::string_view method = method_of(call);
        if (method != "contains" && method != "index_of" && method != "remove") return call;
        Node &holder = call[Role::callee][Role::object], &wanted = call[Role::argument];
        if (!could_find_wrongly(holder, wanted)) return call;
        // A list removes by position, and a dictionary by key.
        if (method == "remove")
            return draft_.is(holder, container | none) ? draft_.library_for(call, "remove_equal", {&holder, &wanted})
                                                       : call;
        Node& position = draft_.library(call, "find_equal", {&holder, &wanted}, integer);
        return method == "index_of" ? position
                                    : draft_.binary(Operation::greater_or_equal, position, draft_.number(call, 0));
    }

    Draft& draft_;
};

} // namespace

bool compares_contents(const Node& call) {
    constexpr std::array ids{"equal",        "not_equal", "find_equal", "is_equal_to_any",
                             "remove_equal", "in_both",   "in_one",     "subtract"};
    return std::ranges::any_of(ids, [&](const char* id) { return is_library_call(call, id); });
}

void emulate_equality(Draft& draft) {
    EqualityEmulator emulator(draft);
    replace_nodes(*draft.program.root,
                  [&](Node& node, Node& /*parent*/, Role /*role*/) { return &emulator.adapt(node); });
}

} // namespace koine
