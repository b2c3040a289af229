// Calls, in the cases that the fast paths leave: library functions, methods, overloads, and calls from C++.
#include "runtime/vm/access.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

/// A call from the library back into the program does use the C++ stack.
constexpr int most_callbacks = 1000;

[[noreturn]] void fail_depth(size_t limit) {
    raise_limit(Message("limit.call_depth").with("limit", static_cast<int64_t>(limit)), Message("hint.call_depth"));
}

} // namespace

const Function* Vm::function_of(const Frame& frame) {
    return frame.base[-1].is(Type::closure) ? frame.base[-1].as<Closure>().function : nullptr;
}

Value* Vm::top() const {
    const Function* function = function_of(*frame_);
    return frame_->base + (function ? function->frame_size : frame_->base[-1].integer);
}

void Vm::push_frame(const Instruction* entry, Value* base, size_t size) {
    if (frame_ == last_frame_) fail_depth(guards_.call_depth);
    reserve_stack(base, size);
    *++frame_ = {entry, base};
}

void Vm::reserve_stack(Value* from, size_t size) {
    if (size > static_cast<size_t>(stack_end_ - from)) fail_depth(depth());
    use_stack_up_to(from + size);
}

const Instruction* Vm::begin_call(const Instruction& instruction, Value* callee, size_t argument_count) {
    if (const Value overload = hook(*callee, Hook::call); overload.is_set()) *callee = overload;
    if (callee->is(Type::closure)) {
        const Function& function = *callee->as<Closure>().function;
        const auto arity = static_cast<size_t>(function.arity);
        if (argument_count > arity || (argument_count < arity && !function.is_structure)) {
            const bool is_direct = function_of(*frame_) != nullptr || function.name.empty();
            fail_argument_count(is_direct ? typed_name(origin()) : function.name, function.is_structure ? 0 : arity,
                                arity, argument_count);
        }
        push_frame(function.entry, callee + 1, function.frame_size);
        std::fill(callee + 1 + argument_count, callee + 1 + arity, Value());
        return function.entry;
    }

    Value& result = at_offset(frame_->base, instruction.c);
    if (callee->is(Type::native)) {
        result = callee->native->call(*this, {callee + 1, argument_count});
    } else if (callee->is(Type::bound_method)) {
        const Native& method = *callee->as<BoundMethod>().method;
        *callee = callee->as<BoundMethod>().receiver;
        result = method.call(*this, {callee, argument_count + 1});
    } else {
        const bool may_be_product = callee->is_number() && argument_count == 1;
        raise(error_kind::not_callable, Message("run.not_callable"), {{"value", *callee}},
              may_be_product ? std::optional(Message("hint.multiply")) : std::nullopt);
    }
    return &instruction + 1;
}

const Instruction* Vm::invoke(const Instruction& instruction, Value* base) {
    Site& site = code_.sites[instruction.b];
    Value* window = &at_offset(base, instruction.a);
    const Value* attribute = find_attribute(*window, site);
    const Value receiver = *window;
    Closure* shared =
        !attribute && receiver.is(Type::record) ? receiver.as<Record>().shape->find_method(site.name) : nullptr;
    if (!attribute && !shared) {
        at_offset(base, instruction.c) =
            find_method(*this, *window, site).call(*this, {window, site.argument_count + 1});
        return &instruction + 1;
    }
    // The compiler leaves a spare register at the top of the frame for a receiver that is called where it is.
    if (instruction.flag) window = top() - 1;
    *window = shared ? *shared : *attribute;
    const Instruction* entry = begin_call(instruction, window, site.argument_count);
    if (!shared) return entry;
    window[1 + site.argument_count] = receiver;
    site.sharing_shape = receiver.as<Record>().shape;
    site.shared_method = shared;
    return site.shared_entry = entry + 1;
}

Value Vm::call(const Value& callee, std::span<const Value> arguments) {
    if (callbacks_ == most_callbacks) fail_depth(most_callbacks);
    const std::array<Instruction, 2> code = {
        {{.opcode = Opcode::call, .b = static_cast<int32_t>(arguments.size())}, {.opcode = Opcode::halt}}};
    Value* base = top() + 1;
    Frame* caller = frame_;
    push_frame(code.data(), base, arguments.size() + 1);
    base[-1] = Value::of_size(arguments.size() + 1);
    base[0] = callee;
    std::ranges::copy(arguments, base + 1);

    ++callbacks_;
    try {
        interpret_catching();
    } catch (...) {
        --callbacks_;
        frame_ = caller;
        throw;
    }
    --callbacks_;
    frame_ = caller;
    return base[0];
}

} // namespace koine
