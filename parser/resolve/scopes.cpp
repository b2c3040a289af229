#include "parser/resolve/scopes.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// The name that a statement gives a value to, if it does.
const Node* assigned_name(const Node& node) {
    if (is_expression(node.kind) || node.kind == Kind::block || node.kind == Kind::erase) return nullptr;
    const Node* target = node.find(Role::target);
    return target && is_variable(target->kind) ? target : nullptr;
}

} // namespace

Scopes::Scopes(Program& program, const Rules& rules, const Survey& survey)
    : program_(program), rules_(rules), survey_(survey) {}

Scopes::OpenScope& Scopes::open(Node& owner, bool is_function) {
    Scope& scope = program_.scopes.emplace_back();
    scope.parent = open_.empty() ? nullptr : open_.back().scope;
    scope.function = is_function ? &owner : scope.parent->function;
    owner.set_scope(&scope);
    return open_.emplace_back(OpenScope{&scope, is_function});
}

void Scopes::open_root(Node& root) {
    OpenScope& top = open(root, true);
    declare_contents(root);
    for (const auto* statements : {&survey_.globals, &survey_.imports})
        for (const Node* statement : *statements)
            for (const Part& name : statement->parts)
                facts_[&declare(top, name.node->shared_text())].is_touched = true;
    for (const auto& name : survey_.given) {
        Variable& variable = declare(top, SharedText(name));
        variable.is_definition = variable.written_elsewhere = facts_[&variable].is_touched = true;
    }
    declare_outer_names(root);
}

void Scopes::open_function(Node& callable, Ownership ownership) {
    OpenScope& function = open(callable, true);
    function.ownership = std::move(ownership);
    for (const Node* parameter : callable.all(Role::parameter)) {
        Variable& variable = make_variable(function, parameter->shared_text());
        function.names[parameter->text()] = &variable;
        variable.is_parameter = true;
        mark_set(variable);
    }
    const Node* body = callable.find(Role::body);
    declare_contents(body ? *body : callable);
    declare_outer_names(body ? *body : callable);
}

void Scopes::open_block(Node& block) {
    open(block, false);
    declare_contents(block);
}

Variable& Scopes::make_variable(OpenScope& open, const SharedText& name) {
    Variable& variable = program_.make_variable(name, open.scope);
    open.scope->variables.push_back(&variable);
    return variable;
}

Variable& Scopes::declare(OpenScope& open, const SharedText& name) {
    Variable*& known = open.names[name];
    if (!known) known = &make_variable(open, name);
    return *known;
}

/// Visits what lies in the same scope as the parts of `content`.
template <class Visit>
void Scopes::for_each_own_node(const Node& content, Visit visit) const {
    for (const Part& part : content.parts) {
        walk(std::as_const(*part.node), [&](const Node& node) {
            visit(node);
            return !is_callable(node.kind) && !(node.kind == Kind::block && rules_.block_scope);
        });
    }
}

void Scopes::declare_contents(const Node& content) {
    if (survey_.has_declarations)
        for_each_own_node(content, [&](const Node& node) {
            if (node.kind == Kind::global || node.kind == Kind::nonlocal || node.kind == Kind::local)
                declare_pinned(node);
        });
    for_each_own_node(content, [&](const Node& node) {
        const Node* name = assigned_name(node);
        if (name && name->kind == Kind::name && node.kind != Kind::import)
            declare(open_.back(), name->shared_text()).is_definition |= is_definition(node.kind);
    });
}

void Scopes::declare_pinned(const Node& declaration) {
    OpenScope& here = open_.back();
    for (const Part& part : declaration.parts) {
        const std::string_view name = part.node->text();
        if (part.role != Role::name || here.names.contains(name)) continue;
        OpenScope* home = declaration.kind == Kind::local ? &here : &open_.front();
        if (declaration.kind == Kind::nonlocal)
            for (OpenScope& outer : open_)
                if (outer.scope->function != here.scope->function && outer.names.contains(name)) home = &outer;
        Variable& variable = declare(*home, part.node->shared_text());
        here.names[name] = &variable;
        here.pinned.insert(name);
    }
}

