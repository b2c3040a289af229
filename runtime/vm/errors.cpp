// What happens to an error: it gets its place and call stack, and goes to the nearest handler. Entering a `try` costs
// nothing, since handlers are found by the address of the instruction that failed.
#include "runtime/values/literals.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/causes.hpp"
#include "runtime/vm/vm.hpp"

#include <utility>

namespace koine {

void Vm::interpret_catching() {
    const auto attempt = [&] {
        try {
            interpret();
        } catch (const std::bad_alloc&) {
            heap_.fail_exhausted();
        } catch (const std::length_error&) {
            heap_.fail_exhausted();
        } catch (const Failure& failure) {
            throw RunError(error_kind::file, failure.diagnostic);
        }
    };
    while (true) {
        try {
            return attempt();
        } catch (RunError& error) {
            locate(error);
            try {
                if (resume_at_handler(error)) continue;
            } catch (RunError& no_memory) {
                error = std::move(no_memory);
                locate(error);
            }
            add_call_stack(error.diagnostic);
            throw;
        }
    }
}

const Node& Vm::origin() const {
    const Frame* frame = frame_;
    while (frame != frames_.get() && (!function_of(*frame) || function_of(*frame)->is_supplied))
        --frame;
    const Function* function = function_of(*frame);
    return function ? *function->origins[frame->ip - function->entry] : *code_.programs.back()->root;
}

void Vm::locate(RunError& error) {
    Diagnostic& diagnostic = error.diagnostic;
    if (!diagnostic.location.file) {
        diagnostic.location = origin().span();
        add_cause(error, origin(), style_);
    }
    if (style_.shows_literals && !error.values.empty() && error.values.front().second.type <= Type::tuple &&
        !error.values.front().second.is_function()) {
        const Value& value = error.values.front().second;
        diagnostic.message.arguments.push_back({"literal", value.is(Type::text)
                                                               ? quoted_with_escapes(value.as<Text>().utf8(), '\'')
                                                               : abbreviated(value)});
    }
    for (const auto& [name, value] : std::exchange(error.values, {}))
        diagnostic.message.arguments.push_back(
            {name, Alternatives{
                       Message("term.typed").with("value", abbreviated(value)).with("type", type_name(value.type))}});
}

void Vm::add_call_stack(Diagnostic& diagnostic) const {
    if (!diagnostic.calls.empty()) return;
    const Function* callee = nullptr;
    for (const Frame* frame = frame_; frame != frames_.get(); --frame) {
        const Function* function = function_of(*frame);
        if (!function || function->is_supplied) continue;
        const Node& call = *function->origins[frame->ip - function->entry];
        if (callee && !call.written.implicit) diagnostic.calls.push_back({callee->name, call.span()});
        callee = function;
    }
}

bool Vm::resume_at_handler(const RunError& error) {
    if (error.diagnostic.blame != Blame::program || error.is_final) return false;
    for (Frame* frame = frame_; function_of(*frame); --frame) {
        const Function& function = *function_of(*frame);
        const auto position = static_cast<size_t>(frame->ip - function.entry);
        for (const Function::Handler& handler : function.handlers) {
            if (position < handler.begin || position >= handler.end ||
                (!handler.kind.empty() && handler.kind != error.kind))
                continue;
            frame_ = frame;
            frame->ip = function.entry + handler.target;
            frame->base[handler.caught] =
                error.thrown.is_set() ? error.thrown : make_fault(heap_, error.kind, error.diagnostic);
            if (heap_.wants_collection()) collect_garbage();
            return true;
        }
    }
    return false;
}

/// Unwinding the C++ stack takes microseconds, and a handler that is in reach needs none of it.
const Instruction* Vm::go_to_handler(RunError error) {
    if (!resume_at_handler(error)) throw RunError(std::move(error));
    return frame_->ip;
}

const Instruction* Vm::fail_with(RunError error) {
    locate(error);
    return go_to_handler(std::move(error));
}

const Instruction* Vm::throw_value(const Value& value) {
    RunError error =
        value.is(Type::fault)
            ? RunError(value.as<Fault>().kind, value.as<Fault>().diagnostic)
            : RunError(
                  {},
                  {Message("run.thrown").with("value", value.is(Type::text) ? display(value) : abbreviated(value))});
    error.thrown = value;
    return go_to_handler(std::move(error));
}

void Vm::note_typed_word(std::string word) {
    constexpr size_t most_remembered = 100;
    if (typed_words_.size() < most_remembered) typed_words_.insert(std::move(word));
}

void Vm::note_text_beside_number(const Text& text) {
    if (typed_words_.empty() || origin().kind != Kind::binary) return;
    const Node& node = origin();
    if (node[Role::left].kind != Kind::number && node[Role::right].kind != Kind::number) return;
    constexpr size_t longest_word = 40;
    if (text.length <= longest_word && typed_words_.erase(text.utf8()) > 0)
        warnings_.push_back(
            {Message("warning.typed_word").with("text", text.utf8()), node.span(), Message("hint.type_digits")});
}

void Vm::check_interruption() {
    if (interruption_ == Interruption::by_user) raise_limit(Message("limit.interrupted"));
    if (interruption_ == Interruption::timeout) raise_limit(Message("limit.timeout"), Message("hint.endless_loop"));
}

void Vm::check_interrupted_wait() {
    if (interruption_ == Interruption::timeout) raise_limit(Message("limit.timeout"), Message("hint.was_waiting"));
    check_interruption();
}

void Vm::fail_steps() const {
    raise_limit(Message("limit.steps").with("limit", static_cast<int64_t>(guards_.steps.value_or(0))),
                Message("hint.endless_loop"));
}

} // namespace koine
