// Classes whose objects share their methods (class_plan.hpp). The object is in the register after the parameters.
#include "runtime/compile/function_compiler.hpp"

#include <algorithm>

namespace koine {

std::optional<int> FunctionCompiler::compile_class(const Node& callable, const std::string& name) {
    if (!optimises() || unit_.options.is_observed || unit_.options.counts_steps || copies_lists() || !unit_.is_alone)
        return std::nullopt;
    auto plan = plan_class(callable, unit_.top_level, unit_.labels);
    if (!plan) return std::nullopt;
    SharedClass type{std::move(*plan), shape({}, {}, true)};
    Shape& made = *unit_.code.shapes[type.shape];
    for (const Node* each : type.plan.creation->all(Role::argument))
        if (each->kind == Kind::text) made.classes.push_back(each->text());

    // Methods call each other, so all exist before any is compiled.
    std::deque<FunctionCompiler> methods;
    for (const Node* definition : type.plan.definitions) {
        const Node& target = (*definition)[Role::target];
        FunctionCompiler& method = methods.emplace_back(unit_, program_, this, *definition, target.text());
        method.class_ = &type;
        method.function_.is_shared_method = true;
        type.closures[only_variable(target)] = constant(unit_.heap.make<Closure>(method.function_, 0));
    }
    for (const auto& [attribute, method] : type.plan.methods)
        made.methods.emplace_back(unit_.code.symbol(attribute),
                                  &unit_.code.constants[type.closures.at(method).index].as<Closure>());
    std::ranges::for_each(methods, &FunctionCompiler::compile);

    FunctionCompiler maker(unit_, program_, this, type.plan.constructor ? *type.plan.constructor : callable, name);
    maker.class_ = &type;
    return maker.compile();
}

void FunctionCompiler::member_of_class() {
    const Reg self = out_.allocate();
    if (function_.is_shared_method) {
        out_.emit(node_, Opcode::load_self, self).flag = true;
        return body();
    }
    if (unit_.options.counts_rounds && !class_->plan.constructor) out_.emit(node_, Opcode::step);
    out_.emit(*class_->plan.creation, Opcode::new_record, self, self, class_->shape);
    for (const Node* each : class_->plan.preparation)
        statement(*each, {});
    if (class_->plan.constructor)
        body();
    else
        leave(node_, self);
}

bool FunctionCompiler::call_sibling(const Node& call, Reg to) {
    const Variable* method = only_variable(call[Role::callee]);
    if (!class_ || !class_->closures.contains(method)) return false;
    const Reg function = out_.allocate();
    out_.emit(call, Opcode::load_constant, function, class_->closures.at(method));
    const auto arguments = call.all(Role::argument);
    window(arguments);
    out_.move(call, out_.allocate(), self_register());
    out_.emit(call, Opcode::call, function, static_cast<int>(arguments.size()), to);
    return true;
}

} // namespace koine
