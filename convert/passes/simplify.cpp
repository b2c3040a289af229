#include "convert/passes/passes.hpp"
#include "parser/resolve/hidden_effects.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

bool is_idle_otherwise(const Node& clause) {
    return clause.kind == Kind::otherwise && clause[Role::body].parts.empty() && !has_comments(clause);
}

class Simplifier {
public:
    explicit Simplifier(Draft& draft) : draft_(draft) {}

    void run() {
        Node& root = *draft_.program.root;
        survey(root);
        replace_statements(root, [](Node& statement, Nodes& out) {
            const bool is_unreachable = statement.written.implicit && statement.kind == Kind::return_value &&
                                        statement[Role::value].written.implicit && !out.empty() &&
                                        !falls_through(*out.back());
            if (!is_unreachable && (statement.kind < Kind::global || statement.kind > Kind::local))
                out.push_back(&statement);
        });
        replace_nodes(root, [&](Node& node, Node& parent, Role role) {
            node.written.parenthesized &= node.kind == Kind::binary && parent.kind == Kind::binary;
            const bool is_header = parent.kind == Kind::for_loop && (role == Role::start || role == Role::step);
            const bool is_statement = !is_expression(node.kind) && node.kind < Kind::block;
            draft_.has_valued_statements |=
                node.kind == Kind::expect || (is_statement && parent.kind != Kind::block && !is_header);
            return &simplified(node);
        });
    }

private:
    void survey(Node& root) {
        NameSet attributes;
        bool& has_instances = draft_.has_instances;
        bool is_open = draft_.options.is_module || draft_.options.has_host;
        walk(root, [&](const Node& node) {
            if (node.kind == Kind::field) attributes.insert(node[Role::name].text());
            if (const Node* target = node.kind == Kind::assign ? node.find(Role::target) : nullptr;
                target && target->kind == Kind::attribute)
                attributes.insert((*target)[Role::name].text());
            has_instances |= node.kind == Kind::instance;
            catches_ |= node.kind == Kind::try_catch || node.kind == Kind::expect;
            draft_.had_local_declarations |= node.kind == Kind::local;
            is_open |= node.kind == Kind::import;
            return true;
        });
        if (is_open) mark_hidden_effects(draft_.program, true);
        for (const Variable& variable : draft_.program.variables)
            if (has_instances) attributes.insert(variable.name);
        walk(root, [&](Node& node) {
            node.may_be_own = node.kind == Kind::attribute && !node.text().empty() &&
                              (is_open || attributes.contains(node[Role::name].text()));
            if (node.kind == Kind::outer_name) node.kind = Kind::name;
            return true;
        });
    }

    Node& simplified(Node& node) {
        switch (node.kind) {
        case Kind::value_of: return node[Role::value];
        case Kind::call: return call(node);
        case Kind::index: node.clear_text(); return node;
        case Kind::match:
            node.parts.erase_if(
                [&](const Part& part) { return node.parts.size() > 2 && is_idle_otherwise(*part.node); });
            return node;
        case Kind::binary: return node.written.supplied ? folded(node) : node;
        // A check can only end the run, and nothing is promised of a run that it ends.
        case Kind::library_call:
            return node.text() == "as_type" && node.written.supplied && !catches_ ? node[Role::argument]
                   : node.written.supplied                                        ? with_operator(node)
                                                                                  : node;
        case Kind::input:
            return draft_.assign(node[Role::target], draft_.library(node, "read_value", {}, may_be::anything));
        case Kind::declare:
            return draft_.prefers("declare") ? node : draft_.assign(node[Role::target], default_of(node[Role::type]));
        case Kind::assign: return node.operation == Operation::none ? node : update(node);
        default: return node;
        }
    }

    /// An index with its array's lower bound taken off.
    Node& folded(Node& node) {
        const auto left = integer_literal(node[Role::left]), right = integer_literal(node[Role::right]);
        if (!left || !right || (node.operation != Operation::add && node.operation != Operation::subtract)) return node;
        return draft_.number(node, node.operation == Operation::add ? *left + *right : *left - *right);
    }

