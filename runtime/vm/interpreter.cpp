// The handlers. Each ends in a jump to the next, which the processor predicts far better than the one jump of a
// switch. A build that cannot be relied on to make that call a jump returns to a loop instead, and has no pairs.
#ifndef __wasm__

#include "runtime/vm/quick_forms.hpp"

namespace koine {
namespace {

#ifdef KOINE_TAIL_CALLS
constexpr bool has_tail_calls = true;
#else
constexpr bool has_tail_calls = false;
#endif

/// Instructions between quickenings, by how many in a row have found nothing new. They are primes, so that no loop
/// keeps showing the same instruction.
constexpr std::array<uint64_t, 8> pauses = {251, 251, 251, 251, 509, 1021, 2039, 4093};

constexpr bool has_general_path(Opcode opcode) {
    const auto is_between = [&](Opcode first, Opcode last) { return opcode >= first && opcode <= last; };
    return is_between(Opcode::add, Opcode::unary) || is_between(Opcode::jump_if, Opcode::jump_if_equal_constant) ||
           is_between(Opcode::count_from_one, Opcode::set_index) ||
           is_between(Opcode::get_attribute, Opcode::get_own_attribute) || opcode == Opcode::jump_if_in_range ||
           opcode == Opcode::start_iteration || opcode == Opcode::call || opcode == Opcode::invoke;
}

constexpr size_t form_count = quick::forms.size();
constexpr uint8_t no_form = form_count;

constexpr bool is_pair(size_t first, size_t second, Side carried) {
    return has_tail_calls && second != no_form && quick::forms[first].pairs_with(quick::forms[second], carried);
}

/// The best that there is for two forms in a row.
HandlerChoice choose_handler(const Instruction* ip, uint8_t first, uint8_t second) {
    const Instruction* following = ip + quick::forms[first].length;
    for (const Side side : {Side::left, Side::right})
        if (is_pair(first, second, side) &&
            following->*(side == Side::left ? quick::forms[second].left : quick::forms[second].right) ==
                following[-1].*quick::forms[first].result)
            return {first, second, static_cast<uint8_t>(side)};
    return {first, is_pair(first, second, Side::neither) ? second : no_form, 0};
}

} // namespace

class Dispatch {
public:
    static void prepare(Vm& vm) {
#define KOINE_FAST_HANDLER(name) &fast<&FastPaths::name>,
#define KOINE_GENERAL_HANDLER(name) &general,
        static constexpr std::array<Vm::Handler, opcode_count> by_opcode = {
            KOINE_FAST_OPCODES(KOINE_FAST_HANDLER) KOINE_OTHER_OPCODES(KOINE_GENERAL_HANDLER) & halt};
#undef KOINE_FAST_HANDLER
#undef KOINE_GENERAL_HANDLER

        for (size_t opcode = 0; opcode < opcode_count; ++opcode)
            vm.dispatch_[opcode] =
                !vm.optimises_ && has_general_path(static_cast<Opcode>(opcode)) ? &general : by_opcode[opcode];
        for (size_t number = opcode_count; number < vm.handler_numbers_.end(); ++number)
            install(vm, number);
        if (!vm.optimises_) vm.until_quickening_ = UINT64_MAX;
        vm.interrupted_handler_ = &interrupted;
    }

    static bool run(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        return vm.dispatch_[ip->handler].load(std::memory_order_relaxed)(vm, ip, base, tags);
    }

private:
    /// By first form, side and second form. Null where there is no such pair.
    using Row = std::array<Vm::Handler, form_count + 1>;
    using Table = std::array<std::array<Row, 3>, form_count>;
    static const Table table;

    template <size_t first, size_t second, Side carried>
    static constexpr Vm::Handler pair() {
        if constexpr (is_pair(first, second, carried))
            return &quickly<first, second, carried>;
        else
            return nullptr;
    }

    template <size_t first, Side carried, size_t... second>
    static constexpr Row row(std::index_sequence<second...> /*all*/) {
        if constexpr (has_tail_calls)
            return {pair<first, second, carried>()..., &quickly<first, no_form, Side::neither>};
        else
            return {(static_cast<void>(second), nullptr)..., &quickly<first, no_form, Side::neither>};
    }

    template <size_t... first>
    static constexpr Table make_table(std::index_sequence<first...> all) {
        return {{{{row<first, Side::neither>(all), row<first, Side::left>(all), row<first, Side::right>(all)}}...}};
    }

    static void install(Vm& vm, size_t number) {
        const HandlerChoice& choice = vm.handler_numbers_[number];
        vm.dispatch_[number] = table[choice.first][choice.carried][choice.second];
    }

    static uint8_t form_of(const Vm& vm, const Instruction& instruction) {
        return instruction.handler < opcode_count ? no_form : vm.handler_numbers_[instruction.handler].first;
    }

