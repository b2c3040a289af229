#include "runtime/limits/source_limits.hpp"

#include <algorithm>
#include <utility>

namespace koine {
namespace {

/// A loop counts as what it does, however the dialect spells it.
std::vector<Limit> limits_counting(const Node& node) {
    switch (node.kind) {
    case Kind::if_else: return {Limit::if_statements, Limit::condition_statements};
    case Kind::match: return {Limit::match_statements, Limit::condition_statements};
    case Kind::while_loop:
    case Kind::do_while: return {Limit::while_loop_statements, Limit::loop_statements};
    case Kind::until_loop:
    case Kind::repeat_until: return {Limit::until_loop_statements, Limit::loop_statements};
    case Kind::counted_loop:
    case Kind::for_loop:
    case Kind::for_each: return {Limit::for_loop_statements, Limit::loop_statements};
    case Kind::function:
    case Kind::function_definition: return {Limit::functions, Limit::functions_and_procedures};
    case Kind::procedure_definition: return {Limit::procedures, Limit::functions_and_procedures};
    case Kind::structure: return {Limit::custom_structure_definitions};
    default: return {};
    }
}

bool is_simple_statement(const Node& node) {
    if (node.written.supplied && !is_expression(node.kind)) return false;
    if (node.written.implicit)
        return node.kind == Kind::return_value && !node[Role::value].written.implicit &&
               is_simple_statement(node[Role::value]);
    const bool names_function = node.kind == Kind::assign && node[Role::value].kind == Kind::function;
    return limits_counting(node).empty() && node.kind != Kind::try_catch && !names_function;
}

} // namespace

Diagnostic limit_exceeded(Limit limit, int64_t most, Span where) {
    const auto& name = limit_names().at(static_cast<size_t>(limit));
    return {Message(limit < Limit::variables ? "limit.in_source" : "limit.in_variables")
                .with("name", name)
                .with("counted", Message("counted." + name))
                .with("limit", most),
            where, Message("hint.course_limit"), Blame::limit};
}

std::vector<Diagnostic> check_source_limits(const Program& program, const Limits& limits) {
    std::vector<Diagnostic> exceeded;
    if (limits == Limits()) return exceeded;
    std::map<Limit, int64_t> counts;
    const auto count = [&](Limit limit, const Node& node) {
        if (limits[limit] == counts[limit]++) exceeded.push_back(limit_exceeded(limit, *limits[limit], node.span()));
    };
    for (const Program* file : with_imports(program)) {
        std::vector<const Node*> statements;
        walk(std::as_const(*file->root), [&](const Node& node) {
            if (node.written.supplied && is_callable(node.kind)) return false;
            for (const Limit limit : node.written.supplied ? std::vector<Limit>() : limits_counting(node))
                count(limit, node);
            for (const Part& part : node.parts)
                if (node.kind == Kind::block && is_simple_statement(*part.node)) statements.push_back(part.node);
            return true;
        });
        std::ranges::sort(statements, {}, [](const Node* node) { return node->span().begin; });
        for (const Node* statement : statements)
            count(Limit::instructions, *statement);
    }
    std::ranges::stable_sort(exceeded, {}, [](const Diagnostic& each) { return each.location.begin; });
    return exceeded;
}

} // namespace koine
