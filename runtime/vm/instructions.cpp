// Every instruction that can fail or allocate, in full.
#include "parser/tree/packed_list.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/sequence_rule.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

[[noreturn]] void fail_unset(const Node& name) {
    const Binding& binding = name.binding()->old_value ? *name.binding()->old_value : *name.binding();
    throw RunError(error_kind::missing, unknown_name(name, binding));
}

Value make_dictionary(Heap& heap, std::span<const Value> keys_and_items) {
    auto& dictionary = heap.make<Dictionary>(heap);
    for (size_t index = 0; index < keys_and_items.size(); index += 2)
        dictionary.set(keys_and_items[index], share(keys_and_items[index + 1]));
    return dictionary;
}

Value unpack_list(Vm& vm, std::string_view& packed, Type type) {
    List& list = make_list(vm.heap(), type);
    while (!packed.empty()) {
        const auto [sort, content] = PackedItem::take_from(packed);
        if (sort == PackedItem::Sort::end) break;
        list.items.push_back(sort == PackedItem::Sort::list ? unpack_list(vm, packed, type)
                             : sort == PackedItem::Sort::text
                                 ? make_text(vm.heap(), content)
                                 : snapped(*parse_number(vm.heap(), content), vm.semantics().tolerance));
    }
    return list;
}

Value with_spare_gathered(Vm& vm, std::span<const Value> items, size_t position, size_t needed) {
    vm.work(items.size());
    const auto spare = items.subspan(position, items.size() - needed), after = items.last(needed - position);
    List& gathered = make_list(vm.heap(), Type::dynamic_array, items.first(position));
    gathered.items.push_back(make_list(vm.heap(), Type::dynamic_array, spare));
    gathered.items.insert(gathered.items.end(), after.begin(), after.end());
    return gathered;
}

IndexRules index_rules(const Instruction& instruction) {
    return {instruction.operation != Operation::none, counts_booleans(instruction.operands),
            instruction.operands == Operands::sequences};
}

bool is_between(Opcode opcode, Opcode first, Opcode last) {
    return opcode >= first && opcode <= last;
}

} // namespace

void Vm::perform() {
    const Instruction* next = perform(*frame_->ip, frame_->base);
    frame_->ip = next;
    if (heap_.wants_collection()) collect_garbage();
}

const Instruction* Vm::perform(const Instruction& instruction, Value* base) {
    const Opcode opcode = instruction.opcode;
    Value& a = at_offset(base, instruction.a);
    const auto b = [&]() -> Value& { return at_offset(base, instruction.b); };
    const auto c = [&]() -> Value& { return at_offset(base, instruction.c); };
    const auto site = [&]() -> Site& { return code_.sites[instruction.c]; };

    if (is_between(opcode, Opcode::add, Opcode::binary)) {
        const Value right =
            is_between(opcode, Opcode::add_constant, Opcode::remainder_constant)
                ? at_offset(code_.constants.data(), instruction.c)
            : opcode == Opcode::add_integer
                ? Value::of_integer(instruction.operation == Operation::add ? instruction.c : -instruction.c)
                : c();
        const bool is_done = instruction.flag && (instruction.operands == Operands::sequences
                                                      ? update_in_place(*this, instruction.operation, b(), right)
                                                      : append_in_place(b(), right));
        if (!is_done)
            a = apply(*this, instruction.operation, instruction.operands, b(), right);
        else
            a = b();
        return &instruction + 1;
    }
    if (is_between(opcode, Opcode::jump_if, Opcode::jump_if_in_range))
        return holds(instruction, base) == instruction.flag ? &at_offset(&instruction, instruction.c)
                                                            : &instruction + 1;

    switch (opcode) {
    case Opcode::require_set:
    case Opcode::get_global:
    case Opcode::get_cell:
    case Opcode::get_captured: fail_unset(origin());
    case Opcode::unary: a = apply(*this, instruction.operation, instruction.operands, b()); break;
    case Opcode::count_from_one: {
        const bool is_position = c().is_number() && !b().is(Type::dictionary) && !b().is(Type::record);
        a = is_position ? calculate(heap_, Operation::subtract, c(), Value::of_integer(1)) : c();
        break;
    }
    case Opcode::get_index: {
        const auto item = find_item(*this, b(), c(), index_rules(instruction));
        if (!item) return fail_with(missing_item(b(), c()));
        a = *item;
        break;
    }
    case Opcode::get_index_shared: a = share(get_index(*this, b(), c(), index_rules(instruction))); break;
    case Opcode::get_index_to_change: a = get_index_to_change(*this, b(), c(), index_rules(instruction)); break;
    case Opcode::get_unpacked: a = b().as<List>().items[instruction.c]; break;
    case Opcode::set_index: set_index(*this, b(), c(), a, index_rules(instruction)); break;
    case Opcode::get_attribute: a = get_attribute(*this, b(), site()); break;
    case Opcode::get_own_attribute: a = get_own_attribute(b(), site()); break;
    case Opcode::set_attribute:
        if (!instruction.flag || (a.is_array() && b().is(Type::record))) set_attribute(*this, b(), site(), a);
        break;
    case Opcode::call: return begin_call(instruction, &a, instruction.b);
    case Opcode::invoke: return invoke(instruction, base);
    case Opcode::own: a = *list_items(heap_, a, a.type); break;
    case Opcode::step: take_steps_held_back(1); break;

    case Opcode::new_dictionary: a = make_dictionary(heap_, {&b(), static_cast<size_t>(instruction.c)}); break;
    case Opcode::unpack_list: {
        const Function& function = *function_of(*frame_);
        const Node& list = *function.origins[&instruction - function.entry];
        std::string_view packed = list.text();
        a = unpack_list(*this, packed, list.meaning.grows ? Type::lazy_array : Type::dynamic_array);
        break;
    }
    case Opcode::gather_spare: a = with_spare_gathered(*this, a.as<List>().items, instruction.b, instruction.c); break;
    case Opcode::adopt: adopt(a.as<Record>(), instruction.c, instruction.flag); break;
    case Opcode::collect:
        if (!b().is(Type::none)) a.as<List>().items.push_back(share(b()));
        break;
    case Opcode::slice: a = slice(*this, b(), (&b())[1], (&b())[2], (&b())[3]); break;
    case Opcode::start_iteration:
        a = iterable_to_read(*this, a);
        (&a)[1] = Value::of_integer(0);
        break;
    case Opcode::throw_value: return throw_value(a);
    case Opcode::fail_import: throw RunError(error_kind::file, *code_.failed_imports[instruction.b]);
    case Opcode::observe_result:
        for (Observer* observer : observers_)
            observer->observe_result(*this, a);
        break;
    case Opcode::observe:
        for (Observer* observer : observers_)
            observer->observe(*this, origin(),
                              instruction.flag
                                  ? std::optional(instruction.operands == Operands::sequences && a.is_container()
                                                      ? has_content(*this, a)
                                                      : is_truthy(a))
                                  : std::nullopt);
        break;
    default: break; // The rest always take their fast path.
    }
    return &instruction + 1;
}