    static HandlerChoice choose_handler_at(const Vm& vm, const Function& function, size_t position, uint8_t first) {
        const size_t following = position + quick::forms[first].length;
        const uint8_t second = following < function.code.size() ? form_of(vm, function.code[following]) : no_form;
        return choose_handler(&function.code[position], first, second);
    }

    /// A decimal takes longer to pass through memory than a dispatch takes, so a pair that carries one goes first.
    static bool should_stand_alone(const Vm& vm, const Function& function, size_t position, HandlerChoice pair) {
        if (pair.second == no_form || pair.carried != 0 || quick::forms[pair.second].pairs != quick::with_decimals)
            return false;
        return choose_handler_at(vm, function, position + quick::forms[pair.first].length, pair.second).carried != 0;
    }

    /// Pairs the instruction up anew with what follows it, and those that it follows with it.
    static void give_form(Vm& vm, const Function& function, size_t position, uint8_t form) {
        constexpr size_t longest_form = std::ranges::max(quick::forms, {}, &QuickForm::length).length;
        for (size_t back = 0; back <= std::min(position, 2 * longest_form); ++back) {
            const Instruction& instruction = function.code[position - back];
            const uint8_t first = back == 0 ? form : form_of(vm, instruction);
            instruction.handler = static_cast<uint16_t>(instruction.opcode);
            if (first == no_form) continue;
            HandlerChoice choice = choose_handler_at(vm, function, position - back, first);
            if (should_stand_alone(vm, function, position - back, choice)) choice.second = no_form;
            if (const auto number = vm.handler_numbers_.number_for(choice)) install(vm, instruction.handler = *number);
        }
    }

    static bool go_on(Machine& machine) {
        if (has_tail_calls) return run(machine.vm_, machine.ip_, machine.base_, machine.tags_);
        machine.save();
        return true;
    }

    template <size_t first, size_t second, Side carried>
    [[gnu::flatten]] static bool quickly(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        QuickPaths machine(vm, ip, base, tags);
        constexpr auto run_first = quick::forms[first].run;
        if (!run_first(machine)) [[unlikely]]
            return miss(vm, ip, base, tags);
        if constexpr (second != no_form) {
            constexpr auto run_second = quick::forms[second].run;
            if (machine.has_jumped_) return go_on(machine);
            machine.carry_to(carried);
            if (!run_second(machine)) [[unlikely]]
                return miss(vm, machine.ip_, base, tags);
        }
        return go_on(machine);
    }

    template <auto path>
    [[gnu::flatten]] static bool fast(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        if (--vm.until_quickening_ == 0) [[unlikely]]
            return quicken(vm, ip, base, tags);
        FastPaths machine(vm, ip, base, tags);
        if (follow(path, machine)) [[likely]]
            return go_on(machine);
        return general(vm, ip, base, tags);
    }

    [[gnu::noinline, gnu::cold]] static bool miss(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        return vm.dispatch_[static_cast<size_t>(ip->opcode)].load(std::memory_order_relaxed)(vm, ip, base, tags);
    }

    /// Now and then, an instruction without a form, or whose form has failed, is looked at again. If it takes its
    /// first form, so may the next.
    [[gnu::noinline]] static bool quicken(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        vm.idle_quickenings_ = std::min(vm.idle_quickenings_ + 1, pauses.size() - 1);
        vm.until_quickening_ = pauses[vm.idle_quickenings_];

        const Function* function = Vm::function_of(*vm.frame_);
        Machine(vm, ip, base, tags).save();
        if (!function) return true;
        const QuickForm::Place place{ip, *function, vm.code_, vm.semantics_};
        const auto* form = std::ranges::find_if(quick::forms, [&](const QuickForm& each) {
            QuickPaths machine(vm, ip, base, tags); // One that has failed may still be carrying something.
            if (!each.fits(place) || !each.run(machine)) return false;
            machine.save();
            return true;
        });
        if (form == quick::forms.end()) {
            ++vm.until_quickening_; // It has yet to run, and counting it twice would spoil the prime.
        } else if (form_of(vm, *ip) == no_form) {
            vm.until_quickening_ = 1;
            vm.idle_quickenings_ = 0;
        }
        give_form(vm, *function, ip - function->entry, static_cast<uint8_t>(form - quick::forms.begin()));
        vm.check_interruption(); // Its exit may just have been written over.
        return true;
    }

    [[gnu::noinline]] static bool general(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        Machine(vm, ip, base, tags).save();
        vm.perform();
        return true;
    }

    static bool interrupted(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        Machine(vm, ip, base, tags).save();
        vm.check_interruption();
        return true;
    }

    static bool halt(Vm& vm, const Instruction* ip, Value* base, Value* tags) {
        Machine(vm, ip, base, tags).save();
        return false;
    }
};

constexpr Dispatch::Table Dispatch::table = make_table(std::make_index_sequence<form_count>());

void Vm::interpret() {
    if (!interrupted_handler_) Dispatch::prepare(*this);
    check_interruption();
    while (Dispatch::run(*this, frame_->ip, frame_->base, frame_->base)) {
    }
}

} // namespace koine

#endif
