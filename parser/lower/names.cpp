// Which names are the same, whose they are, and what they mean when they stand alone.
#include "parser/lower/lowering.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool is_library_name(const Lowering& lowering, const std::string& name) {
    return !lowering.vocabulary.find_function(name).empty() || !lowering.builtins_like(name).empty();
}

void note_assignment(Lowering& lowering, const Node& name, const Node& statement, Routine& routine,
                     const std::set<std::string>& shared) {
    const std::string& text = name.text();
    Routine& top = lowering.top();
    Named* named = lowering.find(text, routine);
    const bool is_global = !routine.names.contains(text) && routine.outer && top.names.contains(text) &&
                           named == &top.names.at(text) &&
                           (shared.contains(text) || (lowering.rules.assignment_updates_outer && named->is_declared));
    if (is_global && routine.body() && routine.globals.insert(text).second) named->is_written_elsewhere = true;
    const bool is_field =
        routine.outer && lowering.classes.contains(routine.outer->node) && routine.outer->names.contains(text);
    if (!named || (!lowering.rules.assignment_updates_outer && !routine.globals.contains(text) && !is_field))
        named = &(routine.globals.contains(text) ? top : routine).names[text];
    if (lowering.creations.contains(&statement)) return;
    named->is_written = true;
    named->is_written_elsewhere |= !routine.names.contains(text);
    if (named->is_constant) lowering.mistake(name, Message("name.constant").with("name", name.span().text()));
}

/// The top level goes first, since what a routine assigns may be its.
void find_variables(Lowering& lowering) {
    std::set<std::string> shared;
    std::map<Routine*, std::set<std::string>> said;
    lowering.each_node([&](Node& node, Node& parent, Role /*role*/, Routine& routine) {
        if (is_definition(node.kind)) routine.names[node[Role::target].text()].routine = &node;
        if (parent.kind == Kind::local) routine.names[node.text()];
        if (parent.kind != Kind::global) return;
        lowering.top().names[node.text()];
        if (!routine.outer && parent.written.supplied) shared.insert(node.text());
        routine.globals.insert(node.text());
        said[&routine].insert(node.text());
    });
    if (lowering.how.given)
        for (const auto& name : *lowering.how.given)
            lowering.top().names[name].is_parameter = true;
    std::vector<Routine*> routines;
    for (const bool at_top : {true, false})
        lowering.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
            if (at_top && routine.outer && routine.body() == &node) routines.push_back(&routine);
            if (node.kind == Kind::name && role == Role::target && assigns(parent) && at_top == !routine.outer)
                note_assignment(lowering, node, parent, routine, shared);
        });
    for (Routine* routine : routines) {
        std::vector<std::string> unsaid;
        std::ranges::set_difference(routine->globals, said[routine], std::back_inserter(unsaid));
        if (!unsaid.empty()) prepend(*routine->body(), lowering.declaration(Kind::global, *routine->node, unsaid));
    }
}

/// Passing a new name by reference makes it a variable, as assigning it would.
void adopt_references(Lowering& lowering) {
    lowering.each_node([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& routine) {
        const Routine* callee = lowering.callee_of(node, routine);
        const Nodes arguments = callee ? node.all(Role::argument) : Nodes();
        if (!callee || arguments.size() != callee->parameters.size()) return;
        for (size_t index = 0; index < arguments.size(); ++index) {
            const Node& argument = *arguments[index];
            if (callee->names.at(callee->parameters[index]).by_reference && argument.kind == Kind::name &&
                !lowering.find(argument, routine) && !is_library_name(lowering, argument.text()))
                routine.names[argument.text()].is_written = true;
        }
    });
}

void call_bare_routines(Lowering& lowering) {
    lowering.replace_nodes([&](Node& node, Node& /*parent*/, Role role, Routine& routine) -> Node& {
        const Named* named =
            role == Role::callee || role == Role::target || role == Role::name ? nullptr : lowering.find(node, routine);
        const bool calls = named && named->routine && named->routine->kind != Kind::structure &&
                           !named->routine->find(Role::parameter);
        return calls ? lowering.build.make(Kind::call, node, {{Role::callee, &node}}) : node;
    });
}

/// A name that is read and that nothing assigns is a variable too. It is most likely a slip, so it gets a warning.
void adopt_unassigned(Lowering& lowering) {
    bool imports = false;
    lowering.each_node([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) {
        imports |= node.kind == Kind::import;
    });
    if (imports) return;
    lowering.each_node([&](Node& node, Node& parent, Role role, Routine& routine) {
        const bool is_value = role != Role::target && role != Role::callee && role != Role::name &&
                              role != Role::object && role != Role::parameter && role != Role::type &&
                              parent.kind != Kind::block;
        if (node.kind != Kind::name || !is_value || lowering.find(node, routine) ||
            is_library_name(lowering, node.text()))
            return;
        routine.names[node.text()];
        node.is_never_assigned = true;
    });
}

