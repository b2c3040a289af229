// Calls. Those of the library that an instruction can do, such as an operator called by its name, become that.
#include "runtime/compile/function_compiler.hpp"

#include "runtime/library/kinds.hpp"
#include "runtime/library/library.hpp"
#include <algorithm>

namespace koine {
namespace {

/// The types of first argument that a call of the library would only give back, as bits.
int types_given_back(const std::string& id, const std::vector<Node*>& arguments) {
    if (id == "to_text" && arguments.size() == 1) return type_bit(Type::text);
    // From none up to the lists, there is nothing to copy.
    if (id == "copy" && arguments.size() == 1) return type_bit(Type::lazy_array) - type_bit(Type::none);
    if (id == "as_decimal" && arguments.size() == 1) return type_bit(Type::decimal);
    const auto is_text = [](const Node* each) { return each->kind == Kind::text; };
    if (id != "as_type" || arguments.size() < 2 || arguments.size() > 3 ||
        !std::all_of(arguments.begin() + 1, arguments.end(), is_text))
        return 0;
    const std::string& kind = arguments[1]->text();
    if (kind == "integer" || kind == "plain_integer" || kind == "exact_integer") return type_bit(Type::integer);
    if (kind == "number" || kind == "integral") return type_bit(Type::integer) | type_bit(Type::decimal);
    return kind == "boolean" ? type_bit(Type::boolean) : kind == "text" ? type_bit(Type::text) : 0;
}

} // namespace

std::string_view library_called(const Node& node) {
    if (node.kind == Kind::library_call) return node.text();
    const Node* callee = node.kind == Kind::call ? node.find(Role::callee) : nullptr;
    return callee && callee->kind == Kind::name && callee->binding()->candidates.empty() ? callee->binding()->library
                                                                                         : std::string_view();
}

std::optional<FunctionCompiler::NamedOperation> FunctionCompiler::operation_called(const Node& node) const {
    if ((node.kind != Kind::call && node.kind != Kind::library_call) || node.parts.size() < 2 || !optimises())
        return std::nullopt;
    const auto arguments = node.all(Role::argument);
    if (const Node* callee = node.find(Role::callee); callee && callee->kind == Kind::attribute) {
        const bool compares = callee->text() == "equal" || callee->text() == "not_equal";
        if (!compares || arguments.size() != 1 || unit_.may_be_attribute((*callee)[Role::name].text()))
            return std::nullopt;
        return NamedOperation{*find_operation(callee->text()), Operands::mixed, callee->find(Role::object),
                              arguments.front()};
    }
    if (const auto update = update_named_by(node))
        return NamedOperation{*update, Operands::sequences, arguments[0], arguments[1], true};
    const auto operation = find_operation(library_called(node));
    auto rule = arguments.size() == 2 ? std::optional(Operands::mixed) : std::nullopt;
    if (arguments.size() == 3 && arguments.back()->kind == Kind::text) rule = find_operands(arguments.back()->text());
    if (!operation || !rule || is_logical(*operation) || is_unary(*operation)) return std::nullopt;
    return NamedOperation{*operation, *rule, arguments[0], arguments[1]};
}

void FunctionCompiler::operate_by_name(const Node& node, const NamedOperation& named, Reg to) {
    if (is_comparison(named.operation)) {
        Label holds;
        branch(node, true, holds, Operands::mixed);
        return load_outcome(node, to, holds, true);
    }
    const Reg left = operand(*named.left, Effects::of(*named.right));
    set_to_read_ = named.right;
    Instruction& instruction = arithmetic(node, named.operation, to, left, *named.right);
    instruction.operands = named.rule;
    instruction.flag = named.is_update;
}

void FunctionCompiler::call(const Node& node, Reg to) {
    if (const auto named = operation_called(node)) return operate_by_name(node, *named, to);
    if (node.kind == Kind::library_call) return call_library(node, node.text(), node.all(Role::argument), to);
    if (call_sibling(node, to)) return;
    const Node& callee = node[Role::callee];
    if (callee.kind == Kind::attribute) return call_method(node, to);
    const auto arguments = node.all(Role::argument);
    if (!library_called(node).empty()) return call_library(node, callee.binding()->library, arguments, to);
    const Reg function = out_.allocate();
    expression(callee, function);
    window(arguments);
    out_.emit(node, Opcode::call, function, static_cast<int>(arguments.size()), to);
}

int FunctionCompiler::native_site(const std::string& id, size_t argument_count) {
    return native_site(library().functions().at(id), id, argument_count);
}

int FunctionCompiler::native_site(const Native& native, const std::string& id, size_t argument_count) {
    const auto [entry, is_new] = unit_.native_sites.try_emplace({&native, argument_count});
    if (is_new) {
        entry->second = site(id, {}, argument_count);
        unit_.code.sites[entry->second].native = &native;
    }
    return entry->second;
}

void FunctionCompiler::call_library(const Node& node, const std::string& id, const std::vector<Node*>& arguments,
                                    Reg to) {
    const Node* row =
        optimises() && arguments.size() == 1 && arguments.front()->kind == Kind::list ? arguments.front() : nullptr;
    if (row && (id == "Array" || id == "DynamicArray")) return list(*row, to, id == "Array");
    if (row && id == "Tuple") {
        if (const auto fixed = fixed_items(*row)) return load(node, to, *fixed);
        out_.emit(node, Opcode::new_tuple, to, window(row->all(Role::item)), static_cast<int>(row->parts.size()));
        return;
    }
    if ((row && !row->parts.empty() && (id == "smallest_by" || id == "largest_by")) ||
        (optimises() && arguments.size() > 1 && (id == "minimum" || id == "maximum")))
        return call_extreme(node, id, row, to);

    if (optimises() && (call_by_shortcut(node, id, arguments, to) ||
                        (arguments.size() == 1 && call_on_holder_itself(node, id, *arguments.front(), to))))
        return;
    if (Label holds; optimises() && branch_on_kind(node, true, holds)) return load_outcome(node, to, holds, true);

    if (const auto passing = optimises() ? types_given_back(id, arguments) : 0)
        return (passing & type_bit(Type::integer)) != 0 && small_integer(*arguments.front())
                   ? expression(*arguments.front(), to)
                   : call_unless_of_type(node, id, arguments, passing, to);
    const bool searches_row =
        id == "is_in" && arguments.size() == 2 && arguments.back()->kind == Kind::list && !copies_lists();
    const Reg first = arguments.size() == 1 ? operand(*arguments.front())
                                            : window(searches_row ? std::vector{arguments.front()} : arguments);
    if (searches_row) only_read(*arguments.back(), out_.allocate());

    if (optimises() && id == "length" && arguments.size() == 1) out_.emit(node, Opcode::try_size, to, first);
    out_.emit(node, Opcode::call_native, first, native_site(id, arguments.size()), to);
}

void FunctionCompiler::call_unless_of_type(const Node& node, const std::string& id, const std::vector<Node*>& arguments,
                                           int types, Reg to) {
    const Reg value = operand(*arguments.front());
    const bool is_alone = arguments.size() == 1;
    out_.emit(node, Opcode::try_keep, to, value, types).flag = !is_alone;
    const Reg first = is_alone ? value : out_.allocate(3);
    if (!is_alone) {
        out_.emit(node, Opcode::move, first, value);
        expression(*arguments[1], first + 1);
        expression(*arguments.back(), first + 2);
    }
    out_.emit(node, Opcode::call_native, first, native_site(id, arguments.size()), to);
}

/// Of the arguments, or of the items of a list that is made only if they are not plain numbers.
void FunctionCompiler::call_extreme(const Node& node, const std::string& id, const Node* list, Reg to) {
    const auto rivals = list ? list->all(Role::item) : node.all(Role::argument);
    const Reg first = window(rivals);
    const auto count = static_cast<int>(rivals.size());
    Instruction& attempt = out_.emit(node, Opcode::try_extreme, to, first, count);
    attempt.operation = id == "minimum" || id == "smallest_by" ? Operation::less : Operation::greater;
    attempt.flag = list != nullptr;
    if (list) out_.emit(*list, Opcode::new_list, first, first, count);
    out_.emit(node, Opcode::call_native, first, native_site(id, list ? 1 : count), to);
}

void FunctionCompiler::call_method(const Node& node, Reg to) {
    const Node& callee = node[Role::callee];
    const Node& object = callee[Role::object];
    const auto arguments = node.all(Role::argument);
    const int use = site(callee[Role::name].text(), callee.text(), arguments.size());
    const Method* method = unit_.code.sites[use].method;
    const bool must_own = copies_lists() && method && method->changes_list;
    if (method && arguments.empty() && !must_own) {
        const Reg receiver = operand(object);
        if (callee.text() == "size" && optimises()) out_.emit(node, Opcode::try_size, to, receiver);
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
    } else if (callee.text() == "push" && arguments.size() == 1 && optimises()) {
        const Reg slot = out_.allocate();
        const Reg stack = operand(object, Effects::of(*arguments.front()));
        const Reg item = operand(*arguments.front());
        out_.emit(node, Opcode::try_push, item, stack, to);
        out_.emit(node, Opcode::move, receiver, stack);
        out_.emit(node, Opcode::move, slot, item);
    } else {
        expression(object, receiver);
        if (method && copies_lists())
            for (const Node* argument : arguments)
                hold_during(Effects::of(*argument), object, receiver);
        window(arguments);
    }
    out_.emit(node, Opcode::invoke, receiver, use, to);
}

} // namespace koine
