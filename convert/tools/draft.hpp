// The tree on its way from one language to another, with what is known about it and the means to build on it.
#pragma once

#include "convert/inference/tree_queries.hpp"
#include "convert/inference/what_a_value_may_be.hpp"
#include "convert/inference/what_flows_where.hpp"
#include "convert/tools/fresh_names.hpp"
#include "parser/print/spelling.hpp"

#include <functional>
#include <utility>

namespace koine {

/// What earlier attempts have shown about names.
struct Caution {
    std::map<std::string, int> splits; ///< Variables of this name are told apart: 1 by depth, 2 each from each.
    NameSet avoided;                   ///< Renamed throughout.
    int keywords = 0;                  ///< Rename names that are keywords: 1 those that start a form, 2 all.

    bool operator==(const Caution&) const = default;
};

using Nodes = std::vector<Node*>;

class Draft {
public:
    Draft(Program& program, const Language& source, const Language& target, const ConversionOptions& options,
          Caution caution, NameSet words);

    Program& program;
    const Language& source;
    const Language& target;
    const Rules& rules; ///< The target's.
    const ConversionOptions& options;
    const Caution caution;
    const Spelling spelling;
    FreshNames names;

    KnownSizes sizes; ///< Until the types are inferred.
    Knowledge knowledge;
    std::optional<Flows> flows;
    NameSet needed_names;                               ///< Those that the target's own spellings of the library use.
    std::unordered_set<const Node*> used_early;         ///< Definitions.
    std::unordered_set<const Node*> updates;            ///< Assignments to write as `x += v` if the target can.
    std::unordered_set<const Node*> supplied_instances; ///< Functions whose instance the target returns by itself.
    std::unordered_set<const Variable*> temporaries;
    std::unordered_set<const Variable*> counters;                ///< Temporaries that count through a list.
    std::unordered_set<const Variable*> definitions, structures; ///< From `follow_rules` on.
    std::map<std::string, std::string> original_names;           ///< By the name in the result.
    std::unordered_set<const Variable*> searched;                ///< Among the several that a name may stand for.
    bool had_local_declarations = false;
    bool has_instances = false, has_valued_statements = false; ///< Most programs have neither, and are not searched.
    const Variable* entry = nullptr;
    Conventions conventions; ///< The source's.
    Header header;           ///< The settings that the result needs.
    Span against_rules;      ///< What made the header switch the target's own rules off.
    std::vector<Diagnostic> notes, refusals;

    // The target

    /// Whether it has a form of its own for a construct or a library function, and likes to use it.
    bool prefers(std::string_view form) const;
    bool has_function(std::string_view id) const;
    bool has_method(std::string_view id) const;
    bool has_operator(Operation operation) const;
    bool copies_lists() const { return header.lists_are_copied.value_or(rules.semantics.lists_are_copied); }
    int first_index() const { return header.conventions.first_index.value_or(rules.meaning.first_index); }
    /// It has no extensions, and all that it lacks must be rewritten.
    bool is_closed() const { return target.dialect().manual.is_closed; }
    void refuse(const Node& node);
    /// Whether a natural conversion may take it for granted. If so, the notes say that it has.
    bool assumes(const char* message, const Node& where);

    // Knowledge

    Known& known(const Node& node) { return knowledge.nodes[&node]; }
    TypeSet types(const Node& node) { return known(node).types; }
    /// With those of all that it may hold.
    TypeSet deep_types(const Node& node) { return types(node) | (is(node, may_be::simple) ? 0 : known(node).inside); }
    bool is_never_negative(const Node& node) { return known(node).is_never_negative || is(node, may_be::natural); }
    bool is(const Node& node, TypeSet allowed) { return within(types(node), allowed); }
    /// The statements whose value is wanted.
    NodeSet valued_statements() const;
    /// All nodes of functions whose variables become attributes, where a temporary would become one too.
    NodeSet instance_code() const;

    // Building. `origin` gives the new node its place in the source.

    Node& make(Kind kind, const Node& origin, Parts parts = {}, TypeSet types = may_be::anything);
    Node& number(const Node& origin, int64_t value);
    Node& text(const Node& origin, std::string content);
    Node& boolean(const Node& origin, bool value);
    Node& none(const Node& origin) { return make(Kind::none_value, origin, {}, may_be::none); }
    Node& list(const Node& origin, const Nodes& items);
    Node& name(const Node& origin, Variable& variable, TypeSet types);
    Node& binary(Operation operation, Node& left, Node& right, TypeSet types = may_be::boolean);
    Node& negation(Node& condition);
    /// `value + amount`, folded into a constant that the value already has.
    Node& plus(Node& value, int64_t amount);
    Node& library(const Node& origin, std::string id, const Nodes& arguments, TypeSet types);
    /// A call that is to stand in the place of `original`, and of which the same is known.
    Node& library_for(const Node& original, std::string id, const Nodes& arguments);
    Node& method(Node& receiver, std::string id, const Nodes& arguments, TypeSet types);
    Node& assign(Node& target, Node& value);
    Node& block(const Nodes& statements);
    Node& if_then(Node& condition, const Nodes& statements);
    Node& otherwise(const Node& origin, const Nodes& statements);
    Node& copy(const Node& expression);
    /// A construct that only the target's parser and printer know.
    Node& shorthand(std::string construct, const Node& origin, Parts parts = {});
    /// A name that is bound to nothing.
    Node& word(const Node& origin, std::string text, Kind kind = Kind::name);
    /// `purpose` is a message that gives its name. Its function is the one in which it is first used.
    Variable& temporary(std::string_view purpose);
    Scope& scope_of(Node& callable);
};

/// Replaces nodes, parts before their parents. `replace` returns the node to put in the place, which may be the same.
void replace_nodes(Node& root, const std::function<Node*(Node& node, Node& parent, Role role)>& replace);

/// Replaces each statement, inner ones first, with those that `expand` appends.
void replace_statements(Node& root, const std::function<void(Node& statement, Nodes& out)>& expand);
/// The same for one block alone.
void replace_items(Node& block, const std::function<void(Node& statement, Nodes& out)>& expand);

void set_items(Node& block, const Nodes& statements);
void prepend_item(Node& block, Node& statement);
void set_part(Node& node, Role role, Node* part);
/// Makes the variables of the blocks in `code` belong to `function`.
void move_variables(Draft& draft, Node& code, const Node* from, Node& function);
/// The `if` itself and its clauses, or the clauses of a `match`.
Nodes arms_of(Node& choice);
bool has_otherwise(const Node& choice);
bool has_comments(const Node& root);
/// Those before a block's first statement.
std::vector<Comment> opening_comments(const Node& block);

} // namespace koine