    Node& default_of(Node& type) {
        const std::string& id = type.binding()->library;
        if (id == "Number") return draft_.number(type, 0);
        if (id == "Text") return draft_.text(type, "");
        if (id == "Boolean") return draft_.boolean(type, false);
        if (id == "None") return draft_.none(type);
        return call(draft_.make(Kind::call, type, {{Role::callee, &type}}));
    }

    Node& call(Node& node) {
        const Node& callee = node[Role::callee];
        if (callee.kind != Kind::name || !callee.binding()->candidates.empty() || callee.binding()->library.empty())
            return node;
        node.kind = Kind::library_call;
        node.set_text(callee.binding()->library);
        set_part(node, Role::callee, nullptr);
        return node.text() == "Array" || node.text() == "DynamicArray" ? as_list(node) : with_operator(node);
    }

    Node& with_operator(Node& call) {
        const auto operation = find_operation(call.text());
        return operation && (!call.written.supplied || call.parts.size() > 2) ? as_operator(call, *operation) : call;
    }

    Node& as_operator(Node& call, Operation operation) {
        const auto arguments = call.all(Role::argument);
        if (!is_arithmetic(operation) && !is_comparison(operation)) return call;
        auto rule = arguments.size() == 2 ? std::optional(Operands::mixed) : std::nullopt;
        if (arguments.size() == 3 && arguments[2]->kind == Kind::text) rule = find_operands(arguments[2]->text());
        if (!rule) return call;
        Node& result = draft_.binary(operation, *arguments[0], *arguments[1]);
        result.meaning.operands = *rule;
        result.may_call = call.may_call;
        return result;
    }

    Node& as_list(Node& call) {
        const bool grows = call.text() == "Array";
        const bool is_literal = call.parts.size() == 1 && call[Role::argument].kind == Kind::list;
        if (!is_literal && !call.parts.empty()) return call;
        Node& list = is_literal ? call[Role::argument] : draft_.list(call, {});
        const bool would_grow = draft_.rules.literal_grows(list);
        if (draft_.has_function(call.text()) && grows != would_grow &&
            draft_.source.dialect().rules.literal_grows(list) == would_grow)
            return call;
        list.meaning.grows = grows;
        return list;
    }

    /// `x += v` as `x = x + v`. A part of the place that must not run twice is kept in a temporary.
    Node& update(Node& node) {
        Node& target = node[Role::target];
        Node& old = draft_.copy(target);
        if (old.binding()) old.bind(std::exchange(target.binding()->old_value, nullptr));

        for (Node *place = &target, *twin = &old; place->kind == Kind::index || place->kind == Kind::attribute;) {
            for (size_t index = 0; index < place->parts.size(); ++index) {
                NodePointer& part = place->parts[index].node;
                const bool is_path = place->parts[index].role == Role::object && is_assignable(part->kind);
                if (is_path || part->kind == Kind::label || Impact(*part).is_pure()) continue;
                draft_.has_valued_statements = true;
                Variable& kept = draft_.temporary("temporary.value");
                twin->parts[index].node = &draft_.name(*part, kept, may_be::anything);
                part = &draft_.assign(draft_.name(*part, kept, may_be::anything), *part);
            }
            place = place->find(Role::object);
            twin = twin->find(Role::object);
        }
        Node& value = draft_.binary(std::exchange(node.operation, Operation::none), old, node[Role::value]);
        value.meaning.operands = node.meaning.operands;
        value.may_call = node.may_call;
        node.may_call = false;
        value.written.implicit = value.meaning.operands == Operands::sequences; // Such a sum changes a list itself.
        set_part(node, Role::value, &value);
        draft_.updates.insert(&node);
        return node;
    }

    Draft& draft_;
    bool catches_ = false;
};

} // namespace

void simplify(Draft& draft) {
    Simplifier(draft).run();
}

} // namespace koine
