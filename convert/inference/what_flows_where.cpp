#include "convert/inference/what_flows_where.hpp"
#include "convert/inference/tree_queries.hpp"
#include "runtime/library/library.hpp"

namespace koine {
namespace {

enum InputUse : uint8_t { as_number = 1, as_whole = 2, as_text = 4, as_holder = 8, as_truth = 16 };

unsigned use_beside(TypeSet other) {
    if (within(other, may_be::number)) return as_number;
    return other == may_be::text ? as_text : other == may_be::boolean ? as_truth : 0;
}

unsigned use_of(const Node& parent, Role role, Knowledge& knowledge) {
    const auto types = [&](const Node& each) { return knowledge.nodes[&each].types; };
    if (role == Role::condition || is_logical(parent.operation) || parent.operation == Operation::logical_not)
        return as_truth;
    if (role == Role::key && parent.kind == Kind::index)
        return (types(parent[Role::object]) & may_be::dictionary) != 0 ? 0 : as_number | as_whole;
    if (role == Role::from || role == Role::to || role == Role::step) return as_number | as_whole;
    if (role == Role::object || measured(parent) || (parent.kind == Kind::for_each && role == Role::value)) {
        const Method* method =
            parent.kind == Kind::attribute && !parent.text().empty() ? &library().methods().at(parent.text()) : nullptr;
        const bool is_for_texts = method && std::ranges::all_of(method->overloads, [](const Native* each) {
                                      return each->receivers == may_be::text;
                                  });
        return is_for_texts ? as_text : as_holder;
    }
    if (parent.kind == Kind::match && role == Role::value && parent.find(Role::clause) &&
        parent[Role::clause].find(Role::value))
        return use_beside(types(parent[Role::clause][Role::value]));
    if (parent.kind == Kind::library_call) {
        const Signature& signature = library().functions().at(parent.text()).signature;
        if (parent.text() == "span" || parent.text() == "random_integer" || parent.text() == "to_integer")
            return as_number | (parent.text() == "to_integer" && !parent.written.supplied ? 0 : as_whole);
        return signature.parameters.text.starts_with("NUMBER") || parent.text() == "to_number" ||
                       signature.gives.from == From::choice
                   ? as_number
                   : 0;
    }
    if (parent.kind == Kind::unary) return as_number;
    if (parent.kind != Kind::binary) return 0;
    const TypeSet other = types(parent[role == Role::left ? Role::right : Role::left]);
    if (parent.operation == Operation::add)
        return other == may_be::text || types(parent) == may_be::text ? 0
               : other == may_be::array                               ? as_holder
                                                                      : as_number;
    if (is_comparison(parent.operation))
        return use_beside(other) != 0 || !is_ordering(parent.operation) ? use_beside(other) : unsigned{as_number};
    const bool divides_whole =
        parent.operation >= Operation::divide_flooring && parent.operation <= Operation::remainder;
    return as_number | (divides_whole || other == may_be::text ? as_whole : 0);
}

} // namespace

bool Flows::passes_on(const Node& node) {
    if (node.kind == Kind::binary) return is_arithmetic(node.operation);
    return !is_assignable(node.kind) && node.kind != Kind::call && !is_callable(node.kind) && !measured(node) &&
           !is_library_call(node, "read_value");
}

Flows::Flows(const Node& root, Knowledge& knowledge) : root_(root), knowledge_(knowledge) {
    std::vector<Place> open{nullptr};
    const auto name_of_function = [&](const Node& function, const Node& parent) {
        const Node* name = is_definition(function.kind)
                               ? function.find(Role::target)
                               : parent.find(parent.kind == Kind::field ? Role::name : Role::target);
        return name ? place_of(*name) : &function;
    };
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role /*role*/) {
            if (is_callable(node.kind)) functions_.emplace(name_of_function(node, parent), &node);
        },
        [](const Node& /*node*/) {});
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role /*role*/) {
            if (is_callable(node.kind)) open.push_back(name_of_function(node, parent));
            note(node, open.back());
        },
        [&](const Node& node) {
            if (is_callable(node.kind)) open.pop_back();
        });
    for (const auto& [target, value] : given_)
        for (const Place source : sources_of(*value))
            next_[source].insert(target);
}

Flows::Place Flows::place_of(const Node& target) {
    const Node& root = indexed_root(target);
    if (root.kind == Kind::attribute || root.kind == Kind::label)
        return &*attributes_.insert(root.kind == Kind::label ? root.text() : root[Role::name].text()).first;
    if (candidates_of(root).empty()) return &root;
    return candidates_of(root).front().as_attribute ? static_cast<Place>(&*attributes_.insert(root.text()).first)
                                                    : candidates_of(root).back().variable;
}

