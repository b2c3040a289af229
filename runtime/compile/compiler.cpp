#include "runtime/compile/function_compiler.hpp"
#include "runtime/library/library.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/reciprocal.hpp"
#include "runtime/values/text.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The variable or attribute whose list a node may change in place, if there is one.
const Node* changed_holder(const Node& node) {
    if (node.kind == Kind::call && node[Role::callee].kind == Kind::attribute && !node[Role::callee].text().empty())
        return &indexed_root(node[Role::callee][Role::object]);
    if (node.kind != Kind::assign && node.kind != Kind::input) return nullptr;
    const Node& target = node[Role::target];
    const bool appends = node.operation == Operation::add ||
                         (node.kind == Kind::assign && node[Role::value].operation == Operation::add);
    return target.kind == Kind::index || appends ? &indexed_root(target) : nullptr;
}

template <class Predicate>
bool changes_any(const Node& code, Predicate wanted) {
    bool found = false;
    walk(code, [&](const Node& node) {
        const Node* holder = changed_holder(node);
        found |= holder && wanted(*holder);
        return !found;
    });
    return found;
}

template <class Predicate>
bool may_be(const Node& name, Predicate wanted) {
    return std::ranges::any_of(name.binding()->candidates,
                               [&](const Candidate& each) { return wanted(*each.variable); });
}

// A function has to hold on to its arguments only if one of them could be changed while it runs.
bool changes_parameters(const Node& function) {
    return changes_any(function, [](const Node& holder) {
        return holder.binding() && may_be(holder, [](const Variable& each) { return each.is_parameter; });
    });
}

bool changes_outer_lists(const Program& program) {
    return !program.imports.empty() || changes_any(*program.root, [](const Node& holder) {
        return !holder.binding() ||
               may_be(holder, [](const Variable& each) { return each.written_elsewhere || each.is_self; });
    });
}

void survey(Unit& unit, const Program& program) {
    unit.is_alone = program.imports.empty() && unit.code.programs.size() == 1 && unit.code.globals.empty();
    bool has_instances = false;
    program.nodes.for_each([&](const Node& node) {
        has_instances |= node.kind == Kind::instance;
        if (const Node* label = node.kind == Kind::attribute ? node.find(Role::name) : nullptr)
            unit.labels.insert(label->text());
        const Node* named = node.kind == Kind::assign ? node.find(Role::target) : &node;
        if (named && (named->kind == Kind::field || (named != &node && named->kind == Kind::attribute)))
            unit.attributes.insert((*named)[Role::name].text());
    });
    unit.changes_outer_lists |= !unit.is_alone || !unit.options.optimises;
    for (const Variable& variable : program.variables)
        if (has_instances) unit.attributes.insert(variable.name);
}

} // namespace

const Function& compile(std::shared_ptr<const Program> program, Code& code, Heap& heap, const CompileOptions& options) {
    const Program& main = *code.programs.emplace_back(std::move(program));
    Unit unit{code,
              heap,
              options,
              main.semantics,
              main.root->scope(),
              main.semantics.lists_are_copied && changes_outer_lists(main)};
    survey(unit, main);
    return code.functions[FunctionCompiler(unit, main, nullptr, *main.root, {}).compile()];
}

FunctionCompiler::FunctionCompiler(Unit& unit, const Program& program, FunctionCompiler* enclosing, const Node& node,
                                   std::string name)
    : unit_(unit), program_(program), enclosing_(enclosing), node_(node),
      index_(static_cast<int>(unit.code.functions.size())), function_(unit.code.functions.emplace_back()),
      out_(function_) {
    function_.name = std::move(name);
    function_.node = &node;
    function_.is_structure = node.kind == Kind::structure;
    function_.arity = static_cast<int>(node.all(function_.is_structure ? Role::item : Role::parameter).size());
}

int FunctionCompiler::compile() {
    out_.allocate(function_.arity);
    if (function_.is_structure)
        structure();
    else if (class_)
        member_of_class();
    else
        body();
    out_.shorten_returns();
    function_.entry = function_.code.data();
    function_.is_supplied = node_.written.supplied;
    unit_.code.largest_frame = std::max(unit_.code.largest_frame, function_.frame_size);
    return index_;
}

void FunctionCompiler::body() {
    if (copies_lists() && function_.arity > 0 && (unit_.changes_outer_lists || changes_parameters(node_))) {
        borrowed_ = out_.allocate(function_.arity);
        out_.emit(node_, Opcode::borrow, *borrowed_, Reg{0}, function_.arity);
    }
    const size_t first_local = open_scope(node_);
    if (enclosing_) observe(node_);
    if (enclosing_ && unit_.options.counts_rounds && !unit_.options.counts_steps) out_.emit(node_, Opcode::step);
    statements(enclosing_ ? node_[Role::body] : node_, {});
    const Reg result = out_.allocate();
    if (is_module())
        instance(node_, result);
    else if (!makes_object())
        load(node_, result, Value::none());
    leave(node_, result);
    close_scope(node_, first_local);
}

