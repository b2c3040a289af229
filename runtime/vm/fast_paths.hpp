// The common case of each frequent instruction. A method either does the whole instruction and moves on, or changes
// nothing and returns false, and Vm::perform does it instead. So this file is never the only place where something
// is defined, apart from the instructions that cannot fail. All of it is inlined into the handlers.
#pragma once

#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>
#include <cfloat>

namespace koine {

class FastPaths {
public:
    FastPaths(Vm& vm, const Instruction* ip, Value* base, Value* tags) : vm_(vm), ip_(ip), base_(base), tags_(tags) {}

    Opcode opcode() const { return ip_->opcode; }

    void save() { vm_.frame_->ip = ip_; }

    // Variables

    bool move() { return result(b()); }
    bool load_constant() { return result(constant(ip_->b)); }
    bool require_set() { return a().is_set() && next(); }
    bool get_global() { return checked_result(at_offset(vm_.globals_, ip_->b)); }
    bool set_global() { return store(at_offset(vm_.globals_, ip_->b)); }
    bool get_cell() { return checked_result(b().as<Cell>().value); }
    bool set_cell() { return store(b().as<Cell>().value); }
    bool get_captured() { return checked_result(closure().cells()[ip_->b]->value); }
    bool set_captured() { return store(closure().cells()[ip_->b]->value); }
    bool load_self() { return closure().self ? result(*closure().self) : ip_->flag ? next() : result(Value()); }

    bool clear() {
        for (Value& variable : std::span(&a(), ip_->b))
            variable.type = Type::unset;
        return next();
    }

    // Arithmetic

    bool add() { return arithmetic<Operation::add>(c()) || join(c()); }
    bool subtract() { return arithmetic<Operation::subtract>(c()); }
    bool multiply() { return arithmetic<Operation::multiply>(c()); }
    bool divide() { return arithmetic<Operation::divide>(c()); }
    bool divide_flooring() { return arithmetic<Operation::divide_flooring>(c()); }
    bool divide_truncating() { return arithmetic<Operation::divide_truncating>(c()); }
    bool modulo() { return arithmetic<Operation::modulo>(c()); }
    bool remainder() { return arithmetic<Operation::remainder>(c()); }
    bool add_constant() { return arithmetic<Operation::add>(constant(ip_->c)) || join(constant(ip_->c)); }
    bool subtract_constant() { return arithmetic<Operation::subtract>(constant(ip_->c)); }
    bool multiply_constant() { return arithmetic<Operation::multiply>(constant(ip_->c)); }
    bool divide_constant() { return arithmetic<Operation::divide>(constant(ip_->c)); }
    bool divide_flooring_constant() { return arithmetic<Operation::divide_flooring>(constant(ip_->c)); }
    bool divide_truncating_constant() { return arithmetic<Operation::divide_truncating>(constant(ip_->c)); }
    bool modulo_constant() { return arithmetic<Operation::modulo>(constant(ip_->c)); }
    bool remainder_constant() { return arithmetic<Operation::remainder>(constant(ip_->c)); }
    bool add_integer() { return arithmetic<Operation::add>(Value::of_integer(ip_->c)); }

    bool binary() {
        if (!b().is(Type::integer) || !c().is(Type::integer))
            return ip_->operation == Operation::power && decimal_power();
        const int64_t x = b().integer;
        const int64_t y = c().integer;
        switch (ip_->operation) {
        case Operation::bitwise_and: return result(Value::of_integer(x & y));
        case Operation::bitwise_or: return result(Value::of_integer(x | y));
        case Operation::bitwise_xor: return result(Value::of_integer(x ^ y));
        case Operation::power: return integer_power(x, y);
        default: return false;
        }
    }

    bool unary() {
        if (ip_->operation != Operation::negate) return false;
        if (b().is(Type::decimal)) return result(Value::of_decimal(-b().decimal));
        return b().is(Type::integer) && b().integer != INT64_MIN && result(Value::of_integer(-b().integer));
    }

    // Jumps