/// What a variable without a type begins as, going by its first use.
Kind zero_for(const Node& parent, Role role) {
    if (role == Role::condition) return Kind::false_value;
    const bool is_shown =
        parent.kind == Kind::library_call || parent.kind == Kind::return_value || parent.kind == Kind::match;
    return is_shown ? Kind::text : Kind::number;
}

/// Only a variable that could be read before it is assigned gets a first value.
void give_first_values(Lowering& lowering) {
    std::vector<std::set<const Named*>> surely_set{{}};
    std::map<const Named*, Kind> kinds;
    std::vector<std::pair<Routine*, const Node*>> early_reads;
    std::set<const Named*> seen;
    Routine* open = &lowering.top();
    const auto own = [&](const Node* name) {
        return name && name->kind == Kind::name && open->names.contains(name->text()) ? &open->names.at(name->text())
                                                                                      : nullptr;
    };
    const auto enter = [&](Node& node, Node& parent, Role role) {
        if (is_callable(node.kind)) open = &lowering.routine_of(node);
        if (node.kind == Kind::block && is_loop(parent.kind)) surely_set.back().insert(own(parent.find(Role::target)));
        if (node.kind == Kind::block) surely_set.emplace_back();
        if (parent.kind == Kind::nonlocal) seen.insert(own(&node));
        const Named* named = role == Role::target || role == Role::callee || role == Role::name ? nullptr : own(&node);
        if (!named || named->is_parameter || named->routine || !named->creations.empty()) return;
        const bool is_set = std::ranges::any_of(surely_set, [&](const auto& each) { return each.contains(named); });
        if (is_set || !seen.insert(named).second) return;
        early_reads.emplace_back(open, &node);
        if (!named->is_written) kinds[named] = zero_for(parent, role);
    };
    traverse(*lowering.program.root, enter, [&](Node& node) {
        if (node.kind == Kind::block) surely_set.pop_back();
        if (assigns(node)) surely_set.back().insert(own(node.find(Role::target)));
        if (node.kind == Kind::assign) {
            const DeclaredType& type = lowering.type_of(node[Role::value], *open);
            if (type.is_text()) kinds[own(node.find(Role::target))] = Kind::text;
            if (type.base == DeclaredType::Base::boolean) kinds[own(node.find(Role::target))] = Kind::false_value;
        }
        if (is_callable(node.kind)) open = open->outer;
    });
    std::map<Node*, Nodes> first_values; // By body.
    for (const auto& [routine, name] : early_reads) {
        Named& named = routine->names.at(name->text());
        const Kind kind = kinds.contains(&named) ? kinds.at(&named) : Kind::number;
        Node& zero = kind == Kind::number ? lowering.number(*name, 0) : lowering.make(kind, *name);
        named.creations.push_back(&lowering.assign(lowering.name(*name, name->text()), zero));
        lowering.creations.insert(named.creations.back());
        if (routine->body()) first_values[routine->body()].push_back(named.creations.back());
    }
    for (const auto& [body, assignments] : first_values)
        prepend_each(*body, assignments);
}

} // namespace

void unify_case(Lowering& lowering) {
    if (!lowering.dialect.syntax.names_ignore_case) return;
    std::unordered_map<std::string, SharedText> spellings;
    std::set<std::string> routines;
    for (const auto& given : lowering.how.given ? *lowering.how.given : std::vector<std::string>())
        spellings.try_emplace(fold_case(given), given);
    lowering.each_node([&](Node& node, Node& parent, Role role, Routine& /*routine*/) {
        const bool is_field = parent.kind == Kind::field && node.kind == Kind::label;
        if ((node.kind != Kind::name || (role != Role::target && role != Role::parameter)) && !is_field) return;
        spellings.try_emplace(fold_case(node.text()), node.text());
        if (is_definition(parent.kind) || is_construct(parent, "class") || is_construct(parent, "sized") ||
            is_construct(parent, "parameter"))
            routines.insert(fold_case(node.text()));
    });
    lowering.each_node([&](Node& node, Node& /*parent*/, Role role, Routine& /*routine*/) {
        if (node.kind != Kind::name && node.kind != Kind::label) return;
        const std::string folded = fold_case(node.text());
        // A variable `Length` does not hide `LENGTH(…)`.
        if (role == Role::callee && !routines.contains(folded) && is_library_name(lowering, node.text())) return;
        node.set_text(spellings.try_emplace(folded, node.text()).first->second);
    });
}

void settle_names(Lowering& lowering) {
    find_variables(lowering);
    adopt_references(lowering);
    if (lowering.rules.calls_need_no_brackets) call_bare_routines(lowering);
    if (!lowering.rules.unset_is_zero) return;
    adopt_unassigned(lowering);
    give_first_values(lowering);
}

} // namespace koine
