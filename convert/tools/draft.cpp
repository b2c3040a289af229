#include "convert/tools/draft.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

bool lists(const Manual::Ids& ids, std::string_view id) {
    return !ids || std::ranges::count(*ids, id) > 0;
}

} // namespace

Draft::Draft(Program& program, const Language& source, const Language& target, const ConversionOptions& options,
             Caution caution, NameSet words)
    : program(program), source(source), target(target), rules(target.dialect().rules), options(options),
      caution(std::move(caution)), spelling(target.vocabulary), names(target.vocabulary, std::move(words)) {}

bool Draft::prefers(std::string_view form) const {
    const Form* first = spelling.first_form(form);
    return first && !first->extension && std::ranges::count(target.dialect().writing.avoid, form) == 0;
}

bool Draft::has_function(std::string_view id) const {
    return lists(target.dialect().manual.functions, id);
}

bool Draft::has_method(std::string_view id) const {
    return lists(target.dialect().manual.methods, id);
}

bool Draft::has_operator(Operation operation) const {
    const auto* placed = spelling.operator_for(operation);
    return placed && !placed->op->extension;
}

void Draft::refuse(const Node& node) {
    refusals.push_back({Message("convert.no_form").with("dialect", target.dialect().name), node.span()});
}

bool Draft::assumes(const char* message, const Node& where) {
    if (!options.natural || known(where).errors_matter) return false;
    const auto is_same = [&](const Diagnostic& note) {
        return note.message.id == message && note.location.file && note.location.line() == where.span().line();
    };
    if (where.span().file && std::ranges::none_of(notes, is_same)) notes.push_back({Message(message), where.span()});
    return true;
}

NodeSet Draft::valued_statements() const {
    NodeSet valued;
    if (!has_valued_statements) return valued;
    NodeSet collecting; // Bodies of loops.
    const auto enter = [&](const Node& node, const Node& parent, Role role) {
        bool is_wanted = valued.contains(&parent);
        if (parent.kind == Kind::block)
            is_wanted &= collecting.contains(&parent) || parent.parts.back().node == &node;
        else if (role == Role::start || (role == Role::step && parent.kind == Kind::for_loop) ||
                 (is_callable(parent.kind) && role == Role::body))
            is_wanted = false;
        else if (role != Role::body && role != Role::handler && role != Role::clause && parent.kind != Kind::expect)
            is_wanted = true;
        if (is_wanted && (!is_expression(node.kind) || node.kind == Kind::expect || parent.kind == Kind::block))
            valued.insert(&node);
        if (is_wanted && role == Role::body && is_loop(parent.kind)) collecting.insert(&node);
    };
    traverse(std::as_const(*program.root), enter, [](const Node& /*node*/) {});
    return valued;
}

NodeSet Draft::instance_code() const {
    NodeSet code;
    if (!has_instances) return code;
    walk(std::as_const(*program.root), [&](const Node& owner) {
        if (&owner != program.root && !is_callable(owner.kind)) return true;
        const auto own_nodes = [&](const auto& visit) {
            walk(owner, [&](const Node& node) {
                visit(node);
                return &node == &owner || !is_callable(node.kind);
            });
        };
        bool is_instance = supplied_instances.contains(&owner);
        own_nodes([&](const Node& node) { is_instance |= node.kind == Kind::instance; });
        if (is_instance)
            own_nodes([&](const Node& node) {
                if (&node == &owner || !is_callable(node.kind)) code.insert(&node);
            });
        return true;
    });
    return code;
}

Node& Draft::make(Kind kind, const Node& origin, Parts parts, TypeSet types) {
    Node& node = program.make(kind, origin.span());
    node.parts = std::move(parts);
    node.meaning.operands = origin.meaning.operands;
    known(node).types = types;
    known(node).errors_matter = known(origin).errors_matter;
    return node;
}

Node& Draft::number(const Node& origin, int64_t value) {
    Node& digits = make(Kind::number, origin, {}, may_be::natural);
    digits.set_text(std::to_string(std::abs(value)));
    if (value >= 0) return digits;
    Node& negative = make(Kind::unary, origin, {{Role::value, &digits}}, may_be::negative);
    negative.operation = Operation::negate;
    return negative;
}

Node& Draft::text(const Node& origin, std::string content) {
    Node& node = make(Kind::text, origin, {}, may_be::text);
    node.set_text(std::move(content));
    return node;
}

Node& Draft::boolean(const Node& origin, bool value) {
    return make(value ? Kind::true_value : Kind::false_value, origin, {}, may_be::boolean);
}

Node& Draft::list(const Node& origin, const Nodes& items) {
    Node& node = make(Kind::list, origin, {}, may_be::array);
    set_items(node, items);
    node.meaning.grows = rules.literal_grows(node);
    return node;
}

Node& Draft::name(const Node& origin, Variable& variable, TypeSet types) {
    Node& node = make(Kind::name, origin, {}, types);
    node.set_text(variable.name);
    node.bind(&program.bindings.emplace_back(Binding{{{&variable}}, true}));
    return node;
}