    bool jump() { return jump_when(true); }
    bool jump_if_set() { return jump_when(a().is_set()); }
    bool jump_if_type() { return jump_when((ip_->b >> static_cast<int>(a().type) & 1) != 0); }
    bool jump_if() {
        if (a().is(Type::boolean)) [[likely]]
            return jump_when((a().integer != 0) == ip_->flag);
        if (ip_->operands == Operands::same_type) return false;
        if (ip_->operands == Operands::sequences && a().type > Type::text)
            return a().is_list() && jump_when(a().as<List>().items.empty() != ip_->flag);

        return jump_when(is_truthy(a()) == ip_->flag);
    }
    bool jump_if_equal() { return equality(b()); }
    bool jump_if_less() { return comparison(b(), std::less()); }
    bool jump_if_less_or_equal() { return comparison(b(), std::less_equal()); }
    bool jump_if_greater() { return comparison(b(), std::greater()); }
    bool jump_if_greater_or_equal() { return comparison(b(), std::greater_equal()); }
    bool jump_if_equal_integer() { return comparison(Value::of_integer(ip_->b), std::equal_to()); }
    bool jump_if_less_integer() { return comparison(Value::of_integer(ip_->b), std::less()); }
    bool jump_if_less_or_equal_integer() { return comparison(Value::of_integer(ip_->b), std::less_equal()); }
    bool jump_if_greater_integer() { return comparison(Value::of_integer(ip_->b), std::greater()); }
    bool jump_if_greater_or_equal_integer() { return comparison(Value::of_integer(ip_->b), std::greater_equal()); }
    bool jump_if_equal_constant() { return equality(constant(ip_->b)); }
    bool count_to() { return count(1, std::less_equal()); }
    bool count_below() { return count(1, std::less()); }
    bool count_by() {
        const Value& step = (&b())[1];
        if (!step.is(Type::integer) || step.integer <= 0) return skip(1);
        return ip_->flag ? count(step.integer, std::less_equal()) : count(step.integer, std::less());
    }
    bool jump_if_range() {
        const Value* bounds = &a();
        return jump_when(bounds[0].is(Type::integer) && bounds[1].is(Type::integer) && bounds[2].is(Type::integer) &&
                         bounds[2].integer != 0);
    }

    bool jump_if_decided() {
        return jump_when(!a().is_integer() && is_truthy(a()) == (ip_->operation == Operation::bitwise_or));
    }

    bool jump_if_in_range() {
        const Value& step = (&b())[1];
        if (!a().is(Type::integer) || !b().is(Type::integer) || !step.is(Type::integer) || step.integer == 0)
            return false;
        return jump_when((step.integer > 0 ? a().integer <= b().integer : a().integer >= b().integer) == ip_->flag);
    }

    bool start_iteration() {
        if (!a().is_array() && !a().is(Type::text)) return false;
        (&a())[1] = Value::of_integer(0);
        return next();
    }

    bool iterate() {
        if (a().is(Type::integer)) {
            const int64_t value = a().integer;
            const int64_t end = (&a())[1].integer;
            const int64_t step = (&a())[2].integer;
            if (step > 0 ? value >= end : value <= end) return next();
            if (__builtin_add_overflow(value, step, &a().integer)) a().integer = end;
            b() = Value::of_integer(value);
            return jump();
        }
        int64_t& index = (&a())[1].integer;
        if (a().is(Type::text)) {
            const Text& text = a().as<Text>();
            if (static_cast<size_t>(index) >= text.length) return next();
            save();
            b() = make_character(vm_.heap_, text[index++]);
            if (vm_.heap_.wants_collection()) [[unlikely]]
                vm_.collect_garbage();
            return jump();
        }
        const auto& items = a().as<List>().items;
        if (static_cast<size_t>(index) >= items.size()) return next();
        b() = items[index++];
        if (ip_->flag) koine::share(b());
        return jump();
    }

    // Lists and records

    bool count_from_one() {
        if (b().is(Type::dictionary)) return result(c());
        return (b().is_list() || b().is(Type::text)) && c().is(Type::integer) && c().integer > 0 &&
               result(Value::of_integer(c().integer - 1));
    }

