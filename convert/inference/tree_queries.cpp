#include "convert/inference/tree_queries.hpp"

#include "runtime/library/library.hpp"

#include <algorithm>
#include <charconv>

namespace koine {

std::span<const Candidate> candidates_of(const Node& node) {
    if (!node.binding()) return {};
    return node.binding()->candidates;
}

Variable* sole_variable(const Node& name) {
    const Binding* binding = is_variable(name.kind) ? name.binding() : nullptr;
    if (!binding || binding->candidates.size() != 1 || !binding->library.empty()) return nullptr;
    return binding->candidates.front().as_attribute ? nullptr : binding->candidates.front().variable;
}

std::optional<int64_t> integer_literal(const Node& node) {
    const bool is_negative = node.kind == Kind::unary && node.operation == Operation::negate;
    const Node& digits = is_negative ? node[Role::value] : node;
    int32_t number = 0;
    const char* end = digits.text().data() + digits.text().size();
    const auto parsed = std::from_chars(digits.text().data(), end, number);
    if (digits.kind != Kind::number || parsed.ec != std::errc() || parsed.ptr != end) return std::nullopt;
    return is_negative ? -number : number;
}

std::pair<const Node*, int64_t> without_offset(const Node* node) {
    int64_t offset = 0;
    while (node->kind == Kind::binary &&
           (node->operation == Operation::add || node->operation == Operation::subtract)) {
        const auto constant = integer_literal((*node)[Role::right]);
        if (!constant) break;
        offset += node->operation == Operation::add ? *constant : -*constant;
        node = node->find(Role::left);
    }
    return {node, offset};
}

bool is_literal(const Node& node) {
    return node.kind <= Kind::none_value || integer_literal(node);
}

bool is_library_call(const Node& node, std::string_view id) {
    return node.kind == Kind::library_call && node.text() == id;
}

bool asks_for_attribute(const Node& node) {
    return is_library_call(node, "has_attribute") || (node.binding() && node.binding()->library == "has_attribute");
}

std::string_view method_of(const Node& call) {
    const Node* callee = call.kind == Kind::call ? call.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::attribute && !callee->may_be_own ? callee->text() : std::string_view();
}

Node* measured(const Node& node) {
    if (is_library_call(node, "length") && node.parts.size() == 1) return node.find(Role::argument);
    if (node.kind == Kind::attribute && node.text() == "size" && !node.may_be_own) return node.find(Role::object);
    return method_of(node) == "size" && node.parts.size() == 1 ? node[Role::callee].find(Role::object) : nullptr;
}

bool falls_through(const Node& statement) {
    if (statement.kind == Kind::block && !statement.parts.empty()) return falls_through(*statement.parts.back().node);
    if (statement.kind != Kind::while_loop && statement.kind != Kind::for_loop) return !always_leaves(statement);
    const Node* condition = statement.find(Role::condition);
    const bool is_endless =
        !condition || condition->kind == Kind::true_value || integer_literal(*condition).value_or(0) != 0;
    return !is_endless || !jumps_in(statement[Role::body], Kind::break_loop).empty();
}

std::vector<Node*> jumps_in(Node& code, Kind kind) {
    std::vector<Node*> jumps;
    walk(code, [&](Node& node) {
        if (node.kind == kind) jumps.push_back(&node);
        return !is_callable(node.kind) && (kind == Kind::return_value || !is_loop(node.kind));
    });
    return jumps;
}

Does effect_of_method(std::string_view id) {
    const auto method = library().methods().find(id);
    return method == library().methods().end() ? Does::nothing : method->second.overloads.front()->signature.does;
}

Does library_effect(const Node& call) {
    if (call.kind == Kind::library_call) {
        // The last passes also call a target's own functions this way.
        const auto found = library().functions().find(call.text());
        return found == library().functions().end() ? Does::nothing : found->second.signature.does;
    }
    return call.kind == Kind::call ? effect_of_method(method_of(call)) : Does::nothing;
}

bool is_resizing_call(const Node& node) {
    return library_effect(node) >= Does::change;
}

Impact::Impact(const Node& code) {
    walk(code, [&](const Node& node) {
        const auto method = method_of(node);
        const bool calls_back = (library_effect(node) == Does::call_back && node.parts.size() > 1) ||
                                (method == "sort" && node.parts.size() > 1);
        const bool makes_structure = node.kind == Kind::declare && node[Role::type].binding()->library.empty();
        calls |=
            (node.kind == Kind::call && method.empty()) || calls_back || makes_structure || node.kind == Kind::import;
        calls |= node.may_call;
        resizes |= is_resizing_call(node);
        acts |= library_effect(node) == Does::io;
        acts |= node.kind == Kind::throw_value || (node.kind >= Kind::break_loop && node.kind <= Kind::return_value);
        if (const Node* target =
                is_expression(node.kind) || node.kind == Kind::block ? nullptr : node.find(Role::target)) {
            sets_items |= !target->binding();
            for (const Candidate& candidate : candidates_of(*target))
                assigned.insert(candidate.variable);
            sets_fields |= target->kind == Kind::attribute;
            sets_shared |= std::ranges::any_of(candidates_of(*target),
                                               [](const Candidate& each) { return each.variable->written_elsewhere; });
        }
        return !is_callable(node.kind);
    });
    acts |= resizes || sets_items;
}

bool Impact::spares(const Node& expression, bool items_keep_sizes) const {
    return !contains(expression, [&](const Node& node) {
        if (node.kind == Kind::index || (node.kind == Kind::attribute && !measured(node)))
            return calls || resizes || sets_items || (node.kind == Kind::attribute && sets_shared);
        if (node.kind == Kind::library_call || node.kind == Kind::attribute)
            return calls || resizes || (sets_items && !(measured(node) && items_keep_sizes));
        return node.binding() && std::ranges::any_of(node.binding()->candidates, [&](const Candidate& each) {
                   return assigned.contains(each.variable) ||
                          ((calls || sets_fields) && each.variable->written_elsewhere) ||
                          (each.as_attribute && (calls || sets_items));
               });
    });
}

} // namespace koine
