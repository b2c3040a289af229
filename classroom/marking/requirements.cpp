#include "classroom/marking/requirements.hpp"

#include <algorithm>

namespace koine {
namespace {

std::vector<std::string> names_for(const Node& node) {
    switch (node.kind) {
    case Kind::if_else: return {"if"};
    case Kind::match: return {"match"};
    case Kind::while_loop:
    case Kind::do_while: return {"while", "loop"};
    case Kind::until_loop:
    case Kind::repeat_until: return {"until", "loop"};
    case Kind::for_loop: return {node.find(Role::start) || node.find(Role::step) ? "for" : "while", "loop"};
    case Kind::counted_loop:
    case Kind::for_each: return {"for", "loop"};
    case Kind::function:
    case Kind::function_definition: return {"function"};
    case Kind::procedure_definition: return {"procedure", "function"};
    case Kind::structure:
    case Kind::object:
    case Kind::instance:
        return node.written.implicit ? std::vector<std::string>() : std::vector<std::string>{"structure"};
    default: return {};
    }
}

/// The code under one name. The top level, and functions without a name, count as called.
struct Piece {
    std::set<std::string> constructs, mentions, calls;
};
using Pieces = std::map<std::string, Piece>;

std::string name_of_function(const Node& function, const Node& parent) {
    const Node* name = function.kind != Kind::function
                           ? function.find(Role::target)
                           : parent.find(parent.kind == Kind::field ? Role::name : Role::target);
    return !name ? "" : name->kind == Kind::attribute ? (*name)[Role::name].text : name->text;
}

void collect(const Node& root, Pieces& pieces) {
    std::vector<std::string> open{""};
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role role) {
            if (is_callable(node.kind))
                open.push_back(name_of_function(node, parent).empty() ? open.back() : name_of_function(node, parent));
            Piece& piece = pieces[open.back()];
            for (auto& name : names_for(node))
                piece.constructs.insert(std::move(name));
            if (role == Role::target || role == Role::parameter ||
                (!is_variable(node.kind) && node.kind != Kind::attribute))
                return;
            const std::string& name = node.kind == Kind::attribute ? node[Role::name].text : node.text;
            piece.mentions.insert(name);
            if (role == Role::callee && (node.kind != Kind::attribute || node.text.empty())) piece.calls.insert(name);
        },
        [&](const Node& node) {
            if (is_callable(node.kind)) open.pop_back();
        });
}

std::set<std::string> reachable(Pieces& pieces, const std::string& start, std::set<std::string> Piece::*edges) {
    std::set<std::string> seen;
    for (std::vector pending{start}; !pending.empty();) {
        const Piece& piece = pieces[pending.back()];
        pending.pop_back();
        std::ranges::copy_if(piece.*edges, std::back_inserter(pending),
                             [&](const auto& name) { return seen.insert(name).second; });
    }
    return seen;
}

} // namespace

const std::vector<std::string>& requirement_names() {
    static const std::vector<std::string> names = {"recursion", "loop",  "while",    "until",     "for",
                                                   "if",        "match", "function", "procedure", "structure"};
    return names;
}

std::set<std::string> requirements_met(const Program& program) {
    Pieces pieces;
    for (const Program* file : with_imports(program))
        collect(*file->root, pieces);
    std::set<std::string> met = pieces[""].constructs;
    for (const auto& name : reachable(pieces, "", &Piece::mentions)) {
        met.insert(pieces[name].constructs.begin(), pieces[name].constructs.end());
        if (!met.contains("recursion") && reachable(pieces, name, &Piece::calls).contains(name))
            met.insert("recursion");
    }
    return met;
}

} // namespace koine