    bool get_index() {
        if (const Value* item = array_item()) [[likely]]
            return result(*item);
        if (b().is(Type::dictionary) && (c().type <= Type::text || c().is(Type::tuple))) {
            const Value* item = b().as<Dictionary>().find(c());
            return item ? result(*item) : ip_->operands != Operands::sequences && result(Value::none());
        }
        if (b().is_array() && c().is(Type::integer) && ip_->operands == Operands::sequences) {
            const Items& items = b().as<List>().items;
            const size_t from_end = items.size() + static_cast<size_t>(c().integer);
            return c().integer < 0 && from_end < items.size() && result(items[from_end]);
        }
        if (!b().is(Type::text) || !c().is(Type::integer)) return false;

        const Text& text = b().as<Text>();
        if (text.wide || static_cast<size_t>(c().integer) >= text.length) return false;
        Text* character = vm_.heap_.characters[text[c().integer]];
        return character && result(*character);
    }

    bool get_index_shared() {
        const Value* item = array_item();
        return item && result(koine::share(*item));
    }

    bool try_size() {
        if (b().is_list()) [[likely]]
            return result(Value::of_size(b().as<List>().items.size())) && next();
        return b().is(Type::text) ? result(Value::of_size(b().as<Text>().length)) && next() : next();
    }

    bool try_push() {
        if (!b().is_list() || (b().type > Type::dynamic_array && !b().is(Type::stack)) ||
            !append_if_room(b().as<List>()))
            return next();
        c() = Value::none();
        return skip(3);
    }

    bool try_keep() {
        if ((ip_->c >> static_cast<int>(b().type) & 1) == 0) return next();
        a() = b();
        return skip(ip_->flag ? 4 : 1);
    }

    bool try_extreme() {
        const Value* best = &b();
        const bool wants_less = ip_->operation == Operation::less;
        for (const Value& each : std::span(best, ip_->c)) {
            if (each.type != best->type || (!each.is(Type::integer) && !each.is(Type::decimal))) return next();
            const Value &lower = wants_less ? each : *best, &higher = wants_less ? *best : each;
            if (each.is(Type::integer) ? lower.integer < higher.integer : lower.decimal < higher.decimal) best = &each;
        }
        a() = *best;
        return skip(ip_->flag ? 2 : 1);
    }

    bool try_set_unshared() {
        Value* item = array_item(Type::static_array);
        if (!item || a().is_array() || b().as<List>().sharers != 0) return next();
        *item = a();
        return skip(3);
    }

    bool get_index_to_change() {
        const Value* item = array_item();
        return item && item->is_array() && (!ip_->flag || item->as<List>().sharers == 0) && result(*item);
    }

    bool set_index() {
        if (Value* item = array_item(Type::static_array)) [[likely]]
            return store(*item);
        if (b().is(Type::dictionary) && c().type <= Type::text) {

            save();
            b().as<Dictionary>().set(c(), a());
            return next_after_allocating();
        }
        const bool is_at_end = b().is(Type::lazy_array) && c().is(Type::integer) &&
                               static_cast<size_t>(c().integer) == b().as<List>().items.size();
        return is_at_end && append_if_room(b().as<List>()) && next();
    }

    bool get_attribute() {
        const Site& site = vm_.code_.sites[ip_->c];
        if (const Value* slot = cached_slot(b(), site)) [[likely]]
            return slot->is_set() && result(*slot);
        const Native* property = site.method && site.method->is_property ? site.method->of(b()) : nullptr;
        return property && native_result(a(), *property, {&b(), 1});
    }

    bool get_own_attribute() {
        const Value* slot = cached_slot(b(), vm_.code_.sites[ip_->c]);
        return slot ? result(*slot) : !b().is_set() && result(Value());
    }

