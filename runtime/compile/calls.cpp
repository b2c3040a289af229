// Calls. Those of the library that an instruction can do, such as an operator called by its name, become that.
#include "runtime/compile/function_compiler.hpp"

#include "runtime/library/library.hpp"

namespace koine {

std::string_view library_called(const Node& node) {
    if (node.kind == Kind::library_call) return node.text;
    const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::name && callee->binding->candidates.empty() ? callee->binding->library
                                                                                       : std::string_view();
}

std::optional<FunctionCompiler::NamedOperation> FunctionCompiler::operation_called(const Node& node) const {
    if (node.kind != Kind::call || node.parts.size() < 2 || !optimises()) return std::nullopt;
    const Node& callee = node[Role::callee];
    const auto arguments = node.all(Role::argument);
    if (callee.kind == Kind::attribute) {
        const bool compares = callee.text == "equal" || callee.text == "not_equal";
        if (!compares || arguments.size() != 1 || unit_.may_be_attribute(callee[Role::name].text)) return std::nullopt;
        return NamedOperation{*find_operation(callee.text), Operands::mixed, callee.find(Role::object),
                              arguments.front()};
    }
    const auto operation = find_operation(library_called(node));
    auto rule = arguments.size() == 2 ? std::optional(Operands::mixed) : std::nullopt;
    if (arguments.size() == 3 && arguments.back()->kind == Kind::text) rule = find_operands(arguments.back()->text);
    if (!operation || !rule || is_logical(*operation) || is_unary(*operation)) return std::nullopt;
    return NamedOperation{*operation, *rule, arguments[0], arguments[1]};
}

void FunctionCompiler::call(const Node& node, Reg to) {
    const Node& callee = node[Role::callee];
    const auto named = operation_called(node);
    if (named && is_comparison(named->operation)) {
        Label holds;
        branch(node, true, holds, Operands::mixed);
        return load_outcome(node, to, holds, true);
    }
    if (named) {
        arithmetic(node, named->operation, to, operand(*named->left, Effects::of(*named->right)), *named->right)
            .operands = named->rule;
        return;
    }
    if (callee.kind == Kind::attribute) return call_method(node, to);
    const auto arguments = node.all(Role::argument);
    if (!library_called(node).empty()) return call_library(node, callee.binding->library, arguments, to);
    const Reg function = out_.allocate();
    expression(callee, function);
    window(arguments);
    out_.emit(node, Opcode::call, function, static_cast<int>(arguments.size()), to);
}

int FunctionCompiler::native_site(const std::string& id, size_t argument_count) {
    const int use = site(id, {}, argument_count);
    unit_.code.sites[use].native = &library().functions().at(id);
    return use;
}

void FunctionCompiler::call_library(const Node& node, const std::string& id, const std::vector<Node*>& arguments,
                                    Reg to) {
    if (optimises() && (id == "Array" || id == "DynamicArray") && arguments.size() == 1 &&
        arguments.front()->kind == Kind::list)
        return list(*arguments.front(), to, id == "Array");
    const Reg first = arguments.size() == 1 ? operand(*arguments.front()) : window(arguments);
    if (optimises() && id == "length" && arguments.size() == 1) out_.emit(node, Opcode::try_size, to, first);
    out_.emit(node, Opcode::call_native, first, native_site(id, arguments.size()), to);
}

void FunctionCompiler::call_method(const Node& node, Reg to) {
    const Node& callee = node[Role::callee];
    const Node& object = callee[Role::object];
    const auto arguments = node.all(Role::argument);
    const int use = site(callee[Role::name].text, callee.text, arguments.size());
    const Method* method = unit_.code.sites[use].method;
    const bool must_own = copies_lists() && method && method->changes_list;
    if (method && arguments.empty() && !must_own) {
        const Reg receiver = operand(object);
        if (callee.text == "size" && optimises()) out_.emit(node, Opcode::try_size, to, receiver);
        out_.emit(node, Opcode::invoke, receiver, use, to).flag = true;
        return;
    }
    const Reg receiver = out_.allocate();
    if (must_own) {
        // An argument may be the list itself, so they come first.
        window(arguments);
        for (size_t index = 0; index < arguments.size(); ++index)
            share_if_aliased(*arguments[index], receiver + static_cast<int>(index + 1));
        out_.move(object, receiver, receiver_to_change(object));
    } else if (callee.text == "push" && arguments.size() == 1 && optimises()) {
        const Reg slot = out_.allocate();
        const Reg stack = operand(object, Effects::of(*arguments.front()));
        const Reg item = operand(*arguments.front());
        out_.emit(node, Opcode::try_push, item, stack, to);
        out_.emit(node, Opcode::move, receiver, stack);
        out_.emit(node, Opcode::move, slot, item);
    } else {
        expression(object, receiver);
        window(arguments);
    }
    out_.emit(node, Opcode::invoke, receiver, use, to);
}

} // namespace koine
