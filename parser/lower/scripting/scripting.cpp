#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

void survey_script(Lowering& lowering) {
    walk(std::as_const(*lowering.program.root), [&](const Node& node) {
        if (is_definition(node.kind)) lowering.function_names.insert(node[Role::target].text());
        lowering.catches_errors |= node.kind == Kind::try_catch;
        for (const auto& [role, part] : node.parts)
            if (part->kind == Kind::name && role != Role::callee) lowering.uncalled_names.insert(part->text());
        return true;
    });
}

} // namespace

bool has_scripting(const Dialect& dialect) {
    const Rules& rules = dialect.rules;
    const Construct* first = find_construct("template");
    return dialect.manual.is_closed || dialect.syntax.comparisons_chain || dialect.lexicon.adjacent_texts_join ||
           !dialect.lexicon.template_prefixes.empty() || rules.logic_gives_operand || rules.assignment_hides_outer ||
           rules.definitions_run_in_place || std::ranges::any_of(dialect.own_forms, [&](const Form& form) {
               const Hole* guard = form.name == "case" ? form.construct->find_hole("condition") : nullptr;
               return (form.construct->is_lowered && form.construct >= first) || (guard && form.find(*guard));
           });
}

void lower_scripting(Lowering& lowering) {
    for (const auto step :
         {lower_modules, lower_errors, lower_arguments, lower_objects, survey_script, find_looping_builtins,
          lower_script_statements, keep_loop_variables_inside, lower_script_expressions})
        step(lowering);
}

bool is_tuple(const Node& node) {
    return is_construct(node, "fixed_list") || is_construct(node, "bare_tuple");
}

bool is_row(const Node& node) {
    return is_tuple(node) || node.kind == Kind::list;
}

bool is_spread(const Node* node) {
    return is_construct(*node, "spread") || is_construct(*node, "rest_place");
}

bool is_named(const Node* argument) {
    return is_construct(*argument, "named_argument");
}

Nodes items_in(const Node& row) {
    Nodes items;
    for (const Part& part : row.parts)
        items.push_back(part.node);
    return items;
}

bool has_builtin_called(const Lowering& lowering, const std::string& name, bool needs_brackets) {
    return std::ranges::any_of(lowering.builtins_like(name), [&](const Builtin* each) {
        return each->name == name && !each->is_method && (each->has_brackets || !needs_brackets);
    });
}

bool shows_its_arguments(Lowering& lowering, const Node& node, Routine& routine) {
    const std::string id = lowering.library_of(node, routine);
    return id == "print" || id == "to_text";
}

bool makes_calls(const Node& code) {
    return contains(code, [](const Node& node) { return node.kind == Kind::call; });
}

bool mentions(const Node& code, const std::string& name) {
    return contains(code, [&](const Node& node) { return node.kind == Kind::name && node.text() == name; });
}

void for_each_bound_name(Node& target, const std::function<void(Node&)>& visit) {
    walk(target, [&](Node& node) {
        if (node.kind == Kind::name) visit(node);
        return is_row(node) || is_spread(&node);
    });
}

Node& if_then(Lowering& lowering, Node& condition, Node& body, Node* otherwise) {
    Node& choice = lowering.build.make(Kind::if_else, condition, {{Role::condition, &condition}, {Role::body, &body}});
    if (otherwise)
        choice.add(Role::clause, lowering.build.make(Kind::otherwise, *otherwise, {{Role::body, otherwise}}));
    return choice;
}

} // namespace koine
