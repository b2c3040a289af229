// The virtual machine. Calls of the program's functions use the VM's own stack, which never moves, so deep recursion
// costs no C++ stack and the top-level variables, at its bottom, have fixed addresses.
#pragma once

#include "parser/tree/style.hpp"
#include "runtime/host/host.hpp"
#include "runtime/library/library.hpp"
#include "runtime/values/error.hpp"
#include "runtime/vm/bytecode.hpp"
#include "runtime/vm/file_in_use.hpp"
#include "runtime/vm/handler_numbers.hpp"
#include "runtime/vm/input_reader.hpp"

#include <atomic>
#include <functional>
#include <random>

namespace koine {

struct Guards {
    std::optional<uint64_t> steps;
    size_t memory = size_t{1} << 30;
    size_t call_depth = 200'000;
    bool counts_every_step = true; ///< Else only the rounds of loops and the calls count as steps, which is quicker.
};

enum class Interruption : uint8_t { none, by_user, timeout };

class Vm;
struct Text;

/// Follows a run. The code for this is compiled only if there is an observer.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// `node` is a simple statement that is done, a jump about to be made, a function just entered, a loop that has
    /// set its variable, or a condition, which then has an `outcome`.
    virtual void observe(Vm& vm, const Node& node, std::optional<bool> outcome) = 0;
    /// The running function is about to give this.
    virtual void observe_result(Vm& /*vm*/, const Value& /*result*/) {}
};

struct NamedValue {
    const Variable* variable;
    Value value;
};

class Vm {
public:
    Vm(Host& host, Style style, const Guards& guards = {});
    ~Vm();
    Vm(const Vm&) = delete;
    Vm& operator=(const Vm&) = delete;

    /// Has an observer follow the runs that start during its life.
    class Observation {
    public:
        Observation(Vm& vm, Observer& observer) : vm_(vm) { vm.observers_.push_back(&observer); }
        ~Observation() { vm_.observers_.pop_back(); }
        Observation(const Observation&) = delete;
        Observation& operator=(const Observation&) = delete;

    private:
        Vm& vm_;
    };

    /// Returns what the program's top level returns, or throws a Failure. Top-level variables stay for the next run.
    Value run(std::shared_ptr<const Program> program);

    /// Whether a run prints what it returns, unless that is none. It does by default.
    void print_results(bool wanted) { prints_results_ = wanted; }
    /// Turns off every optimisation and every fast path that has a general one, so that tests can compare the two.
    void take_no_shortcuts() { optimises_ = false; }
    /// Safe to call from a signal handler or another thread.
    void interrupt(Interruption reason) noexcept;
    /// For where there is neither: `watch` is called every few milliseconds of a run, and may call `interrupt`.
    void call_now_and_then(std::function<void()> watch) { watch_ = std::move(watch); }

    // Between runs.
    /// What has shown in running, each once.
    std::vector<Diagnostic> take_warnings() { return std::exchange(warnings_, {}); }
    void forget_interruption();
    /// After a wait for input, which Ctrl-C or the timeout may have cut short.
    void check_interrupted_wait();
    std::vector<std::string> global_names() const;
    /// A top-level variable, which is made if need be.
    Value& global(const std::string& name);
    /// A shape for records that the host makes.
    const Shape& shape(const std::vector<std::string>& fields);

    // For observers.
    /// The calls in progress; the top level is 0.
    size_t depth() const { return frame_ - frames_.get() - 1; }
    /// The variables with values in one of those.
    std::vector<NamedValue> variables(size_t depth) const;
    const std::string& function_name(size_t depth) const;
    /// A short rendering, which never runs the program.
    std::string abbreviated(const Value& value, size_t bytes = 60);

    // For the library.
    Heap& heap() { return heap_; }
    Host& host() { return host_; }
    Style& style() { return style_; }
    const Semantics& semantics() const { return semantics_; }
    InputReader& input() { return input_; }
    FilesInUse& files() { return files_; }
    std::mt19937_64& random();
    Value call(const Value& callee, std::span<const Value> arguments);
    /// The function with which an instance takes over `hook`, or unset.
    Value hook(const Value& value, Hook hook);
    Symbol symbol(const std::string& name) { return code_.symbol(name); }
    void display(const Value& value, std::string& text, bool is_quoted = false);
    std::string display(const Value& value);
    Text& as_text(const Value& value);

