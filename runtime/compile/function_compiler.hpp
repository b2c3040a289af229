// Compiles one function. Its methods are split by subject: compiler.cpp (functions and tables), variables.cpp,
// expressions.cpp, calls.cpp, spared_lists.cpp, conditions.cpp, assignments.cpp, statements.cpp, loops.cpp and
// classes.cpp.
//
// One rule keeps registers right: an expression writes its destination only as its last act, so the destination may
// be a variable that the expression also reads.
#pragma once

#include "runtime/compile/class_plan.hpp"
#include "runtime/compile/compiler.hpp"
#include "runtime/compile/emitter.hpp"

#include <unordered_map>

namespace koine {

/// What the functions of one program, and of those it imports, share.
struct Unit {
    Code& code;
    Heap& heap;
    const CompileOptions& options;
    const Semantics& semantics;
    const Scope* top_level;
    bool changes_outer_lists;                   ///< Some call may change a list that its caller can see.
    bool is_alone = false;                      ///< No other program, and no host, can give it objects.
    std::set<std::string_view> attributes = {}; ///< The names that an object may have.
    std::set<std::string_view> labels = {};     ///< Those that the program asks objects for.
    std::unordered_map<const Variable*, Reg> registers = {};
    std::map<std::pair<Type, std::string>, Constant> constants = {};
    std::map<int64_t, Constant> divisors = {};
    std::map<std::pair<const Native*, size_t>, int> native_sites = {}; ///< By the number of arguments too.
    std::map<const Program*, int> modules = {};

    bool may_be_attribute(std::string_view name) const { return !is_alone || attributes.contains(name); }
};

/// What evaluating an expression might do to variables.
struct Effects {
    bool calls = false;
    bool assigns = false;
    uint64_t edited = 0; ///< The variables whose lists it changes by a method, as bits that several may share.

    static Effects of(const Node& node);
    Effects operator|(const Effects& other) const {
        return {calls || other.calls, assigns || other.assigns, edited | other.edited};
    }
    bool may_change(const Node& earlier) const;
    bool may_edit(const Node& earlier) const;
};

/// How a node takes its conditions, as `jump_if` is told.
inline Operands truth_rule(const Node& owner) {
    if (owner.meaning.boolean_only) return Operands::same_type;
    return owner.meaning.operands == Operands::sequences ? Operands::sequences : Operands::mixed;
}

/// The id of the library function that a node surely calls, or empty.
std::string_view library_called(const Node& node);

/// The variable that a name surely stands for, or null.
const Variable* only_variable(const Node& name);

class FunctionCompiler {
public:
    FunctionCompiler(Unit& unit, const Program& program, FunctionCompiler* enclosing, const Node& node,
                     std::string name);

    /// Returns the function's index in the code.
    int compile();

private:
    using Result = std::optional<Reg>;
    using Temporaries = Emitter::Temporaries;

    struct Loop {
        Label next_pass;
        Label exit;
    };

    struct Count {
        Reg counter;
        Reg end; ///< The step is in the next register.
        bool has_step;
    };
    struct NamedOperation {
        Operation operation;
        Operands rule;
        const Node *left, *right;
        bool is_update = false;
    };

    struct SharedClass {
        ClassPlan plan;
        int shape;
        std::map<const Variable*, Constant> closures = {};
    };

    // compiler.cpp
    void body();
    void structure();
    void leave(const Node& origin, Reg value);
    void print_unless_none(const Node& origin, Reg value);
    void closure(const Node& callable, Reg to, const std::string& name);
    void import(const Node& node);
    std::optional<Value> literal(const Node& node);
    std::optional<int32_t> small_integer(const Node& node);
    Constant constant(const Value& value);
    Constant divisor(int64_t number);
    void load(const Node& origin, Reg to, const Value& value) {
        out_.emit(origin, Opcode::load_constant, to, constant(value));
    }
    int site(const std::string& name, const std::string& method = {}, size_t argument_count = 0);
    int shape(std::string name, const std::vector<std::string>& fields, bool is_instance = false);
    bool is_module() const { return !enclosing_ && node_.scope() != unit_.top_level; }
    bool optimises() const { return unit_.options.optimises; }
    bool copies_lists() const { return unit_.semantics.lists_are_copied; }

    // variables.cpp
    size_t open_scope(const Node& owner);
    void close_scope(const Node& owner, size_t first_local);
    bool is_global(const Variable& variable) const { return variable.scope == unit_.top_level; }
    Result register_of(const Variable& variable) const;
    Result register_of(const Binding& binding) const;
    int capture_index(const Variable& variable);
    void load_variable(const Node& origin, const Variable& variable, Reg to, bool must_be_set);
    void store_variable(const Node& origin, const Variable& variable, Reg from);
    Reg read(const Node& name, const Binding& binding, const Variable* about_to_change = nullptr);
    void read_into(const Node& name, const Binding& binding, Reg to);
    void write(const Node& name, const Binding& binding, Reg from);
    void instance(const Node& origin, Reg to);

    // expressions.cpp
    void expression(const Node& node, Reg to);
    Reg operand(const Node& node, Effects later = {});
    Reg window(const std::vector<Node*>& nodes);
    void stored_value(const Node& node, Reg to);
    bool is_at_risk(const Node& earlier, Effects later) const;
    void hold_during(Effects later, const Node& node, Reg value);
    void share_if_aliased(const Node& node, Reg value);
    void binary_chain(const Node& top, Reg to);
    Instruction& operate(const Node& origin, Operation operation, Opcode opcode, Reg to, Reg left, Operand right);
    Instruction& arithmetic(const Node& origin, Operation operation, Reg to, Reg left, const Node& right);
    void unary(const Node& node, Reg to);