/// A function directly inside this one may make variables here, by writing to an outer name that nobody has yet.
void Scopes::declare_outer_names(const Node& content) {
    if (!survey_.has_outer_names) return;
    OpenScope& here = open_.back();
    const bool is_root = open_.size() == 1;
    const auto declare_used_in = [&](const Node& code) {
        walk(code, [&](const Node& node) {
            const Node* name = node.kind == Kind::outer_name && !is_root ? &node : assigned_name(node);
            if (name && name->kind == Kind::outer_name &&
                (here.names.contains(name->text()) || !open_.front().names.contains(name->text())))
                facts_[&declare(here, name->shared_text())].is_touched = true;
            return &node == &code || !is_callable(node.kind);
        });
    };
    if (is_root) declare_used_in(content);
    walk(content, [&](const Node& node) {
        if (&node == &content) return true;
        if (is_callable(node.kind)) declare_used_in(node);
        return !is_callable(node.kind);
    });
}

bool Scopes::is_visible(const OpenScope& open, const Variable& variable) const {
    if (open.scope->function == open_.back().scope->function || variable.is_definition) return true;
    const bool is_top_level = open.scope->function == open_.front().scope->function;
    switch (rules_.outer_names) {
    case Rules::OuterNames::top_level: return is_top_level;
    case Rules::OuterNames::definitions: return !is_top_level;
    default: return true;
    }
}

Variable& Scopes::self_of(OpenScope& function) {
    if (!function.self) {
        function.self = &make_variable(function, {});
        function.self->is_self = true;
    }
    return *function.self;
}

Binding Scopes::search(std::string_view name, bool with_attributes) {
    Binding binding;
    for (auto open = open_.rbegin(); open != open_.rend() && !binding.last_is_set; ++open) {
        if (const auto found = open->names.find(name);
            found != open->names.end() && is_visible(*open, *found->second)) {
            Variable& variable = *found->second;
            const Facts& facts = facts_[&variable];
            const bool is_pinned = open->pinned.contains(name);
            if (facts.is_touched || is_foreign(variable) || is_pinned) {
                binding.candidates.push_back({&variable});
                binding.last_is_set = facts.is_set;
            }
            if (is_pinned || binding.last_is_set) break;
        }
        const Ownership& ownership = open->ownership;
        if (with_attributes &&
            (ownership.keys.contains(name) || (ownership.may_be_adopted && survey_.keys_of_adopters.contains(name)))) {
            binding.candidates.push_back({&self_of(*open), true});
            binding.last_is_set = !ownership.may_be_adopted;
        }
    }
    return binding;
}

Binding Scopes::single(Variable& variable) {
    Binding binding;
    binding.candidates.push_back({&variable});
    binding.last_is_set = facts_[&variable].is_set;
    return binding;
}

Binding Scopes::to_read(std::string_view name) {
    return search(name, true);
}

Binding Scopes::to_define(const SharedText& name) {
    return single(declare(open_.back(), name));
}

Binding Scopes::to_write(const SharedText& name) {
    if (!rules_.assignment_updates_outer && !rules_.block_scope) return to_define(name);
    Binding binding = search(name, false);
    const auto is_pinned_here = [&](const OpenScope& open) {
        return open.scope->function == open_.back().scope->function && open.pinned.contains(name);
    };
    if (!rules_.assignment_updates_outer && std::ranges::none_of(open_, is_pinned_here))
        binding.last_is_set &=
            binding.candidates.erase_if([&](const Candidate& each) { return is_foreign(*each.variable); }) == 0;
    const Candidate own{&declare(open_.back(), name)};
    const bool is_settled = std::ranges::any_of(binding.candidates, [&](const Candidate& each) {
        return facts_[each.variable].is_settled && !is_foreign(*each.variable);
    });
    const bool may_create =
        !binding.last_is_set && !is_settled && (binding.candidates.empty() || binding.candidates.front() != own);
    const bool is_pinned_outside = std::ranges::any_of(open_, [&](const OpenScope& open) {
        return open.pinned.contains(name) && !binding.candidates.empty() &&
               open.names.at(name) == binding.candidates.back().variable;
    });
    if (may_create && !is_pinned_outside) binding.candidates.insert(binding.candidates.begin(), own);
    return binding;
}

