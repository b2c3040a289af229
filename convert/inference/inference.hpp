// Whole-program type inference. It goes over the tree until it learns nothing more; the order of statements counts
// only through `Evidence`. inference.cpp has statements and variables, inference_of_values.cpp the expressions, and
// inference_of_library.cpp what the library does.
#pragma once

#include "convert/inference/what_has_been_shown.hpp"
#include "convert/inference/which_values_meet.hpp"
#include "parser/tree/program.hpp"

namespace koine {

/// The tree has library calls as such, and no updates, inputs or `value_of`. A module's variables can be reached
/// from outside.
Knowledge infer(const Program& program, bool is_module, bool has_host, const Assumed& assumed = {});

struct Native;

class Inference {
public:
    Inference(const Program& program, bool is_module, bool has_host, const Assumed& assumed);
    Knowledge run();

private:
    using Values = std::vector<Abstract>;

    // inference.cpp
    void survey();
    Known summary(Abstract value, Known known);
    void mark_caught_errors();
    bool settle();
    Abstract visit(const Node& node, bool is_used = true);
    Abstract evaluate(const Node& node, bool is_used);
    Abstract block(const Node& node, bool is_used, const Abstract* collector = nullptr);
    Abstract choice(const Node& node, bool is_used);
    Abstract loop(const Node& node, bool is_used);
    Abstract assignment(const Node& node, bool is_used);
    Abstract callable(const Node& node);
    Abstract read(const Node& name);
    void write(const Node& name, Abstract value);
    void give_back(const Node& node);
    bool is_hook(const Variable& variable) const;
    void expose_variables(const Scope& scope);
    /// Visits a value that is about to be kept somewhere.
    Abstract stored(const Node& node);
    void note_kept(const Node& node, Abstract value, unsigned traits);
    void note_change(const Node& place);

    // inference_of_values.cpp
    Abstract expression(const Node& node, bool is_used);
    Values operands(const std::vector<Node*>& nodes);
    Abstract chain(const Node& top);
    Abstract operate(const Node& origin, Operation operation, Operands rule, Abstract left, Abstract right);
    TypeSet calculate(const Node& origin, Operation operation, TypeSet left, TypeSet right);
    Abstract unary(Operation operation, Abstract operand);
    Abstract index(const Node& node);
    Abstract attribute(const Node& node, Abstract object);
    Abstract call(const Node& node, bool is_used);
    Abstract apply(Abstract callee, const Values& arguments, bool is_used);
    Abstract fresh(const Node& origin, TypeSet types);
    Abstract items_of(Abstract holder);
    Abstract copy_items(const Node& origin, TypeSet types, Abstract from);

    // inference_of_library.cpp
    Abstract library_function(const Node& origin, const std::string& id, const Values& arguments);
    Abstract library_method(const Node& origin, const Node& attribute, Abstract receiver, Values arguments);
    Abstract library_result(const Node& origin, const Native& native, const Values& arguments);
    Abstract any_of_operands(const Values& arguments);
    Abstract new_holder(const Node& origin, const Gives& gives, const Values& arguments);
    Abstract ranking(const Node& origin, const Native& native, const Values& arguments);
    Abstract span(const Node& origin, const Values& arguments);
    Abstract lose(const Values& arguments);

    const Program& program_;
    bool is_open_; ///< Other files can reach this one's values.
    bool is_module_;
    bool has_host_;
    const Assumed& assumed_;
    Evidence evidence_;
    NodeSet foreseen_numbers_;
    Knowledge knowledge_;
    Shapes shapes_;
    NodeMap<Abstract> values_;
    NodeSet visited_;
    NodeMap<int> made_shapes_;
    VariableMap<Abstract> variables_;
    std::unordered_map<std::string, Abstract> attributes_;
    NodeSet last_uses_;     ///< Of a variable, which can then give its list away.
    NodeSet none_is_error_; ///< Indexes whose use fails on none.
    NodeSet written_;       ///< Indexes on the way to a place that is assigned.
    Abstract thrown_;
    const Node* function_ = nullptr;
    size_t changes_seen_ = 0;
    bool calls_change_lists_ = false; ///< Other than those that they are given.
};

} // namespace koine
