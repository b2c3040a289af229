// Which names are a function's own, and when a definition takes effect.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

/// `sum = sum(marks)` at the top level.
void call_builtins_before_they_are_hidden(Lowering& lowering) {
    std::set<std::string> hidden;
    int functions = 0;
    const auto count = [&](const Node& node, int change) { functions += is_callable(node.kind) ? change : 0; };
    traverse(
        *lowering.program.root, [&](Node& node, Node& /*parent*/, Role /*role*/) { count(node, 1); },
        [&](Node& node) {
            count(node, -1);
            if (functions > 0) return;
            if (const Node* target = node.kind == Kind::block ? nullptr : node.find(Role::target))
                hidden.insert(target->text());
            if (node.kind != Kind::call || node[Role::callee].kind != Kind::name) return;
            const std::string name = node[Role::callee].text();
            if (hidden.contains(name) || !lowering.find(name, lowering.top()) ||
                !has_builtin_called(lowering, name, true) || lowering.how.given)
                return;
            node.kind = Kind::library_call;
            node.set_text(name);
            drop_parts(node, Role::callee);
        });
}

void pin_own_variables(Lowering& lowering) {
    std::map<const Routine*, std::set<std::string>> outer;
    std::vector<Routine*> functions;
    lowering.each_node([&](Node& node, Node& parent, Role /*role*/, Routine& routine) {
        if (parent.kind == Kind::nonlocal) outer[&routine].insert(node.text());
        if (routine.outer && routine.body() == &node) functions.push_back(&routine);
    });
    for (Routine* function : functions) {
        std::vector<std::string> own;
        for (const auto& [name, named] : function->names)
            if (!named.is_parameter && !named.routine && !outer[function].contains(name) &&
                (lowering.find(name, *function->outer) || !lowering.vocabulary.find_function(name).empty()))
                own.push_back(name);
        if (!own.empty()) prepend(*function->body(), lowering.declaration(Kind::local, *function->node, own));
    }
}

/// A definition that something above it could reach is an assignment.
void define_in_place(Lowering& lowering) {
    walk(*lowering.program.root, [&](Node& block) {
        std::set<std::string> mentioned;
        bool has_run_code = false;
        for (Part& part : block.kind == Kind::block ? std::span(block.parts) : std::span<Part>()) {
            Node& statement = *part.node;
            if (is_definition(statement.kind) && has_run_code && mentioned.contains(statement[Role::target].text())) {
                part.node = &lowering.build.assign(statement, statement[Role::target], statement);
                part.node->set_comments(statement.take_comments());
                part.node->written.follows_blank_line = statement.written.follows_blank_line;
                drop_parts(statement, Role::target);
                statement.kind = Kind::function;
            }
            has_run_code |= !is_definition(statement.kind) && statement.kind != Kind::function;
            walk(statement, [&](const Node& node) {
                if (node.kind == Kind::name) mentioned.insert(node.text());
                return true;
            });
        }
        return true;
    });
}

} // namespace

void settle_script_names(Lowering& lowering) {
    call_builtins_before_they_are_hidden(lowering);
    name_types_and_functions(lowering);
    check_streams(lowering);
    if (lowering.rules.assignment_hides_outer) pin_own_variables(lowering);
    if (lowering.rules.definitions_run_in_place) define_in_place(lowering);
}

} // namespace koine
