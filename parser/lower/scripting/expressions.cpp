// Tuples, slices, comprehensions, texts with holes, chained comparisons, and an `or` that gives one of its sides.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

bool is_and_or(const Node& node) {
    return node.kind == Kind::binary && !node.written.supplied &&
           (node.operation == Operation::logical_and || node.operation == Operation::logical_or);
}

class Expressions {
public:
    explicit Expressions(Lowering& lowering) : lowering_(lowering) {
        for (const auto& level : lowering.dialect.operators)
            if (std::ranges::count(level.operators, Operation::less, &Operator::operation) > 0)
                for (const Operator& op : level.operators)
                    comparisons_.insert(op.operation);
    }

    void run() {
        lowering_.replace_statements([&](Node& statement, Nodes& out, Routine& /*routine*/) {
            if (can_fill_in_place(statement))
                fill_by_loops(lowering_, statement[Role::value], statement[Role::target], out);
            else
                out.push_back(&statement);
        });
        lowering_.each_node([&](Node& node, Node& parent, Role role, Routine& /*routine*/) {
            if (is_row(node) && (role == Role::target || patterns_.contains(&parent))) patterns_.insert(&node);
            if (decided_by(node)) searches_.insert(node.find(Role::argument));
            if (role == Role::condition || parent.operation == Operation::logical_not ||
                (role == Role::value && searches_.contains(&parent)) ||
                (is_and_or(parent) && tested_.contains(&parent)))
                tested_.insert(&node);
            if (is_comparison_here(node) && role == Role::left && is_comparison_here(parent) &&
                !node.written.parenthesized)
                links_.insert(&node);
        });
        lowering_.replace_nodes([&](Node& node, Node& parent, Role /*role*/, Routine& /*routine*/) -> Node& {
            return lowered(node, parent);
        });
    }

private:
    /// Nothing could see the list half full.
    bool can_fill_in_place(const Node& statement) const {
        if (statement.kind != Kind::assign || statement.operation != Operation::none || lowering_.catches_errors)
            return false;
        const Node &target = statement[Role::target], &value = statement[Role::value];
        return target.kind == Kind::name && is_comprehension(value) && !is_stream(value) &&
               !mentions(value, target.text()) && !mentions_a_function(value);
    }

    bool mentions_a_function(const Node& code) const {
        return contains(code, [&](const Node& node) {
            return node.kind == Kind::name && lowering_.function_names.contains(node.text());
        });
    }

    /// The truth of the first item that settles the result, if this calls a built-in that asks a stream for no more.
    std::optional<bool> decided_by(const Node& call) const {
        const Builtin* builtin = looping_builtin_of(lowering_, call);
        if (!builtin || builtin->result != "boolean" || call.parts.size() != 2 || !is_stream(call[Role::argument]))
            return {};
        return builtin->as_loop == Builtin::AsLoop::some;
    }

    bool is_comparison_here(const Node& node) const {
        return node.kind == Kind::binary && !node.written.supplied && comparisons_.contains(node.operation);
    }

    Node& lowered(Node& node, const Node& parent) {
        if (patterns_.contains(&node)) return node;
        if (is_comprehension(node)) return searches_.contains(&node) ? node : comprehension(node);
        if (const auto wanted = decided_by(node)) return search(node, *wanted);
        if (is_tuple(node)) return lowering_.library(node, "Tuple", {&list_of(node)});
        if (node.kind == Kind::list) return list_of(node);
        if (is_comparison_here(node) && lowering_.dialect.syntax.comparisons_chain && !links_.contains(&node))
            return chain(node);
        if (is_and_or(node) && lowering_.rules.logic_gives_operand && !tested_.contains(&node))
            return either_side(node);

        if (node.kind != Kind::short_value) return node;
        if (node.text() == "set_of") return lowering_.library(node, "Set", {&list_of(node)});
        if (node.text() == "template") return joined(node, node.all(Role::item));
        if (node.text() == "template_hole") return hole(node);
        if (node.text() == "choice_of") return choice(node[Role::condition], node[Role::value], node[Role::handler]);
        if (node.text() == "assigned_value") return lowering_.build.assign(node, node[Role::target], node[Role::value]);
        if (node.text() == "part" && !(parent.kind == Kind::assign && parent.find(Role::target) == &node))
            return part(node);
        if (node.text() == "short_function") {
            Node& result = lowering_.build.make(Kind::return_value, node, {{Role::value, node.find(Role::value)}});
            drop_parts(node, Role::value);
            node.add(Role::body, lowering_.block(node, {&result}));
            node.kind = Kind::function;
            node.clear_text();
        }
        return node;
    }

    Node& comprehension(Node& node) {
        Node& holder = lowering_.scratch(node, "temporary.list");
        Nodes steps;
        fill_by_loops(lowering_, node, holder, steps);
        Node& sequence = value_after(node, steps, holder);
        if (is_stream(node)) lowering_.streams.insert(&sequence);
        lowering_.discard(node);
        return sequence;
    }

    Node& search(Node& call, bool wanted) {
        Node& holder = lowering_.scratch(call, "temporary.result");
        Nodes steps;
        search_by_loops(lowering_, call[Role::argument], wanted, holder, steps);
        return value_after(call, steps, holder);
    }

