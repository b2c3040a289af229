// What the steps of lowering share: the declared types, what each name is in each routine, and the means to build.
#pragma once

#include "parser/lower/linear_form.hpp"
#include "parser/lower/lower.hpp"
#include "parser/lower/members.hpp"
#include "parser/tree/side_table.hpp"

#include <set>
#include <unordered_map>
#include <utility>

namespace koine {

using Nodes = std::vector<Node*>;

/// A variable, constant or routine.
struct Named {
    const DeclaredType* type = &unknown_type;
    bool is_declared = false;
    bool is_inferred = false; ///< The type is that of a value which it is given.
    bool is_parameter = false, is_constant = false;
    bool by_reference = false;
    bool is_written = false; ///< As a whole, apart from its declaration.
    bool is_written_elsewhere = false;
    bool is_boxed = false;
    SharedText key = {}; ///< The parameter that says where in the box the value is, if that is not always 0.
    ThinVector<Node*> creations = {}; ///< The assignments that its declarations have become.
    std::optional<int64_t> value = {};
    Node* routine = nullptr;
};

/// The top level or a callable.
struct Routine {
    Node* node = nullptr;
    Routine* outer = nullptr;
    std::map<std::string, Named> names = {};
    std::vector<std::string> parameters = {};
    Named result = {};
    std::set<std::string> globals = {}; ///< By a declaration.

    Node* body() const { return outer ? node->find(Role::body) : node; }
};

class Lowering {
public:
    Lowering(Program& program, const Vocabulary& vocabulary, const Elaboration& how, TreeBuilder& build);

    Program& program;
    const Vocabulary& vocabulary;
    const Dialect& dialect;
    const Elaboration& how;
    TreeBuilder& build;
    const Rules rules;         ///< As the program's first line has left them.
    const bool shares_scratch; ///< Whether values that are never needed together may have one name.
    std::vector<Diagnostic> mistakes;

    std::set<const Node*> classes; ///< The functions that they have become.
    std::map<std::string, std::vector<std::string>> enumerations;
    Members members;
    bool has_overloads = false; ///< Of operators, by a class.
    NodeSet creations;          ///< Of all names.
    NodeSet streams;            ///< Lists that the dialect would make only item by item, as they are asked for.
    std::set<std::string> function_names; ///< Of all that a script defines.
    std::set<std::string> uncalled_names; ///< Those that a script does more with than call.
    bool catches_errors = false;          ///< Anywhere in a script.
    /// The built-ins that a loop can stand for, but for those whose names the program may give a meaning of its own.
    std::vector<const Builtin*> looping_builtins;

    int first_index() const { return rules.meaning.first_index; }
    void mistake(const Node& where, Message message, std::optional<Message> hint = {});

    /// For what the dialect's original has and Koine lacks.
    void unsupported(const Node& where);

    // Names and types
    Routine& top() { return routine_of(*program.root); }
    Routine& routine_of(Node& node, Routine* outer = nullptr);
    Named* find(const std::string& name, Routine& from) const;
    Named* find(const Node& name, Routine& from) const {
        return name.kind == Kind::name ? find(name.text(), from) : nullptr;
    }
    /// The routine of the program's own that a call goes to, if that is known.
    Routine* callee_of(const Node& call, Routine& from);
    const DeclaredType& keep(DeclaredType type) { return *types_.insert(std::move(type)).first; }
    const DeclaredType& type_of(const Node& value, Routine& from);
    /// The dialect's built-ins of this name, whatever their case.
    std::span<const Builtin* const> builtins_like(std::string_view name) const;
    bool has_builtin(std::string_view name) const;
    /// The built-in that a node uses, if the program has nothing of its own by that name.
    const Builtin* builtin_of(const Node& node, Routine& from);
    /// The library function that a node calls, or empty.
    std::string library_of(const Node& node, Routine& from);

    /// Whether working the node out, apart from its parts, runs none of the program's code and changes nothing.
    bool is_plain(const Node& node) const;

