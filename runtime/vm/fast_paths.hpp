// The common case of each frequent instruction. A method either does the whole instruction and moves on, or changes
// nothing and returns false, and Vm::perform does it instead. So this file is never the only place where something
// is defined, apart from the instructions that cannot fail. All of it is inlined into the handlers.
#pragma once

#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/vm/fast_operators.hpp"

#include <algorithm>

namespace koine {

class FastPaths : public FastOperators {
public:
    using FastOperators::FastOperators;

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

    bool get_unpacked() { return result(b().as<List>().items[ip_->c]); }

    bool try_size() {
        if (b().is_list()) [[likely]]
            return result(Value::of_size(b().as<List>().items.size())) && next();
        return b().is(Type::text) ? result(Value::of_size(b().as<Text>().length)) && next() : next();
    }

    bool try_push() {
        if (!b().is_pushable() || !append_if_room(b().as<List>())) return next();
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
    bool checked_result(const Value& value) { return (value.is_set() || !ip_->flag) && result(value); }

    bool native_result(Value& place, const Native& native, std::span<const Value> arguments) {
        save();
        place = native.call(vm_, arguments);
        return next_after_allocating();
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
};

} // namespace koine
