// How functions are defined, what they give back when they do not say, and which one starts the program.
#include "convert/passes/passes.hpp"

#include <algorithm>

namespace koine {
namespace {

void show_last_value(Draft& draft, Node& value, Nodes& out) {
    const auto print = [&](Node& shown) { return &draft.library(value, "print", {&shown}, may_be::none); };
    const TypeSet types = draft.types(value);
    if (types == may_be::none || draft.options.is_module) return out.push_back(&value);
    if ((types & may_be::none) == 0) return out.push_back(print(value));
    Variable& result = draft.temporary("temporary.result");
    out.push_back(&draft.assign(draft.name(value, result, types), value));
    Node& has_value = draft.binary(Operation::not_equal, draft.name(value, result, types), draft.none(value));
    has_value.meaning.operands = Operands::mixed;
    out.push_back(&draft.if_then(has_value, {print(draft.name(value, result, types))}));
}

bool returns_value(Node& function) {
    return std::ranges::any_of(jumps_in(function[Role::body], Kind::return_value),
                               [](const Node* jump) { return !jump->parts.empty(); });
}

class DefinitionAdapter {
public:
    explicit DefinitionAdapter(Draft& draft) : draft_(draft), valued_(draft.valued_statements()) {
        traverse(
            *draft.program.root,
            [&](const Node& node, const Node& /*parent*/, Role role) {
                if (is_callable(node.kind) && node.find(Role::body)) bodies_.insert(node.find(Role::body));
                for (const Candidate& candidate : candidates_of(node)) {
                    ++mentions_[candidate.variable];
                    const bool is_plain = sole_variable(node) && !draft.known(node).errors_matter;
                    writes_[candidate.variable] += role == Role::target || role == Role::parameter ? 1
                                                   : is_plain || node.binding()->last_is_set       ? 0
                                                                                                   : 2;
                }
            },
            [](const Node& /*node*/) {});
    }

    void adapt(Node& block) {
        if (must_reach_outside(block))
            as_assignments(block, true);
        else if (draft_.prefers("function_definition"))
            replace_items(block, [&](Node& statement, Nodes& out) { out.push_back(&as_definition(statement)); });
        else if (draft_.prefers("function"))
            as_assignments(block, false);
    }

private:
    /// Where blocks have their own names, a definition in one is not seen after it, but an assignment can be.
    bool must_reach_outside(const Node& block) {
        if (!draft_.rules.block_scope || block.scope() || bodies_.contains(&block)) return false;
        bool must = false;
        for (const Node* definition : hoisted_definitions(block)) {
            const Variable* variable = sole_variable((*definition)[Role::target]);
            int mentions_inside = 0;
            walk(block, [&](const Node& node) {
                mentions_inside += static_cast<int>(std::ranges::count(candidates_of(node), variable, &Candidate::get));
                return true;
            });
            if (!variable || mentions_inside == mentions_[variable]) continue;
            if (definition->kind == Kind::structure) draft_.refuse(*definition);
            must = true;
        }
        return must;
    }

    Node& as_definition(Node& statement) {
        Node* function = &statement;
        if (statement.kind == Kind::assign && statement[Role::value].kind == Kind::function &&
            !valued_.contains(&statement)) {
            const Variable* variable = sole_variable(statement[Role::target]);
            if (!variable || writes_[variable] != 1) return statement;
            function = statement.find(Role::value);
            function->parts.insert(function->parts.begin(), {Role::target, statement.find(Role::target)});
        } else if (statement.kind != Kind::function_definition && statement.kind != Kind::procedure_definition) {
            return statement;
        }
        const bool could_say_so =
            function->kind == Kind::function_definition &&
            draft_.target.dialect().writing.declares == Writing::Declares::never &&
            draft_.source.dialect().has_own_form("procedure_definition") &&
            std::ranges::count(draft_.source.dialect().writing.avoid, "procedure_definition") == 0;
        const bool is_procedure = draft_.prefers("procedure_definition") && !could_say_so && !returns_value(*function);
        function->kind = is_procedure ? Kind::procedure_definition : Kind::function_definition;
        return *function;
    }

    /// An assignment has to run before the first call. It moves up, unless that would change the order of comments.
    void as_assignments(Node& block, bool is_needed) {
        const auto hoisted = hoisted_definitions(block);
        const std::unordered_set<const Node*> is_hoisted(hoisted.begin(), hoisted.end());
        std::unordered_set<const Node*> moved;
        bool has_passed_comments = false;
        bool has_passed_code = false;
        replace_items(block, [&](Node& statement, Nodes& out) {
            const bool is_function =
                statement.kind == Kind::function_definition || statement.kind == Kind::procedure_definition;
            const bool must_move = is_function && has_passed_code && is_hoisted.contains(&statement) &&
                                   draft_.used_early.contains(&statement);
            const bool has_own_comments = has_comments(statement);
            const bool stays_definition =
                !is_function || valued_.contains(&statement) ||
                (must_move && has_passed_comments && has_own_comments && !draft_.options.strict && !is_needed);
            out.push_back(stays_definition ? &statement : &as_assignment(statement));
            if (must_move && !stays_definition) {
                moved.insert(out.back());
                return;
            }
            has_passed_code |= !is_function;
            has_passed_comments |= has_own_comments && has_passed_code;
        });
        if (moved.empty()) return;
        const auto is_code = [](const Part& part) {
            return part.node->kind != Kind::assign || (*part.node)[Role::value].kind != Kind::function;
        };
        const auto code = std::ranges::find_if(block.parts, is_code);
        const auto rest =
            std::stable_partition(code, block.parts.end(), [&](const Part& part) { return moved.contains(part.node); });
        if (rest != block.parts.end()) rest->node->written.follows_blank_line = true;
    }