/// A structure is the function that makes its values. The arguments that a call leaves out arrive unset.
void FunctionCompiler::structure() {
    open_scope(node_);
    Label complete;
    if (function_.arity > 0) out_.jump(node_, complete, Opcode::jump_if_set, Reg{function_.arity - 1});
    std::vector<std::string> names;
    for (const Node* field : node_.all(Role::item)) {
        const Reg slot{static_cast<int>(names.size())};
        names.push_back((*field)[Role::name].text());
        Label given;
        out_.jump(*field, given, Opcode::jump_if_set, slot);
        new_value(*field, slot);
        out_.place(given);
    }
    out_.place(complete);

    const Reg result = out_.allocate();
    out_.emit(node_, Opcode::new_record, result, Reg{0}, shape(function_.name, names)).flag = copies_lists();
    leave(node_, result);
}

void FunctionCompiler::leave(const Node& origin, Reg value) {
    if (borrowed_) out_.emit(origin, Opcode::release, *borrowed_, {}, function_.arity);
    out_.emit(origin, Opcode::return_value, makes_object() ? self_register() : value);
}

void FunctionCompiler::print_unless_none(const Node& origin, Reg value) {
    Label done;
    Instruction& skip = out_.jump(origin, done, Opcode::jump_if_equal_constant, value, constant(Value::none()));
    skip.flag = true;
    skip.operation = Operation::equal;
    out_.emit(origin, Opcode::call_native, value, native_site("print", 1), out_.allocate());
    out_.place(done);
}

void FunctionCompiler::closure(const Node& callable, Reg to, const std::string& name) {
    const auto maker = compile_class(callable, name);
    out_.emit(callable, Opcode::new_closure, to,
              maker ? *maker : FunctionCompiler(unit_, program_, this, callable, name).compile());
}

/// A module is a function that runs the file and returns its variables as an instance.
void FunctionCompiler::import(const Node& node) {
    const Node& name = node[Role::target];
    const auto& import = program_.imports.at(name.text());
    if (const auto* problem = std::get_if<Diagnostic>(&import)) {
        out_.emit(node, Opcode::fail_import, {}, static_cast<int>(unit_.code.failed_imports.size()));
        unit_.code.failed_imports.push_back(problem);
        return;
    }
    const Program& module = *std::get<0>(import);
    if (!unit_.modules.contains(&module)) {
        const int compiled = FunctionCompiler(unit_, module, nullptr, *module.root, name.text()).compile();
        unit_.modules[&module] = compiled;
    }
    const Reg value = out_.allocate();
    out_.emit(node, Opcode::new_closure, value, unit_.modules[&module]);
    out_.emit(node, Opcode::call, value, 0, value);
    write(name, *name.binding(), value);
}

std::optional<Value> FunctionCompiler::literal(const Node& node) {
    switch (node.kind) {
    case Kind::true_value: return Value::of_boolean(true);
    case Kind::false_value: return Value::of_boolean(false);
    case Kind::none_value: return Value::none();
    case Kind::text: return make_text(unit_.heap, node.text());
    case Kind::number:
        try {
            if (const auto number = parse_number(unit_.heap, node.text()))
                return snapped(*number, unit_.semantics.tolerance);
        } catch (RunError& too_long) {
            too_long.diagnostic.location = node.span();
            throw;
        }
        fail_program(node.span(), Message("run.decimal_overflow"));
    case Kind::unary:
        if (node.operation != Operation::negate || node[Role::value].kind != Kind::number) return std::nullopt;
        return negated(unit_.heap, *literal(node[Role::value]));
    default: return std::nullopt;
    }
}

std::optional<int32_t> FunctionCompiler::small_integer(const Node& node) {
    const auto value = node.kind == Kind::text ? std::nullopt : literal(node);
    if (!value || !value->is(Type::integer) || !std::in_range<int32_t>(value->integer)) return std::nullopt;
    return static_cast<int32_t>(value->integer);
}

Constant FunctionCompiler::constant(const Value& value) {
    auto& constants = unit_.code.constants;
    const std::string key = value.is(Type::text) ? value.as<Text>().utf8() : std::to_string(value.integer);
    const auto [entry, is_new] =
        unit_.constants.try_emplace({value.type, key}, Constant{static_cast<int>(constants.size())});
    if (is_new) constants.push_back(value);
    return entry->second;
}

/// The two constants after it are its reciprocal.
Constant FunctionCompiler::divisor(int64_t number) {
    auto& constants = unit_.code.constants;
    const auto [entry, is_new] = unit_.divisors.try_emplace(number, Constant{static_cast<int>(constants.size())});
    if (is_new) {
        const auto [factor, shift] = Reciprocal::of(number);
        for (const int64_t each : {number, static_cast<int64_t>(factor), int64_t{shift}})
            constants.push_back(Value::of_integer(each));
    }
    return entry->second;
}

int FunctionCompiler::site(const std::string& name, const std::string& method, size_t argument_count) {
    Site& site = unit_.code.sites.emplace_back();
    site.name = unit_.code.symbol(name);
    site.argument_count = static_cast<uint32_t>(argument_count);
    if (!method.empty()) site.method = &library().methods().at(method);
    return static_cast<int>(unit_.code.sites.size() - 1);
}

int FunctionCompiler::shape(std::string name, const std::vector<std::string>& fields, bool is_instance) {
    Shape& shape = *unit_.code.shapes.emplace_back(std::make_unique<Shape>());
    shape.name = std::move(name);
    shape.is_instance = is_instance;
    for (const auto& field : fields)
        shape.fields.push_back(unit_.code.symbol(field));
    return static_cast<int>(unit_.code.shapes.size() - 1);
}

} // namespace koine