Binding Scopes::outer(std::string_view name) {
    const Node* running = open_.back().scope->function;
    const auto enclosing = std::find_if(open_.rbegin(), open_.rend(), [&](const OpenScope& open) {
        return open.is_function && open.scope->function != running;
    });
    for (OpenScope* open : {enclosing == open_.rend() ? &open_.front() : &*enclosing, &open_.front()})
        if (const auto found = open->names.find(name); found != open->names.end()) return single(*found->second);
    return {};
}

Binding Scopes::self() {
    Binding binding;
    for (auto open = open_.rbegin(); open != open_.rend() && !binding.last_is_set; ++open) {
        if (open->ownership.is_member || open->ownership.may_be_adopted)
            binding.candidates.push_back({&self_of(*open)});
        binding.last_is_set = open->ownership.is_member;
    }
    return binding;
}

void Scopes::note_use(const Binding& binding, bool writes) {
    for (const Candidate& candidate : binding.candidates) {
        Variable& variable = *candidate.variable;
        variable.captured |= is_foreign(variable);
        variable.written_elsewhere |= writes && is_foreign(variable);
        variable.may_be_unset |= !(binding.last_is_set && candidate == binding.candidates.back());
    }
}

void Scopes::note_assigned(const Binding& binding) {
    if (binding.candidates.empty()) return;
    Variable& first = *binding.candidates.front().variable;
    const bool was_checked = first.may_be_unset;
    note_use(binding, true);
    facts_[&first].is_touched = true;
    if (binding.candidates.size() > 1) {
        if (!survey_.deleted.contains(first.name) && !std::exchange(facts_[&first].is_settled, true))
            settled_.push_back(&first);
        return;
    }
    first.may_be_unset = was_checked;
    mark_set(first);
}

void Scopes::note_all_used() {
    for (Variable* variable : open_.back().scope->function->scope()->variables)
        variable->may_be_unset |= !facts_[variable].is_set;
}

void Scopes::anticipate(const Node& loop) {
    const auto touch = [&](const Node& node) {
        const Node* name = assigned_name(node);
        const auto found = name ? open_.back().names.find(name->text()) : open_.back().names.end();
        if (found == open_.back().names.end()) return;
        // Where an outer variable takes the assignment, this scope's own is never made.
        const bool may_go_outside = node.kind == Kind::assign && name->kind == Kind::name;
        if (!may_go_outside ||
            std::ranges::count(to_write(name->shared_text()).candidates, Candidate{found->second}) > 0)
            facts_[found->second].is_touched = true;
    };
    for_each_own_node(loop, touch);
}

void Scopes::mark_set(Variable& variable) {
    Facts& facts = facts_[&variable];
    facts.is_touched = true;
    if (facts.is_set || survey_.deleted.contains(variable.name)) return;
    facts.is_set = true;
    assigned_.push_back(&variable);
}

bool Scopes::is_assigned_later(std::string_view name) const {
    return std::ranges::any_of(open_, [&](const OpenScope& open) {
        return open.scope->function == open_.back().scope->function && open.names.contains(name);
    });
}

bool Scopes::is_hidden_at_top_level(std::string_view name) const {
    const auto found = open_.front().names.find(name);
    return found != open_.front().names.end() && !is_visible(open_.front(), *found->second);
}

std::vector<std::string> Scopes::visible_names() const {
    std::vector<std::string> names;
    for (auto open = open_.rbegin(); open != open_.rend(); ++open)
        for (const Variable* variable : open->scope->variables)
            if (!variable->is_self && is_visible(*open, *variable)) names.push_back(variable->name);
    return names;
}

} // namespace koine
