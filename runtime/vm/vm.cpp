#include "runtime/vm/vm.hpp"

#include "runtime/compile/compiler.hpp"
#include "runtime/values/display.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"

#include <algorithm>
#include <cstdlib>

namespace koine {
namespace {

/// Room for the deepest recursion at this many registers a call. The system supplies only the pages that get used.
constexpr size_t registers_per_call = 80;
constexpr size_t least_stack = size_t{1} << 16;
constexpr size_t most_stack = size_t{1} << 26;

/// So many items of library work count as one step.
constexpr size_t items_per_step = 100;

} // namespace

void Vm::FreeMemory::operator()(void* memory) const {
    std::free(memory);
}

Vm::Vm(Host& host, Style style, const Guards& guards)
    : host_(host), style_(std::move(style)), guards_(guards), heap_(guards.memory), input_(host, style_) {
    size_t registers =
        std::clamp(std::max(guards.call_depth * registers_per_call, guards.memory / 128), least_stack, most_stack);
    for (; !stack_ && registers > 0; registers /= stack_ ? 1 : 2)
        stack_.reset(static_cast<Value*>(std::malloc(registers * sizeof(Value))));
    // The first frame is the one that C++ calls the top level from.
    frames_.reset(static_cast<Frame*>(std::calloc(guards.call_depth + 2, sizeof(Frame))));
    if (!stack_ || !frames_) throw std::bad_alloc();
    stack_end_ = stack_.get() + registers;
    globals_ = used_stack_end_ = stack_.get() + 2;
    last_frame_ = frames_.get() + guards.call_depth + 1;
    cleared_stack_end_ = stack_.get();
    use_stack_up_to(globals_);
}

/// The stack is cleared as it grows. A browser would otherwise have to touch all of it.
void Vm::use_stack_up_to(Value* end) {
    constexpr ptrdiff_t lead = 2048;
    used_stack_end_ = std::max(used_stack_end_, end);
    if (cleared_stack_end_ - end >= lead) return;
    Value* const cleared = end + std::min(2 * lead, stack_end_ - end);
    if (cleared > cleared_stack_end_)
        cleared_stack_end_ = std::uninitialized_fill_n(cleared_stack_end_, cleared - cleared_stack_end_, Value());
}

Vm::~Vm() = default;

Value Vm::run(std::shared_ptr<const Program> program) {
    semantics_ = program->semantics;
    hooks_.clear();
    for (const auto& [name, hook] : semantics_.hooks)
        hooks_.emplace_back(code_.symbol(name), hook);
    steps_left_ = 0;
    steps_held_back_ = guards_.steps.value_or(UINT64_MAX);
    std::fill(globals_ + code_.globals.size(), std::max(used_stack_end_, globals_ + code_.globals.size()), Value());

    const std::array<Instruction, 2> start = {{{.opcode = Opcode::call}, {.opcode = Opcode::halt}}};
    frame_ = frames_.get();
    *frame_ = {start.data(), globals_ - 1};
    frame_->base[-1] = Value::of_integer(1);
    try {
        const CompileOptions options{guards_.steps || watch_, guards_.steps && guards_.counts_every_step,
                                     !observers_.empty(), prints_results_, optimises_};
        frame_->base[0] = heap_.make<Closure>(compile(std::move(program), code_, heap_, options), 0);
        interpret_catching();
    } catch (const EndOfRun&) {
        return Value::none();
    } catch (RunError& error) {
        forget_interruption();
        if (style_.names_error_kinds && !error.kind.empty() && !error.diagnostic.message.id.starts_with("run.raised"))
            error.diagnostic.note = Message("hint.error_kind").with("kind", error.kind);
        throw Failure(std::move(error.diagnostic));
    }
    return frames_->base[0];
}

void Vm::interrupt(Interruption reason) noexcept {
    interruption_ = reason;
    if (const Handler exit = interrupted_handler_)
        for (auto& handler : dispatch_)
            handler.store(exit, std::memory_order_relaxed);
}

void Vm::work(size_t items) {
    check_interruption();
    if (const uint64_t steps = items / items_per_step; steps <= steps_left_)
        steps_left_ -= steps;
    else
        take_steps_held_back(steps);
}

void Vm::take_steps_held_back(uint64_t steps) {
    constexpr uint64_t steps_between_watches = 20'000;
    const uint64_t allowed = steps_left_ + steps_held_back_;
    if (steps > allowed) fail_steps();
    steps_left_ = watch_ ? std::min(allowed - steps, steps_between_watches) : allowed - steps;
    steps_held_back_ = allowed - steps - steps_left_;
    if (watch_) watch_();
    check_interruption();
}

void Vm::collect_garbage() {
    // What is left above the top would dangle by the time a later call covers it.
    std::fill(top(), used_stack_end_, Value());
    if (used_stack_end_ > top() + code_.largest_frame) used_stack_end_ = top() + code_.largest_frame;
    std::for_each(stack_.get(), top(), [&](const Value& value) { heap_.mark(value); });
    for (const Value& constant : code_.constants)
        heap_.mark(constant);
    heap_.collect();
}

Scene& Vm::scene(size_t growth) {
    constexpr size_t share_of_memory = 16;
    Scene& scene = host_.scene();
    if ((scene.bytes += growth) > guards_.memory / share_of_memory)
        raise_limit(Message("limit.picture"), Message("hint.endless_loop"));
    return scene;
}

std::mt19937_64& Vm::random() {
    if (!random_) random_ = std::make_unique<std::mt19937_64>(host_.random_seed());
    return *random_;
}

Value Vm::hook(const Value& value, Hook hook) {
    if (!value.is(Type::record) || !value.as<Record>().shape->is_instance) return {};
    for (const auto& [name, meaning] : hooks_)
        if (const Value function = meaning == hook ? member_of(heap_, value.as<Record>(), name) : Value();
            function.is_function())
            return function;
    return {};
}

void Vm::display(const Value& value, std::string& text, bool is_quoted) {
    if (value.is_integer() || (value.is_number() && !style_.most_decimals && !style_.shows_literals))
        return append_number(text, value);
    const auto substitute = [this](Record& record, bool is_inside) {
        Value function = hook(record, is_inside ? Hook::display_inside : Hook::display);
        if (!function.is_set() && !(is_inside && style_.shows_literals))
            function = hook(record, is_inside ? Hook::display : Hook::display_inside);
        return function.is_set() ? call(function, {}) : Value();
    };
    const size_t before = text.size();
    Displayer displayer(heap_, style_, text, substitute);
    is_quoted ? displayer.show_quoted(value) : displayer.show(value);
    work(text.size() - before);
}

std::string Vm::display(const Value& value) {
    std::string text;
    display(value, text);
    return text;
}

Text& Vm::as_text(const Value& value) {
    if (value.is(Type::integer)) return make_digits(heap_, value.integer);
    return value.is(Type::text) ? value.as<Text>() : make_text(heap_, display(value));
}

std::string Vm::abbreviated(const Value& value, size_t bytes) {
    std::string text;
    Displayer displayer(heap_, style_, text);
    displayer.abbreviate_to(bytes);
    displayer.show_quoted(value);
    return text;
}

void Vm::forget_interruption() {
    interruption_ = Interruption::none;
    interrupted_handler_ = nullptr;
}

std::vector<std::string> Vm::global_names() const {
    std::vector<std::string> names;
    for (const auto& [name, index] : code_.globals)
        if (globals_[index].is_set()) names.push_back(name);
    return names;
}

Value& Vm::global(const std::string& name) {
    const auto [entry, is_new] = code_.globals.try_emplace(name, code_.globals.size());
    use_stack_up_to(globals_ + code_.globals.size());
    if (is_new) globals_[entry->second] = Value();
    return globals_[entry->second];
}

const Shape& Vm::shape(const std::vector<std::string>& fields) {
    Shape& shape = *code_.shapes.emplace_back(std::make_unique<Shape>());
    shape.is_fixed = true;
    for (const auto& field : fields)
        shape.fields.push_back(symbol(field));
    return shape;
}

const std::string& Vm::function_name(size_t depth) const {
    static const std::string of_the_library;
    const Function* function = function_of(frames_.get()[depth + 1]);
    return function ? function->name : of_the_library;
}

std::vector<NamedValue> Vm::variables(size_t depth) const {
    std::vector<NamedValue> found;
    const Frame& frame = frames_.get()[depth + 1];
    const Function* function = function_of(frame);
    if (!function) return found;
    const auto position = static_cast<size_t>(frame.ip - function->entry);
    for (const Function::Local& local : function->locals) {
        if (position < local.begin || position >= local.end || local.variable->is_self || local.variable->is_supplied)
            continue;
        Value value = through_cell(frame.base[local.index]);
        if (local.variable->is_box && value.is_array()) {
            const Function::Local* next = &local == &function->locals.back() ? nullptr : &local + 1;
            const bool has_key = next && next->variable->is_parameter && next->variable->is_supplied;
            const auto key = has_key ? whole_number(through_cell(frame.base[next->index])).value_or(0) : 0;
            const auto& items = value.as<List>().items;
            if (static_cast<size_t>(key) < items.size()) value = items[key];
        }
        if (value.is_set()) found.push_back({local.variable, value});
    }
    return found;
}

} // namespace koine