    Node& as_assignment(Node& definition) {
        Node& name = definition[Role::target];
        set_part(definition, Role::target, nullptr);
        definition.kind = Kind::function;
        return draft_.assign(name, definition);
    }

    Draft& draft_;
    NodeSet valued_, bodies_;
    VariableMap<int> mentions_;
    VariableMap<int> writes_; ///< More than one also if a use could tell that it is unset.
};

std::unordered_set<Variable*> variables_in(std::span<const Part> statements, bool written_only) {
    std::unordered_set<Variable*> variables;
    for (const Part& statement : statements)
        traverse(
            *statement.node,
            [&](const Node& node, const Node& /*parent*/, Role role) {
                if (written_only && role != Role::target) return;
                for (const Candidate& candidate : candidates_of(node))
                    variables.insert(candidate.variable);
            },
            [](const Node& /*node*/) {});
    return variables;
}

void drop_unused_arguments(const Node& root, Node& entry, Node& call) {
    const auto is_used = [&](const Node* name, const Node* use) {
        return contains(root, [&](const Node& node) {
            return &node != name && &node != use && node.binding() &&
                   std::ranges::count(node.binding()->candidates, sole_variable(*name), &Candidate::get) > 0;
        });
    };
    const Nodes parameters = entry.all(Role::parameter);
    if (parameters.size() != 1 || is_used(parameters.front(), nullptr) ||
        is_used(entry.find(Role::target), call.find(Role::callee)))
        return;
    set_part(entry, Role::parameter, nullptr);
    set_part(call, Role::argument, nullptr);
}

/// The statements after the last definition become the entry function, if they keep their variables to themselves.
void wrap_in_entry(Draft& draft) {
    Node& root = *draft.program.root;
    const auto last_definition = std::find_if(root.parts.rbegin(), root.parts.rend(),
                                              [](const Part& part) { return is_definition(part.node->kind); });
    const std::span<const Part> head(root.parts.begin(), last_definition.base());
    const std::span<const Part> tail(last_definition.base(), root.parts.end());
    const auto written = variables_in(tail, true);
    Node& body = draft.block({});
    body.parts.assign(tail.begin(), tail.end());
    const Impact impact(body);
    if ((!impact.acts && !impact.calls) ||
        contains(body, [](const Node& node) { return node.kind == Kind::import || node.kind == Kind::instance; }) ||
        std::ranges::any_of(variables_in(head, false), [&](Variable* variable) { return written.contains(variable); }))
        return;

    Variable& name =
        draft.program.make_variable(SharedText(draft.target.vocabulary.entry_names().front()), root.scope());
    Node& function = draft.make(Kind::function_definition, *tail.front().node,
                                {{Role::target, &draft.name(root, name, may_be::function)}, {Role::body, &body}});
    move_variables(draft, body, &root, function);
    for (Variable* variable : written)
        if (variable->scope == root.scope()) variable->scope = function.scope();
    function.written.follows_blank_line = true;
    if (head.empty()) {
        // What the file opens with is about the whole program.
        const Comments& comments = tail.front().node->comments();
        const auto rest = std::ranges::find(comments, Comment::Place::after, &Comment::place);
        function.set_comments(std::vector(comments.begin(), rest));
        function.written.follows_blank_line = tail.front().node->written.follows_blank_line;
    }
    root.parts.resize(head.size());
    root.add(Role::item, function);
    draft.entry = &name;
}

} // namespace

void make_results_explicit(Draft& draft) {
    walk(*draft.program.root, [&](Node& owner) {
        Node* body = &owner == draft.program.root ? &owner : is_callable(owner.kind) ? owner.find(Role::body) : nullptr;
        if (!body) return true;
        replace_items(*body, [&](Node& statement, Nodes& out) {
            if (statement.kind != Kind::return_value || !statement.written.implicit) return out.push_back(&statement);
            Node& value = statement[Role::value];
            if (body == &owner) return show_last_value(draft, value, out);
            if (draft.known(owner).result_is_used && draft.types(value) != may_be::none)
                out.push_back(&statement);
            else if (!value.written.implicit)
                out.push_back(draft.types(value) == may_be::none || !Impact(value).is_pure() ? &value : &statement);
        });
        return true;
    });
}

void adapt_definitions(Draft& draft) {
    DefinitionAdapter adapter(draft);
    walk(*draft.program.root, [&](Node& node) {
        if (node.kind == Kind::block) adapter.adapt(node);
        return true;
    });
}

void adapt_entry(Draft& draft) {
    Node& root = *draft.program.root;
    const auto names = draft.target.vocabulary.entry_names();
    if (root.parts.empty()) return;
    Node& last = *root.parts.back().node;
    last.written.follows_blank_line |= last.written.implicit;
    if (last.written.implicit && last.kind == Kind::call && draft.options.is_module) root.parts.pop_back();
    if (draft.options.is_module) return;

    const Variable* callee = last.kind == Kind::call ? sole_variable(last[Role::callee]) : nullptr;
    const auto definitions = hoisted_definitions(root);
    const auto definition =
        std::ranges::find(definitions, callee, [](const Node* each) { return sole_variable((*each)[Role::target]); });
    const bool is_entry_call =
        callee && definition != definitions.end() && (*definition)->kind != Kind::structure &&
        (last.written.implicit || (std::ranges::count(names, callee->name) > 0 && last.parts.size() == 1 &&
                                   !(*definition)->find(Role::parameter)));
    if (is_entry_call && names.empty()) drop_unused_arguments(root, **definition, last);
    if (names.empty()) return;
    if (!is_entry_call) return wrap_in_entry(draft);
    draft.entry = callee;
    root.parts.pop_back();
}

} // namespace koine