    Node& value_after(const Node& origin, Nodes steps, const Node& holder) {
        steps.push_back(&lowering_.build.copy(holder));
        return lowering_.make(Kind::if_else, origin,
                              {{Role::condition, &lowering_.make(Kind::true_value, origin)},
                               {Role::body, &lowering_.block(origin, steps)}});
    }

    /// The items as a list, with those of each list that is spread.
    Node& list_of(Node& row) {
        const Nodes items = items_in(row);
        if (row.kind == Kind::list && std::ranges::none_of(items, is_spread)) return row;
        Node* whole = nullptr;
        Node* run = nullptr;
        for (Node* item : items) {
            Node* piece = is_spread(item) ? &lowering_.library(*item, "items_of", {item->find(Role::value)})
                          : run           ? nullptr
                                          : &lowering_.list(row, {});
            if (piece) whole = whole ? &lowering_.binary(Operation::add, *whole, *piece) : piece;
            if (piece) run = piece->kind == Kind::list ? piece : nullptr;
            if (run) run->add(Role::item, *item);
        }
        return whole ? *whole : lowering_.list(row, {});
    }

    Node& part(Node& node) {
        Nodes arguments{node.find(Role::object)};
        for (const Role role : {Role::from, Role::to, Role::step})
            arguments.push_back(node.find(role) ? node.find(role) : &lowering_.make(Kind::none_value, node));
        while (arguments.size() > 2 && arguments.back()->kind == Kind::none_value)
            arguments.pop_back();
        return lowering_.build.library(node, "part_of", arguments);
    }

    Node& joined(const Node& origin, const Nodes& pieces) {
        Node* whole = nullptr;
        for (Node* piece : pieces)
            whole = whole ? &lowering_.binary(Operation::add, *whole, *piece) : piece;
        return whole ? *whole : lowering_.text(origin, "");
    }

    Node& hole(Node& node) {
        Node* value = node.find(Role::value);
        if (node.find(Role::name)) value = &lowering_.library(node, "quoted", {value});
        if (node.find(Role::item))
            return lowering_.library(node, "formatted_as", {value, &joined(node, node.all(Role::item))});
        return node.find(Role::name) ? *value : lowering_.library(node, "to_text", {value});
    }

    Node& choice(Node& condition, Node& value, Node& otherwise) {
        return if_then(lowering_, condition, lowering_.block(value, {&value}),
                       &lowering_.block(otherwise, {&otherwise}));
    }

    /// Makes `value` one that can be named again, and returns that second mention.
    Node& twice(NodePointer& value) {
        if (!contains(*value, [&](const Node& node) { return !lowering_.is_plain(node); }))
            return lowering_.build.copy(*value);
        Node& name = lowering_.scratch(*value, "temporary.value");
        value = &lowering_.assign(name, *value);
        return lowering_.build.copy(name);
    }

    Node& chain(Node& last) {
        Nodes links{&last};
        while (links_.contains(links.back()->find(Role::left)))
            links.push_back(links.back()->find(Role::left));
        Node* all = links.back();
        for (size_t index = links.size() - 1; index-- > 0;) {
            Node& link = lowering_.program.nodes.copy_of(*links[index]);
            link.parts.front().node = &twice(links[index + 1]->parts.back().node);
            links[index] = &link;
            all = &lowering_.binary(Operation::logical_and, *all, link);
            all->set_span(last.span());
        }
        return *all;
    }

    bool is_boolean(const Node& node) const {
        if (node.kind == Kind::binary) return comparisons_.contains(node.operation) || is_logical(node.operation);
        const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
        const std::string name = !callee                           ? ""
                                 : callee->kind == Kind::attribute ? (*callee)[Role::name].text()
                                                                   : callee->text();
        return node.operation == Operation::logical_not || node.kind == Kind::true_value ||
               node.kind == Kind::false_value ||
               (!lowering_.function_names.contains(name) &&
                std::ranges::any_of(lowering_.builtins_like(name), [&](const Builtin* each) {
                    return each->name == name && each->result == "boolean";
                }));
    }

    Node& either_side(Node& node) {
        NodePointer left = node.find(Role::left);
        Node& right = node[Role::right];
        if (is_boolean(*left) && is_boolean(right)) return node;
        const bool is_or = node.operation == Operation::logical_or;
        Node& decided =
            is_boolean(*left) ? lowering_.make(is_or ? Kind::true_value : Kind::false_value, node) : twice(left);
        return is_or ? choice(*left, decided, right) : choice(*left, right, decided);
    }

    Lowering& lowering_;
    std::set<Operation> comparisons_;
    NodeSet patterns_; ///< The rows that a comprehension takes its items apart by.
    NodeSet searches_; ///< The streams that a built-in looks through for one truth.
    NodeSet tested_;   ///< Only their truth matters.
    NodeSet links_;    ///< Comparisons that a chain goes on from.
};

} // namespace

void lower_script_expressions(Lowering& lowering) {
    Expressions(lowering).run();
}

} // namespace koine