    // Walking
    using Visit = std::function<void(Node& node, Node& parent, Role role, Routine& routine)>;
    /// Parents first.
    void each_node(const Visit& visit);
    /// Parts first. `replace` returns the node to put in the place.
    void replace_nodes(const std::function<Node&(Node& node, Node& parent, Role role, Routine& routine)>& replace);
    /// Inner ones first. `expand` appends what is to stand in the place.
    void replace_statements(const std::function<void(Node& statement, Nodes& out, Routine& routine)>& expand);

    // Building. These count as supplied; `origin` gives them their place in the source.
    Node& make(Kind kind, const Node& origin, Parts parts = {}, std::string_view text = {});
    Node& name(const Node& origin, std::string_view text) { return make(Kind::name, origin, {}, text); }
    Node& text(const Node& origin, std::string_view content) { return make(Kind::text, origin, {}, content); }
    Node& number(const Node& origin, int64_t value);
    Node& list(const Node& origin, const Nodes& items);
    Node& block(const Node& origin, const Nodes& statements);
    Node& binary(Operation operation, Node& left, Node& right);
    Node& sum(const Node& origin, const LinearForm& form);
    Node& item(Node& holder, Node& position);
    Node& call(const Node& origin, Node& callee, const Nodes& arguments);
    Node& library(const Node& origin, std::string_view id, const Nodes& arguments = {});
    Node& method(Node& receiver, const std::string& id, const Nodes& arguments = {});
    Node& assign(Node& target, Node& value);
    Node& declaration(Kind kind, const Node& origin, const std::vector<std::string>& names);
    /// For a node that has left the tree. Conversion looks at those it has parsed even then, so there they stay.
    void discard(Node& node) {
        if (how.is_only_run) build.discard(node);
    }
    /// A name that traces leave out. `purpose` is the message that words it.
    Node& temporary(const Node& origin, const std::string& purpose);
    /// A temporary that is needed only while the node or statement that is being replaced runs. Others may have its
    /// name, and its copies can be told from theirs by their span.
    Node& scratch(const Node& origin, const std::string& purpose);

private:
    /// Of two nodes that lie equally deep in a routine, neither runs while the other does.
    struct ScratchSlot {
        const Routine* routine = nullptr;
        size_t depth = 0;
        size_t number = 0;

        auto operator<=>(const ScratchSlot&) const = default;
    };

    const DeclaredType& plain(DeclaredType::Base base);
    const DeclaredType& type_of_operation(const Node& top, Routine& from);

    std::deque<Routine> routines_;
    /// Grouped by their nodes' indexes, so that a walk finds them in the order of memory.
    std::vector<std::vector<std::pair<const Node*, Routine*>>> routines_by_index_;
    std::set<DeclaredType> types_;
    std::map<DeclaredType::Base, DeclaredType> plain_types_; ///< Quicker to find than those in `types_`.
    /// By their folded names. A dialect may have hundreds, so those with one initial are entered when it is asked for.
    mutable std::unordered_map<std::string, std::vector<const Builtin*>> builtins_;
    mutable std::array<bool, 256> has_indexed_{};
    std::optional<std::set<std::string>> attributes_; ///< Of the program's own.
    ScratchSlot next_slot_;
    std::map<ScratchSlot, SharedText> scratch_names_; ///< Of one walk.
};

bool is_construct(const Node& node, std::string_view name);
/// Whether a node gives its target a value.
bool assigns(const Node& node);
void drop_parts(Node& node, Role role);
void prepend(Node& block, Node& statement);
/// As if one after the other, so that the last comes first.
void prepend_each(Node& block, const Nodes& statements);
bool fits(const Builtin& builtin, const Node& use);
/// In the order of the built-in's parameters, which `use` must fit. Null stands for all that are passed by any name.
Nodes arguments_for(const Builtin& builtin, const Node& use);

// The steps, in their order.
void unify_case(Lowering& lowering);
void lower_classes(Lowering& lowering);
void lower_declarations(Lowering& lowering);
/// After the shorthands. Finds the undeclared names, what a name alone calls, and what a variable has before its first
/// value.
void settle_names(Lowering& lowering);
void infer_types(Lowering& lowering);
void lower_loops_and_choices(Lowering& lowering);
void apply_types(Lowering& lowering);
void lower_references(Lowering& lowering);
void expand_builtins(Lowering& lowering);

} // namespace koine