    bool set_attribute() {
        const Site& site = vm_.code_.sites[ip_->c];
        if (Value* slot = cached_slot(b(), site)) [[likely]]
            return store(*slot);
        if (ip_->flag || !b().is(Type::record) || b().as<Record>().shape != site.lacking_shape) return false;
        save();
        b().as<Record>().add(vm_.heap_, *site.grown_shape, a());
        return next_after_allocating();
    }

    bool new_list() { return new_list_of_type(ip_->flag ? Type::lazy_array : Type::dynamic_array); }
    bool new_tuple() { return new_list_of_type(Type::tuple); }

    bool new_record() {
        save();
        const Shape& shape = *vm_.code_.shapes[ip_->c];
        if (ip_->flag) std::for_each_n(&b(), shape.fields.size(), koine::share);
        a() = make_record(vm_.heap_, shape, &b());
        return next_after_allocating();
    }

    bool new_cell() {
        save();
        a() = vm_.heap_.make<Cell>(a());
        return next_after_allocating();
    }

    bool new_closure() {
        save();
        a() = vm_.make_closure(vm_.code_.functions[ip_->b], base_);
        return next_after_allocating();
    }

    // Calls

    bool call() { return a().is(Type::closure) && enter(a().as<Closure>(), ip_->b); }

    bool call_native() {
        const Site& site = vm_.code_.sites[ip_->b];
        return native_result(c(), *site.native, {&a(), site.argument_count});
    }

    bool invoke() {
        const Site& site = vm_.code_.sites[ip_->b];
        if (a().is(Type::record) && a().as<Record>().shape == site.sharing_shape) return enter_shared(site);
        if (const Value* slot = cached_slot(a(), site))
            return !ip_->flag && slot->is(Type::closure) &&
                   enter(slot->as<Closure>(), static_cast<int>(site.argument_count));
        const Native* method = site.method && !a().is(Type::record) ? site.method->of(a()) : nullptr;
        return method && native_result(c(), *method, {&a(), site.argument_count + 1});
    }

    bool return_value() {
        const Value& returned = a();
        const Vm::Frame& caller = *--vm_.frame_;
        ip_ = caller.ip;
        tags_ = base_ = caller.base;
        c() = returned;
        return next();
    }

    // Lists that are copied

    bool share() {
        koine::share(a());
        return next();
    }

    bool own() { return (!a().is_array() || a().as<List>().sharers == 0) && next(); }

    bool borrow() {
        for (int index = 0; index < ip_->c; ++index) {
            const Value& argument = (&a())[index] = (&b())[index];
            if (argument.is_array()) ++argument.as<List>().sharers;
        }
        return next();
    }

    bool release() {
        for (const Value& argument : std::span(&a(), ip_->c))
            if (argument.is_array()) --argument.as<List>().sharers;
        return next();
    }

    bool step() {
        if (vm_.steps_left_ == 0) return false;
        --vm_.steps_left_;
        return next();
    }

protected:
    friend class Dispatch;

    Value& a() const { return at_offset(base_, ip_->a); }
    Value& b() const { return at_offset(base_, ip_->b); }
    Value& c() const { return at_offset(base_, ip_->c); }
    const Value& constant(int32_t offset) const { return at_offset(vm_.code_.constants.data(), offset); }
    Closure& closure() const { return base_[-1].as<Closure>(); }

    bool next() {
        ++ip_;
        return true;
    }

    bool skip(int count) {
        ip_ += count + 1;
        return true;
    }
    bool append_if_room(List& list) const {
        if (list.items.size() == list.items.capacity()) return false;
        list.items.push_back(a());
        return true;
    }
    bool new_list_of_type(Type type) {
        save();
        a() = make_list(vm_.heap_, type, {&b(), static_cast<size_t>(ip_->c)});
        return next_after_allocating();
    }
    bool join(const Value& right) {
        if (!b().is(Type::text) || !right.is(Type::text)) return false;
        save();
        a() = concatenate(vm_.heap_, b().as<Text>(), right.as<Text>());
        return next_after_allocating();
    }
    bool next_after_allocating() {
        if (vm_.heap_.wants_collection()) [[unlikely]]
            vm_.collect_garbage();
        return next();
    }