void Flows::note(const Node& node, Place function) {
    if (node.kind == Kind::assign || node.kind == Kind::for_each)
        given_.emplace_back(place_of(node[Role::target]), node.find(Role::value));
    for (const Role edge : {Role::from, Role::to})
        if (is_loop(node.kind) && node.find(edge) && node.find(Role::target))
            edges_.emplace_back(place_of(node[Role::target]), node.find(edge));
    if (node.kind == Kind::field && node.find(Role::value))
        given_.emplace_back(place_of(node[Role::name]), node.find(Role::value));
    if (node.kind == Kind::return_value && !node.parts.empty()) given_.emplace_back(function, node.find(Role::value));
    if (node.kind != Kind::call) return;
    const auto arguments = node.all(Role::argument);
    if (effect_of_method(method_of(node)) == Does::change && !arguments.empty())
        given_.emplace_back(place_of(node[Role::callee][Role::object]), arguments.back());
    for (auto [each, end] = functions_.equal_range(place_of(node[Role::callee])); each != end; ++each) {
        const auto parameters = each->second->all(each->second->kind == Kind::structure ? Role::item : Role::parameter);
        for (size_t index = 0; index < std::min(arguments.size(), parameters.size()); ++index)
            given_.emplace_back(place_of(parameters[index]->kind == Kind::field ? (*parameters[index])[Role::name]
                                                                                : *parameters[index]),
                                arguments[index]);
    }
}

Flows::Places Flows::sources_of(const Node& value) {
    Places sources;
    walk(value, [&](const Node& node) {
        if (is_library_call(node, "read_value")) sources.insert(&node);
        if (node.kind == Kind::call)
            sources.insert(place_of(method_of(node).empty() ? node[Role::callee] : node[Role::callee][Role::object]));
        if (is_assignable(node.kind)) sources.insert(place_of(node));
        return passes_on(node);
    });
    return sources;
}

const Flows::Places& Flows::reached_from(Place start) {
    const auto [entry, is_new] = reached_.try_emplace(start, Places{start});
    for (std::vector pending{start}; is_new && !pending.empty();) {
        const Places& next = next_[pending.back()];
        pending.pop_back();
        std::ranges::copy_if(next, std::back_inserter(pending),
                             [&, &reached = entry->second](Place each) { return reached.insert(each).second; });
    }
    return entry->second;
}

bool Flows::may_be_typed(const Node& value) {
    const auto reads = [](const Node& node) {
        return node.kind == Kind::library_call && library_effect(node) == Does::io &&
               !node.text().starts_with("random");
    };
    if (given_.size() > most_followed) return true;
    if (!typed_) {
        typed_.emplace();
        for (const auto& [target, given] : given_)
            if (contains(*given, reads)) typed_->insert(reached_from(target).begin(), reached_from(target).end());
    }
    return contains(value, reads) ||
           std::ranges::any_of(sources_of(value), [&](Place source) { return typed_->contains(source); });
}

std::unordered_map<const Node*, TypeSet> Flows::types_of_inputs() {
    std::unordered_map<const Node*, TypeSet> types;
    if (given_.size() > most_followed) return types;
    std::map<Place, unsigned> uses;
    traverse(
        root_,
        [&](const Node& node, const Node& parent, Role role) {
            if (is_library_call(node, "read_value")) types[&node];
            const TypeSet found = is_expression(node.kind) ? knowledge_.nodes[&node].types : 0;
            // What is known to be a number by now may still have to be a whole one.
            const bool is_operand = parent.kind == Kind::binary && is_variable(node.kind);
            const bool is_loop_end = role == Role::to && is_variable(without_offset(&node).first->kind);
            const bool may_be_whole = (is_operand || is_loop_end) && (found & may_be::decimal) != 0;
            const unsigned counted = (found & may_be::text) != 0 ? ~0U : may_be_whole ? unsigned{as_whole} : 0;
            if (const unsigned use = counted != 0 ? use_of(parent, role, knowledge_) & counted : 0)
                for (const Place source : sources_of(node))
                    uses[source] |= use;
        },
        [](const Node& /*node*/) {});
    for (auto& [input, type] : types) {
        unsigned all = 0;
        for (const Place place : reached_from(input))
            all |= uses[place];
        if ((all & (as_holder | as_truth)) != 0 || ((all & as_number) != 0 && (all & as_text) != 0)) continue;
        type = (all & as_whole) != 0 ? may_be::integer : (all & as_number) != 0 ? may_be::number : may_be::text;
    }
    std::erase_if(types, [](const auto& entry) { return entry.second == 0; });
    return types;
}

} // namespace koine