    void list(const Node& node, Reg to, bool grows);
    std::optional<Value> fixed_items(const Node& list);
    std::optional<Value> fixed_value(const Node& node);
    void only_read(const Node& holder, Reg to);
    void object(const Node& node, Reg to);
    void slice(const Node& node, Reg to);
    void index_instruction(const Node& index, Opcode opcode, Reg value, Reg object, Operand key);

    // calls.cpp
    std::optional<NamedOperation> operation_called(const Node& node) const;
    void call(const Node& node, Reg to);
    int native_site(const std::string& id, size_t argument_count);
    int native_site(const Native& native, const std::string& id, size_t argument_count);
    void operate_by_name(const Node& node, const NamedOperation& named, Reg to);
    void call_library(const Node& node, const std::string& id, const std::vector<Node*>& arguments, Reg to);
    void call_unless_of_type(const Node& node, const std::string& id, const std::vector<Node*>& arguments, int types,
                             Reg to);
    void call_extreme(const Node& node, const std::string& id, const Node* list, Reg to);
    void call_method(const Node& node, Reg to);

    // spared_lists.cpp. Those that give a truth write nothing if it is false.
    bool call_by_shortcut(const Node& node, const std::string& id, std::vector<Node*> arguments, Reg to);
    bool call_on_holder_itself(const Node& node, const std::string& id, const Node& argument, Reg to);
    bool branch_on_kind(const Node& node, bool when, Label& target);
    void holder_to_go_through(const Node& collection, Reg to);
    bool go_through_rows(const Node& node, Loop& loop, Result collector);
    bool count_backwards(const Node& collection, Reg items, Loop& loop);
    bool makes_list(const Node& node) const;
    void list_unless_of_type(const Node& call, Reg value, int types);
    void invoke_bare(const Node& call, Reg receiver);

    // conditions.cpp
    void test(const Node& owner, bool when, Label& target);
    void branch(const Node& node, bool when, Label& target, Operands truth, int depth = 0);
    void branch_on(const Node& origin, Reg value, bool when, Label& target, Operands truth);
    Instruction& compare(const Node& origin, Operation operation, Reg left, const Node& right, bool when,
                         Label& target);
    void logical_step(const Node& node, Reg to, Reg left);
    void load_outcome(const Node& origin, Reg to, Label& target, bool at_target);

    // assignments.cpp
    void assignment(const Node& node, Result result);
    void unpack(const Node& node);
    void new_value(const Node& node, Reg to);
    Reg assign_variable(const Node& node);
    Reg assign_part(const Node& node);
    std::vector<Reg> keys_of(const Node& place, Effects later, Result& root);
    Reg walk_to_change(const Node& place, std::span<const Reg> keys, Result root);
    Reg receiver_to_change(const Node& place);

    // statements.cpp
    void statement(const Node& node, Result result);
    void statement_itself(const Node& node, Result result);
    void block(const Node& node, Result result, Result collector = {});
    void statements(const Node& block, Result result, Result collector = {});
    void define(const Node& definition);
    void choice(const Node& node, Result result);
    void attempt(const Node& node, Result result);
    void observe(const Node& node);

    // classes.cpp
    /// Returns the index of the function that makes the objects, if the callable is a class that can share its methods.
    std::optional<int> compile_class(const Node& callable, const std::string& name);
    void member_of_class();
    /// False unless it is a call of a method by its bare name.
    bool call_sibling(const Node& call, Reg to);
    bool makes_object() const { return class_ && !function_.is_shared_method; }
    Reg self_register() const { return {function_.arity}; }
    bool is_class_object(const Variable& variable) const { return class_ && &variable == class_->plan.self; }

    // loops.cpp
    void loop(const Node& node, Result result);
    void preload_literals(const Node& loop);
    std::optional<Count> prepare_count(const Node& loop, const Node& counter, const Node& end, const Node* step);
    void try_count(const Node& loop, const Count& count, bool includes_end, Label& top, Label& exit);
    void conditional_loop(const Node& node, Loop& loop, Result collector);
    void counted_loop(const Node& node, Loop& loop, Result collector);
    void test_counter(const Node& node, bool when, Label& target);
    void for_each(const Node& node, Loop& loop, Result collector);
    void loop_body(const Node& node, Loop& loop, Result collector);

    Unit& unit_;
    const Program& program_;
    FunctionCompiler* enclosing_;
    const Node& node_;
    int index_;
    Function& function_;
    Emitter out_;
    std::vector<const Variable*> captured_;
    std::vector<Loop*> loops_;
    Result borrowed_;
    Reg unpacked_;                       ///< The items of the latest `unpack`.
    const SharedClass* class_ = nullptr; ///< If this is one of its methods, or makes its objects.
    std::map<const Node*, Reg> ready_;   ///< Expressions that were worked out before the loop.
    const Node* set_to_read_ = nullptr;  ///< An operand that need not be a set of its own.
    const Node* held_back_ = nullptr;    ///< The last statement of a loop's body, if the loop compiles it itself.
};

} // namespace koine
