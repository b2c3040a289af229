#include "convert/inference/tree_queries.hpp"
#include "convert/passes/passes.hpp"

namespace koine {
namespace {

/// Puts what follows `if … return` into an `else`, so that every return comes last.
void move_rest_into_else(Draft& draft, Node& block) {
    const auto guard = std::ranges::find_if(block.parts, [](const Part& part) {
        return part.node->kind == Kind::if_else && !has_otherwise(*part.node) &&
               std::ranges::all_of(arms_of(*part.node),
                                   [](const Node* arm) { return always_leaves((*arm)[Role::body]); });
    });
    const bool can_move =
        guard != block.parts.end() && guard + 1 != block.parts.end() &&
        std::none_of(guard, block.parts.end(), [](const Part& part) { return is_definition(part.node->kind); });
    if (!can_move) return;
    Nodes rest;
    std::transform(guard + 1, block.parts.end(), std::back_inserter(rest), [](const Part& part) { return part.node; });
    guard->node->add(Role::clause, draft.otherwise(*rest.front(), rest));
    block.parts.erase(guard + 1, block.parts.end());
}

/// False if some way through the block does not end in one.
bool find_last_returns(Draft& draft, Node& block, Nodes& returns, int depth = 0) {
    constexpr int deepest = 8;
    if (block.parts.empty() || depth > deepest) return false;
    move_rest_into_else(draft, block);
    Node& last = *block.parts.back().node;
    if (last.kind == Kind::return_value) returns.push_back(&last);
    if (last.kind != Kind::if_else && last.kind != Kind::match)
        return last.kind == Kind::return_value && !last.parts.empty();
    return has_otherwise(last) && std::ranges::all_of(arms_of(last), [&](Node* arm) {
               return find_last_returns(draft, (*arm)[Role::body], returns, depth + 1);
           });
}

void name_the_result(Draft& draft, Node& function) {
    Nodes returns;
    Node& body = function[Role::body];
    if (jumps_in(body, Kind::return_value).empty() ||
        contains(body, [](const Node& node) { return node.kind == Kind::instance; }) ||
        !find_last_returns(draft, body, returns) || returns.size() != jumps_in(body, Kind::return_value).size())
        return;
    Node& only = (*returns.front())[Role::value];
    const Variable* variable =
        returns.size() == 1 && returns.front()->comments().empty() ? sole_variable(only) : nullptr;
    if (variable && variable->scope->function == &function && !variable->is_parameter && !variable->is_definition) {
        function.add(Role::value, only);
        body.parts.pop_back();
        return;
    }
    const std::string name = draft.names.make(Wording(draft.target.locale())("temporary.result"));
    function.add(Role::value, draft.word(function, name));
    for (Node* each : returns) {
        each->kind = Kind::assign;
        each->parts.insert(each->parts.begin(), {Role::target, &draft.word(*each, name)});
    }
}

bool is_declaration(const Node& statement) {
    return statement.kind == Kind::short_statement && statement.text() == "variables";
}

/// The declarations and the statements each get their mark. Definitions stand between them.
void mark_sections(Draft& draft, Node& block, const Node& origin) {
    if (!draft.prefers("statements_mark")) return;
    const auto code = std::ranges::find_if(
        block.parts, [](const Part& part) { return !is_declaration(*part.node) && !is_definition(part.node->kind); });
    block.parts.insert(code, {Role::item, &draft.shorthand("statements_mark", origin)});
    if (draft.prefers("variables_mark") && is_declaration(*block.parts.front().node))
        prepend_item(block, draft.shorthand("variables_mark", origin));
}

void frame_program(Draft& draft) {
    Node& root = *draft.program.root;
    const Nodes hoisted = hoisted_definitions(root);
    const bool holds_all = draft.target.dialect().writing.frame == Writing::Frame::around_all;
    const auto comes_first = [&](const Part& part) { return std::ranges::count(hoisted, part.node.get()) > 0; };
    const auto head =
        std::ranges::find_if_not(root.parts, [&](const Part& part) { return holds_all && is_declaration(*part.node); });
    const auto code = std::stable_partition(head, root.parts.end(), comes_first);
    Node& body = draft.block({});
    const auto comments = holds_all || code == root.parts.begin() ? opening_comments(root) : std::vector<Comment>();
    body.parts.assign(holds_all ? root.parts.begin() : code, root.parts.end());
    root.parts.erase(holds_all ? root.parts.begin() : code, root.parts.end());
    mark_sections(draft, body, root);
    const std::string title = Wording(draft.target.locale())("temporary.title");
    Node& frame = draft.shorthand(
        "program", root,
        {{Role::name, &draft.word(root, holds_all ? '"' + title + '"' : title, Kind::label)}, {Role::body, &body}});
    frame.written.follows_blank_line = comments.empty();
    frame.set_comments(comments);
    root.add(Role::item, frame);
}

} // namespace

void add_frames(Draft& draft) {
    Node& root = *draft.program.root;
    const Form* definition = draft.spelling.first_form("function_definition");
    const bool names_results = definition && definition->find(*definition->construct->find_hole("outcome"));
    const NodeSet valued = draft.valued_statements();
    walk(root, [&](Node& node) {
        if (node.kind == Kind::function_definition && names_results) name_the_result(draft, node);
        if (is_definition(node.kind) && node.find(Role::body)) mark_sections(draft, node[Role::body], node);
        if (node.kind == Kind::block && draft.prefers("call_statement"))
            replace_items(node, [&](Node& statement, Nodes& out) {
                const bool calls_own = statement.kind == Kind::call && statement[Role::callee].kind == Kind::name &&
                                       sole_variable(statement[Role::callee]) && !valued.contains(&statement);
                out.push_back(calls_own ? &draft.shorthand("call_statement", statement, {{Role::value, &statement}})
                                        : &statement);
            });
        return true;
    });
    if (draft.target.dialect().writing.frame != Writing::Frame::none && !draft.options.is_module) frame_program(draft);
}

} // namespace koine