    bool result(const Value& value) {
        a() = value;
        return next();
    }

    bool checked_result(const Value& value) { return (value.is_set() || !ip_->flag) && result(value); }

    bool store(Value& place) {
        place = a();
        return next();
    }

    bool native_result(Value& place, const Native& native, std::span<const Value> arguments) {
        save();
        place = native.call(vm_, arguments);
        return next_after_allocating();
    }

    bool jump_when(bool taken) {
        if (taken) {
            ip_ = &at_offset(ip_, ip_->c);
            // Keeps this a branch. As a conditional move, the next instruction would wait for the comparison.
            asm volatile("");
            return has_jumped_ = true;
        }
        return next();
    }

    Value* array_item(Type last_kind = Type::tuple) const {
        if (b().type < Type::lazy_array || b().type > last_kind || !c().is(Type::integer)) return nullptr;
        auto& items = b().as<List>().items;
        return static_cast<size_t>(c().integer) < items.size() ? &items[c().integer] : nullptr;
    }

    static Value* cached_slot(const Value& object, const Site& site) {
        if (!object.is(Type::record) || object.as<Record>().shape != site.shape) return nullptr;
        return &through_cell(object.as<Record>().slots[site.slot]);
    }

    bool can_enter(const Function& function, int argument_count, const Value* base) const {
        return function.arity == argument_count && base + function.frame_size <= vm_.used_stack_end_ &&
               vm_.frame_ != vm_.last_frame_;
    }

    bool enter_at(const Instruction* entry, Value* base) {
        Vm::Frame* caller = vm_.frame_++;
        caller->ip = ip_;
        caller[1].base = tags_ = base_ = base;
        ip_ = entry;
        return true;
    }

    bool enter(Closure& callee, int argument_count) {
        Value* base = &a() + 1;
        if (!can_enter(*callee.function, argument_count, base)) [[unlikely]]
            return false;
        base[-1].object = &callee;
        base[-1].type = Type::closure;
        return enter_at(callee.function->entry, base);
    }

    bool enter_shared(const Site& site) {
        Value* base = ip_->flag ? base_ + closure().function->frame_size : &a() + 1;
        if (!can_enter(*site.shared_method->function, static_cast<int>(site.argument_count), base)) [[unlikely]]
            return false;
        base[site.argument_count] = a();
        base[-1].object = site.shared_method;
        base[-1].type = Type::closure;
        return enter_at(site.shared_entry, base);
    }

    /// Integers up to this size are exact as doubles.
    static bool is_small(int64_t number) { return static_cast<uint64_t>(number) + (1ULL << 53) <= 1ULL << 54; }

    static bool as_decimal(const Value& value, double& decimal) {
        if (value.is(Type::decimal)) [[likely]]
            decimal = value.decimal;
        else if (value.is(Type::integer) && is_small(value.integer))
            decimal = static_cast<double>(value.integer);
        else
            return false;
        return true;
    }

    bool decimal_result(double number) {
        if (!(std::abs(number) <= DBL_MAX)) [[unlikely]]
            return false;
        if (vm_.semantics_.tolerance != 0) [[unlikely]] {
            constexpr double rounder = 0x1.8p52; // Adding it leaves no bits for a fraction.
            if (std::abs(number) >= 0x1p51) return false;
            const double nearest = number + rounder - rounder;
            if (std::abs(number - nearest) <= vm_.semantics_.tolerance)
                return result(Value::of_integer(static_cast<int64_t>(nearest)));
        }
        return result(Value::of_decimal(number));
    }

    template <Operation operation>
    bool arithmetic(const Value& right) {
        const Value& left = b();
        if (left.is(Type::integer) && right.is(Type::integer)) [[likely]]
            return integer_arithmetic<operation>(left.integer, right.integer);
        double x = 0;
        double y = 0;
        if (operation > Operation::divide || !as_decimal(left, x) || !as_decimal(right, y)) return false;
        return decimal_result(decimal_arithmetic<operation>(x, y));
    }