Node& Draft::binary(Operation operation, Node& left, Node& right, TypeSet types) {
    Node& node = make(Kind::binary, left, {{Role::left, &left}, {Role::right, &right}}, types);
    node.operation = operation;
    return node;
}

Node& Draft::negation(Node& condition) {
    Node& node = make(Kind::unary, condition, {{Role::value, &condition}}, may_be::boolean);
    node.operation = Operation::logical_not;
    node.written.implicit = true;
    return node;
}

Node& Draft::plus(Node& value, int64_t amount) {
    if (const auto constant = integer_literal(value)) return number(value, *constant + amount);
    const bool has_offset =
        value.kind == Kind::binary && (value.operation == Operation::add || value.operation == Operation::subtract);
    if (const auto offset =
            has_offset && is(value[Role::left], may_be::integer) ? integer_literal(value[Role::right]) : std::nullopt)
        return plus(value[Role::left], amount + (value.operation == Operation::add ? *offset : -*offset));
    if (amount == 0) return value;
    const Node* left = has_offset && is(value, may_be::integer) ? value.find(Role::left) : nullptr;
    if (left && left->operation == Operation::subtract && integer_literal((*left)[Role::right]) == amount)
        return binary(value.operation, (*left)[Role::left], value[Role::right], may_be::integer);
    if (const auto inner =
            left && left->operation == Operation::subtract ? integer_literal((*left)[Role::right]) : std::nullopt;
        inner && is((*left)[Role::left], may_be::integer))
        return binary(value.operation, plus((*left)[Role::left], amount - *inner), value[Role::right], may_be::integer);
    return binary(amount > 0 ? Operation::add : Operation::subtract, value, number(value, std::abs(amount)),
                  types(value) | may_be::integer);
}

Node& Draft::library(const Node& origin, std::string id, const Nodes& arguments, TypeSet types) {
    Node& node = make(Kind::library_call, origin, {}, types);
    node.set_text(std::move(id));
    for (Node* argument : arguments)
        node.add(Role::argument, *argument);
    return node;
}

Node& Draft::library_for(const Node& original, std::string id, const Nodes& arguments) {
    Node& call = library(original, std::move(id), arguments, 0);
    known(call) = known(original);
    return call;
}

Node& Draft::method(Node& receiver, std::string id, const Nodes& arguments, TypeSet types) {
    Node& attribute =
        make(Kind::attribute, receiver, {{Role::object, &receiver}, {Role::name, &make(Kind::label, receiver)}}, types);
    attribute.set_text(std::move(id));
    if (arguments.empty() && std::ranges::count(target.dialect().writing.properties, attribute.text()) > 0)
        return attribute;
    Node& call = make(Kind::call, receiver, {{Role::callee, &attribute}}, types);
    for (Node* argument : arguments)
        call.add(Role::argument, *argument);
    return call;
}

Node& Draft::assign(Node& target, Node& value) {
    return make(Kind::assign, value, {{Role::target, &target}, {Role::value, &value}}, types(value));
}

Node& Draft::block(const Nodes& statements) {
    Node& node = program.make(Kind::block, {});
    set_items(node, statements);
    return node;
}

Node& Draft::if_then(Node& condition, const Nodes& statements) {
    return make(Kind::if_else, condition, {{Role::condition, &condition}, {Role::body, &block(statements)}});
}

Node& Draft::otherwise(const Node& origin, const Nodes& statements) {
    return make(Kind::otherwise, origin, {{Role::body, &block(statements)}});
}

Node& Draft::copy(const Node& expression) {
    const auto twin_of = [&](const Node& original) -> Node& {
        Node& twin = program.nodes.copy_of(original);
        if (twin.binding()) twin.bind(&program.bindings.emplace_back(*twin.binding()));
        known(twin) = known(original);
        if (updates.contains(&original)) updates.insert(&twin);
        return twin;
    };
    Node& root = twin_of(expression);
    walk(root, [&](Node& node) {
        for (Part& part : node.parts)
            part.node = &twin_of(*part.node);
        return true;
    });
    return root;
}

Node& Draft::shorthand(std::string construct, const Node& origin, Parts parts) {
    Node& node = make(Kind::short_statement, origin, std::move(parts));
    node.set_text(std::move(construct));
    return node;
}

Node& Draft::word(const Node& origin, std::string text, Kind kind) {
    Node& node = make(kind, origin);
    node.set_text(std::move(text));
    return node;
}

Variable& Draft::temporary(std::string_view purpose) {
    return program.make_variable(SharedText(Wording(target.locale())(purpose)), nullptr);
}

Scope& Draft::scope_of(Node& callable) {
    if (!callable.scope()) callable.set_scope(&program.scopes.emplace_back(Scope{nullptr, &callable, {}}));
    return *callable.scope();
}

} // namespace koine
