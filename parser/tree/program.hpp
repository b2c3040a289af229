// A parsed and resolved file: all that the runtime is given. Nothing here tells which dialect was typed.
#pragma once

#include "parser/source/reading_guard.hpp"
#include "parser/tree/binding.hpp"
#include "parser/tree/node_store.hpp"

#include <array>
#include <deque>
#include <list>
#include <map>

namespace koine {

/// What an instance can take over by having a function of the right name.
enum class Hook : uint8_t {
    add,
    subtract,
    multiply,
    divide,
    modulo,
    power,
    less,
    greater,
    display,
    call,
    iterate,
    index,
    display_inside,
    size
};

/// The few meanings that belong to a whole run and not to a node.
struct Semantics {
    double tolerance = 0; ///< A decimal this close to an integer becomes that integer.
    bool lists_are_copied = false;
    std::vector<std::pair<std::string, Hook>> hooks;
};

struct Program {
    SourcePointer source;
    Node* root = nullptr; ///< A block.
    Semantics semantics;

    /// By name. An import that could not be loaded is an error only when the run reaches it.
    std::map<std::string, std::variant<std::shared_ptr<const Program>, Diagnostic>> imports;

    std::vector<Comment> remarks; ///< Texts that stood alone as statements.

    NodeStore nodes;
    std::deque<Scope> scopes;
    std::deque<Variable> variables;
    std::deque<Binding> bindings;
    std::list<Message> hints;

    Node& make(Kind kind, Span span) { return nodes.make(kind, span); }

    /// Names and numbers come again and again, and mostly soon. Remembering only recent ones keeps this in the cache.
    const SharedText& shared(std::string_view text) {
        SharedText& recent = recent_texts_[std::hash<std::string_view>()(text) % recent_texts_.size()];
        return recent == text ? recent : recent = text;
    }

    Variable& make_variable(SharedText name, Scope* scope) {
        return variables.emplace_back(Variable{std::move(name), scope, static_cast<uint32_t>(variables.size())});
    }

private:
    std::array<SharedText, 509> recent_texts_;
};

/// The program, then each file that it imports, directly or not, once.
std::vector<const Program*> with_imports(const Program& program);

/// The message for a name that stands for nothing, both before and during a run.
Diagnostic unknown_name(const Node& name, const Binding& binding);

} // namespace koine