    template <Operation operation>
    static double decimal_arithmetic(double x, double y) {
        return operation == Operation::add        ? x + y
               : operation == Operation::subtract ? x - y
               : operation == Operation::multiply ? x * y
                                                  : x / y;
    }

    template <Operation operation>
    static bool overflows(int64_t x, int64_t y, int64_t& answer) {
        return operation == Operation::add        ? __builtin_add_overflow(x, y, &answer)
               : operation == Operation::subtract ? __builtin_sub_overflow(x, y, &answer)
                                                  : __builtin_mul_overflow(x, y, &answer);
    }

    template <Operation operation>
    bool integer_arithmetic(int64_t x, int64_t y) {
        int64_t answer = 0;
        if constexpr (operation <= Operation::multiply) {
            if (overflows<operation>(x, y, answer)) return false;
        } else if constexpr (operation == Operation::divide) {
            if (y == 0 || !is_small(x) || !is_small(y)) return false;
            const double quotient = static_cast<double>(x) / static_cast<double>(y);
            answer = static_cast<int64_t>(quotient);
            if (static_cast<double>(answer) != quotient || ip_->operands == Operands::sequences)
                return decimal_result(quotient);
        } else {
            if (y <= 0) [[unlikely]]
                return false;
            // Many processors divide half words much faster.
            if ((static_cast<uint64_t>(x | y) >> 32) == 0) [[likely]] {
                const auto dividend = static_cast<uint32_t>(x), divisor = static_cast<uint32_t>(y);
                return result(
                    Value::of_integer(operation >= Operation::modulo ? dividend % divisor : dividend / divisor));
            }
            const int64_t rest = x % y;
            if constexpr (operation == Operation::divide_flooring) answer = x / y - (rest < 0 ? 1 : 0);
            if constexpr (operation == Operation::divide_truncating) answer = x / y;
            if constexpr (operation == Operation::modulo) answer = rest < 0 ? rest + y : rest;
            if constexpr (operation == Operation::remainder) answer = rest;
        }
        return result(Value::of_integer(answer));
    }

    bool decimal_power() {
        double x = 0;
        double y = 0;
        return as_decimal(b(), x) && as_decimal(c(), y) && decimal_result(std::pow(x, y));
    }

    bool integer_power(int64_t base, int64_t exponent) {
        if (exponent < 0 || exponent > 64) return false;
        int64_t answer = 1;
        while (exponent-- > 0)
            if (__builtin_mul_overflow(answer, base, &answer)) return false;
        return result(Value::of_integer(answer));
    }

    template <class Compare>
    bool comparison(const Value& right, Compare compare) {
        const Value& left = a();
        if (left.is(Type::integer) && right.is(Type::integer)) [[likely]]
            return jump_when(compare(left.integer, right.integer) == ip_->flag);
        double x = 0;
        double y = 0;
        return as_decimal(left, x) && as_decimal(right, y) && jump_when(compare(x, y) == ip_->flag);
    }

    bool equality(const Value& right) {
        const Value& left = a();
        if (left.type == right.type) {
            if (left.type <= Type::integer) return jump_when((left.integer == right.integer) == ip_->flag);
            if (left.is(Type::text)) return jump_when((left.as<Text>() == right.as<Text>()) == ip_->flag);
        } else if (right.is(Type::none) && ip_->operands != Operands::same_type) {
            return jump_when(!ip_->flag);
        }
        return comparison(right, std::equal_to());
    }

    template <class Compare>
    bool count(int64_t step, Compare goes_on) {
        Value& counter = a();
        const Value& end = b();
        int64_t value = 0;
        if (!counter.is(Type::integer) || !end.is(Type::integer) ||
            __builtin_add_overflow(counter.integer, step, &value)) [[unlikely]]
            return skip(1);
        counter.integer = value;
        return jump_when(goes_on(value, end.integer));
    }

    Vm& vm_;
    const Instruction* ip_;
    Value* base_;
    /// The base again. With one for each half of a value, the compiler folds a register's offset into both addresses.
    Value* tags_;
    bool has_jumped_ = false;
};

} // namespace koine