/// The condition of a conditional jump.
bool Vm::holds(const Instruction& jump, Value* base) {
    Value& a = at_offset(base, jump.a);
    const Opcode opcode = jump.opcode;
    if (opcode == Opcode::jump_if && jump.operands == Operands::sequences) return has_content(*this, a);
    if (opcode == Opcode::jump_if) return truth_of(a, jump.operands == Operands::same_type);

    const bool is_number = is_between(opcode, Opcode::jump_if_equal_integer, Opcode::jump_if_greater_or_equal_integer);
    const Value b = is_number                                  ? Value::of_integer(jump.b)
                    : opcode == Opcode::jump_if_equal_constant ? at_offset(code_.constants.data(), jump.b)
                                                               : at_offset(base, jump.b);
    if (opcode != Opcode::jump_if_in_range) return compare(*this, jump.operation, jump.operands, a, b);

    const Value& step = (&at_offset(base, jump.b))[1];
    const int direction = step.is_number() ? compare_numbers(step, Value::of_integer(0)) : 0;
    if (direction == 0) raise(error_kind::operation, Message("run.bad_step"), {{"value", step}});
    return compare(*this, direction > 0 ? Operation::less_or_equal : Operation::greater_or_equal, jump.operands, a, b);
}

Value Vm::make_closure(const Function& function, Value* base) {
    const size_t count = function.captures.size();
    auto& closure = heap_.make_with_tail<Closure>(count * sizeof(void*), function, count);
    for (size_t index = 0; index < count; ++index) {
        const auto& capture = function.captures[index];
        closure.cells()[index] =
            capture.from_register ? &base[capture.index].as<Cell>() : base[-1].as<Closure>().cells()[capture.index];
    }
    return closure;
}

void Vm::adopt(Record& object, size_t slot, bool is_literal) {
    Value& member = object.slots[slot];
    if (member.is(Type::record) && is_literal) member.as<Record>().outer = &object;
    if (!member.is(Type::closure) || member.as<Closure>().function->is_shared_method) return;
    if (!is_literal) {
        // The function stays what it was wherever else it is held.
        auto& original = member.as<Closure>();
        auto& copy =
            heap_.make_with_tail<Closure>(original.cells().size_bytes(), *original.function, original.cell_count);
        std::ranges::copy(original.cells(), copy.cells().begin());
        member = copy;
    }
    member.as<Closure>().self = &object;
}

} // namespace koine