    /// Lets the guards see work that one instruction does on many items.
    void work(size_t items);
    /// The host's scene, which is about to grow by so many bytes. The guard on memory bounds it.
    Scene& scene(size_t growth = 0);
    /// A word that was typed where a number could have been is worth a warning, once arithmetic treats it as text.
    void note_typed_word(std::string word);
    void note_text_beside_number(const Text& text);
    /// What the running instruction was compiled from.
    const Node& origin() const;

private:
    friend class Machine;
    friend class FastOperators;
    friend class FastPaths;
    friend class QuickLibrary;

    friend class QuickPaths;
    friend class Dispatch;

    struct Frame {
        const Instruction* ip; ///< In a caller, its call.
        Value* base;           ///< base[-1] is the closure, or the size of a frame that C++ made.
    };

    // interpreter.cpp
    void interpret();

    // instructions.cpp
    void perform();
    const Instruction* perform(const Instruction& instruction, Value* base);
    bool holds(const Instruction& jump, Value* base);
    Value make_closure(const Function& function, Value* base);
    void adopt(Record& object, size_t slot, bool is_literal);

    // calls.cpp
    const Instruction* begin_call(const Instruction& instruction, Value* callee, size_t argument_count);
    const Instruction* invoke(const Instruction& instruction, Value* base);
    void push_frame(const Instruction* entry, Value* base, size_t size);
    void use_stack_up_to(Value* end);
    void reserve_stack(Value* from, size_t size);
    Value* top() const;
    static const Function* function_of(const Frame& frame);

    // errors.cpp
    void interpret_catching();
    void locate(RunError& error);
    void add_call_stack(Diagnostic& diagnostic) const;
    /// False if the calls since the last one from C++ have no handler for it.
    bool resume_at_handler(const RunError& error);
    const Instruction* go_to_handler(RunError error);
    const Instruction* fail_with(RunError error);
    const Instruction* throw_value(const Value& value);
    void check_interruption();
    /// For when `steps_left_` is too few.
    void take_steps_held_back(uint64_t steps);
    [[noreturn]] void fail_steps() const;

    void collect_garbage();

    struct FreeMemory {
        void operator()(void* memory) const;
    };

    /// Returns false at the end of the program.
    using Handler = bool (*)(Vm&, const Instruction*, Value* base, Value* tags);

    /// `interrupt` points them all at the exit, so running code never has to ask.
    std::array<std::atomic<Handler>, HandlerNumbers::most> dispatch_{};
    std::array<const Instruction*, 256> recent_entries_{}; ///< By the low bits of the call's address.
    std::atomic<Handler> interrupted_handler_ = nullptr;
    HandlerNumbers handler_numbers_;
    uint64_t until_quickening_ = 1; ///< Counts down the instructions that take no quick form.
    size_t idle_quickenings_ = 0;

    std::atomic<Interruption> interruption_ = Interruption::none;

    Frame* frame_ = nullptr;
    Frame* last_frame_ = nullptr;
    Value* used_stack_end_ = nullptr; ///< Nothing at or above this has been written.
    Value* cleared_stack_end_ = nullptr;
    Value* stack_end_ = nullptr;
    Value* globals_ = nullptr;
    uint64_t steps_left_ = 0;
    /// What the guard allows beyond `steps_left_`, which runs out early so that `watch_` is called.
    uint64_t steps_held_back_ = 0;
    std::function<void()> watch_;
    Semantics semantics_;

    Host& host_;
    Style style_;
    Guards guards_;
    Code code_;
    Heap heap_;
    InputReader input_;
    FilesInUse files_;
    std::unique_ptr<std::mt19937_64> random_;
    std::vector<std::pair<Symbol, Hook>> hooks_;
    std::vector<Observer*> observers_;
    std::unique_ptr<Value, FreeMemory> stack_;
    std::unique_ptr<Frame, FreeMemory> frames_;
    std::set<std::string> typed_words_;
    std::vector<Diagnostic> warnings_;
    int callbacks_ = 0;
    bool prints_results_ = true;
    bool optimises_ = true;
};

} // namespace koine
