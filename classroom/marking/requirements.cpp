#include "classroom/marking/requirements.hpp"

#include "runtime/library/library.hpp"

#include <algorithm>

namespace koine {
namespace {

std::vector<std::string> names_for(const Node& node) {
    if (node.written.supplied) return {};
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

/// The code under one key. The top level, and functions without a name, count as called.
struct Piece {
    std::set<std::string> constructs, mentions, calls;
    std::vector<const Node*> parameters;
    bool is_function = false; ///< Else it is only another name for what it calls.
};

using Pieces = std::map<std::string, Piece>;

/// What a name or attribute may stand for. Names of the top level go by their spelling, which joins them across
/// imports; attributes do too, since it is not known whose they are.
std::vector<std::string> keys_of(const Node& node) {
    if (node.kind == Kind::label) return {"." + node.text()};
    if (node.kind == Kind::attribute) {
        const bool may_be_library = !node.text().empty() && node[Role::object].kind != Kind::self;
        return {(may_be_library ? "?." : ".") + node[Role::name].text()};
    }
    if (!is_variable(node.kind)) return {};
    std::vector<std::string> keys;
    for (const Candidate& each : node.binding() ? node.binding()->candidates : PairVector<Candidate>()) {
        const Scope* scope = each.variable->scope;
        keys.push_back(each.as_attribute        ? "." + node.text()
                       : scope && scope->parent ? node.text() + " " + std::to_string(each.variable->index)
                                                : node.text());
    }
    return keys.empty() ? std::vector{node.text()} : keys;
}

class Collector {
public:
    Pieces pieces;

    void collect(const Node& root, bool is_imported) {
        std::vector<std::string> open{""};
        traverse(
            root,
            [&](const Node& node, const Node& parent, Role role) {
                if (is_callable(node.kind)) open.push_back(define(node, parent, is_imported).value_or(open.back()));
                use(node, parent, role, open.back());
            },
            [&](const Node& node) {
                if (is_callable(node.kind)) open.pop_back();
            });
    }

    /// Handing a function to one that calls it is as good as calling it.
    void follow_arguments() {
        for (const auto& [caller, call] : calls_) {
            const auto arguments = call->all(Role::argument);
            for (size_t index = 0; index < arguments.size(); ++index)
                if (calls_argument(*call, index))
                    for (auto& key : keys_of(*arguments[index]))
                        pieces[caller].calls.insert(std::move(key));
        }
    }

private:
    std::optional<std::string> define(const Node& function, const Node& parent, bool is_imported) {
        const Node* name = function.kind != Kind::function
                               ? function.find(Role::target)
                               : parent.find(parent.kind == Kind::field ? Role::name : Role::target);
        if (!name || keys_of(*name).empty()) return std::nullopt;
        std::string key = keys_of(*name).front();
        if (key.starts_with('?')) key.erase(0, 1);
        pieces[key].is_function = true;
        for (const Node* parameter : function.all(Role::parameter))
            pieces[key].parameters.push_back(parameter);
        // A module's functions, and those inside a function that makes an instance, are reached as attributes too.
        if (!key.starts_with('.') && (is_imported || key != name->text())) link("." + name->text(), key);
        return key;
    }

    void link(const std::string& alias, const std::string& key) {
        pieces[alias].mentions.insert(key);
        pieces[alias].calls.insert(key);
    }

    void use(const Node& node, const Node& parent, Role role, const std::string& owner) {
        for (auto& name : names_for(node))
            pieces[owner].constructs.insert(std::move(name));
        if (node.kind == Kind::call || node.kind == Kind::library_call) calls_.emplace_back(owner, &node);
        if (role == Role::target || role == Role::parameter || node.kind == Kind::label) return;
        for (const auto& key : keys_of(node)) {
            pieces[owner].mentions.insert(key.starts_with('?') ? key.substr(1) : key);
            if (role == Role::callee) pieces[owner].calls.insert(key);
            if (role != Role::value || (parent.kind != Kind::assign && parent.kind != Kind::field)) continue;
            for (const auto& alias : keys_of(parent[parent.kind == Kind::field ? Role::name : Role::target]))
                link(alias, key);
        }
    }

    bool calls_argument(const Node& call, size_t index) {
        const Node* callee = call.kind == Kind::call ? call.find(Role::callee) : nullptr;
        const std::string id = !callee ? call.text() : callee->binding() ? callee->binding()->library : callee->text();
        if (callee && callee->kind == Kind::attribute && library().methods().contains(id))
            return std::ranges::any_of(library().methods().at(id).overloads,
                                       [](const Native* each) { return each->signature.does == Does::call_back; });
        if (library().functions().contains(id) &&
            (!callee || (callee->binding() && callee->binding()->candidates.empty())))
            return library().functions().at(id).signature.does == Does::call_back;
        return callee && std::ranges::any_of(keys_of(*callee), [&](const std::string& key) {
                   const Piece& function = pieces[key];
                   return index < function.parameters.size() &&
                          function.calls.contains(keys_of(*function.parameters[index]).front());
               });
    }

    std::vector<std::pair<std::string, const Node*>> calls_;
};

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
    Collector collector;
    for (const Program* file : with_imports(program))
        collector.collect(*file->root, file != &program);
    collector.follow_arguments();
    Pieces& pieces = collector.pieces;
    std::set<std::string> met = pieces[""].constructs;
    for (const auto& name : reachable(pieces, "", &Piece::mentions)) {
        met.insert(pieces[name].constructs.begin(), pieces[name].constructs.end());
        if (!met.contains("recursion") && pieces[name].is_function &&
            reachable(pieces, name, &Piece::calls).contains(name))
            met.insert("recursion");
    }
    return met;
}

} // namespace koine
