#include "runtime/compile/class_plan.hpp"

#include "runtime/compile/function_compiler.hpp"

#include <algorithm>

namespace koine {
namespace {

bool creates_object(const Node& statement) {
    if (statement.kind != Kind::assign || statement.operation != Operation::none ||
        library_called(statement[Role::value]) != "of_class")
        return false;
    const auto arguments = statement[Role::value].all(Role::argument);
    return arguments.size() > 1 && arguments.front()->kind == Kind::instance &&
           std::all_of(arguments.begin() + 1, arguments.end(), [](Node* each) { return each->kind == Kind::text; });
}

class ClassPlanner {
public:
    ClassPlanner(const Node& function, const Scope* top_level) : function_(function), top_level_(top_level) {}

    std::optional<ClassPlan> run(const std::set<std::string_view>& labels) {
        if (!take_statements()) return std::nullopt;
        const auto is_dispensable = [&](const Variable* each) {
            return is_method(each) || ((each == plan_.self || each->is_parameter) && !labels.contains(each->name));
        };
        const auto is_apart = [&](const Node* code) { return stands_apart(*code); };
        if (!std::ranges::all_of(function_.scope()->variables, is_dispensable) ||
            !std::ranges::all_of(plan_.definitions, is_apart))
            return std::nullopt;
        if (!plan_.preparation.empty() && (plan_.constructor = constructor_in(*plan_.preparation.back())))
            plan_.preparation.pop_back();
        if (!std::ranges::all_of(plan_.preparation, is_apart)) return std::nullopt;
        return std::move(plan_);
    }

private:
    bool is_method(const Variable* variable) const { return definitions_.contains(variable); }
    bool is_own(const Variable* variable) const { return variable && variable->scope == function_.scope(); }

    bool take_statements() {
        const auto statements = function_[Role::body].all(Role::item);
        auto next = statements.begin();
        for (; next != statements.end() && is_definition((*next)->kind) && (*next)->find(Role::body); ++next) {
            const Variable* method = only_variable((**next)[Role::target]);
            if (!is_own(method) || method->is_parameter || !definitions_.emplace(method, *next).second) return false;
            plan_.definitions.push_back(*next);
            plan_.methods.emplace_back(method->name, method);
        }
        if (next == statements.end() || !creates_object(**next)) return false;
        plan_.creation = (*next)->find(Role::value);
        plan_.self = only_variable((**next)[Role::target]);
        const Node& last = *statements.back();
        if (!is_own(plan_.self) || plan_.self->is_parameter || is_method(plan_.self) ||
            last.kind != Kind::return_value || !last.find(Role::value) ||
            only_variable(last[Role::value]) != plan_.self)
            return false;
        while (*++next != &last)
            if (!take_alias(**next)) plan_.preparation.push_back(*next);
        return true;
    }

    /// `object.name = method`, for a name that nothing has yet.
    bool take_alias(const Node& statement) {
        if (statement.kind != Kind::assign || statement.operation != Operation::none) return false;
        const Node& place = statement[Role::target];
        const Variable* method = only_variable(statement[Role::value]);
        if (place.kind != Kind::attribute || only_variable(place[Role::object]) != plan_.self || !is_method(method))
            return false;
        const std::string& name = place[Role::name].text();
        const auto sets_another = [&](const Node* earlier) {
            return earlier->kind == Kind::assign && (*earlier)[Role::value].binding() &&
                   (*earlier)[Role::target].kind == Kind::attribute &&
                   (*earlier)[Role::target][Role::name].text() != name;
        };
        if (std::ranges::any_of(plan_.methods, [&](const auto& each) { return each.first == name; }) ||
            !std::ranges::all_of(plan_.preparation, sets_another))
            return false;
        plan_.methods.emplace_back(name, method);
        return true;
    }

    const Node* constructor_in(const Node& call) const {
        const Variable* method = call.kind == Kind::call ? only_variable(call[Role::callee]) : nullptr;
        if (!is_method(method)) return nullptr;
        const auto variable_of = [](const Node* name) { return only_variable(*name); };
        const auto parameters = function_.all(Role::parameter);
        const bool passes_all = std::ranges::equal(call.all(Role::argument), parameters, {}, variable_of, variable_of);
        const Node* definition = definitions_.at(method);
        return passes_all && definition->all(Role::parameter).size() == parameters.size() ? definition : nullptr;
    }

    /// Whether the code needs no closure: it only reads the object and calls methods, and not from an inner function.
    bool stands_apart(const Node& code) const {
        std::vector<const Node*> open;
        const size_t own_depth = is_callable(code.kind) ? 1 : 0;
        bool holds = true;
        const auto allows = [&](const Node& name, const Node& parent, Role role, const Variable* variable) {
            if (variable->is_self) return false;
            if (!is_own(variable))
                return variable->scope == top_level_ || std::ranges::count(open, variable->scope->function) > 0;
            if (&parent == &code && own_depth > 0 && role == Role::target) return true;
            return only_variable(name) == variable && open.size() == own_depth &&
                   (variable == plan_.self ? role != Role::target : is_method(variable) && role == Role::callee);
        };
        traverse(
            code,
            [&](const Node& node, const Node& parent, Role role) {
                if (is_callable(node.kind)) open.push_back(&node);
                holds &=
                    !open.empty() || (!node.scope() && node.kind != Kind::instance && node.kind != Kind::return_value);
                for (const Binding* binding = node.binding(); binding; binding = binding->old_value)
                    for (const Candidate& candidate : binding->candidates)
                        holds &= allows(node, parent, role, candidate.variable);
            },
            [&](const Node& node) {
                if (is_callable(node.kind)) open.pop_back();
            });
        return holds;
    }

    const Node& function_;
    const Scope* top_level_;
    ClassPlan plan_;
    std::map<const Variable*, const Node*> definitions_;
};

} // namespace

std::optional<ClassPlan> plan_class(const Node& function, const Scope* top_level,
                                    const std::set<std::string_view>& labels) {
    if (function.kind != Kind::function_definition) return std::nullopt;
    return ClassPlanner(function, top_level).run(labels);
}

} // namespace koine
