// Instructions narrowed to one kind of operand. Like a fast path, a method does all of its work and moves on, or
// changes nothing and returns false. It may take for granted what its row in quick_forms.hpp asks of the code.
#pragma once

#include "runtime/values/reciprocal.hpp"
#include "runtime/vm/quick_library.hpp"

namespace koine {

/// What stands before an instruction that takes an index, and is done along with it.
struct IndexPrefix {
    bool adds = false;
    bool counts_from_one = false;

    constexpr int length() const { return (adds ? 1 : 0) + (counts_from_one ? 1 : 0); }
};

/// How an entry of a dictionary is looked for.
enum class Key : uint8_t { same_text, text, integer };

class QuickPaths : public QuickLibrary {
public:
    using QuickLibrary::QuickLibrary;

    // Variables

    bool copy() { return give(ip_->a, fetch(Side::neither, ip_->b)); }
    template <int length>
    bool keep() {
        const Fetched value = fetch(Side::left, ip_->b);
        return !rarely((ip_->c >> static_cast<int>(value.type) & 1) == 0) && give(ip_->a, value) && skip(length - 2);
    }
    bool global() { return give_if_set(at_offset(vm_.globals_, ip_->b)); }
    bool unpacked_item() { return give_if_set(b().as<List>().items[ip_->c]); }
    bool captured() { return give_if_set(closure().cells()[ip_->b]->value); }

    // Arithmetic

    template <Operation operation, Right place>
    bool on_integers() {
        int64_t x = 0;
        int64_t y = 0;
        if (!integers<place>(ip_->b, ip_->c, x, y) || rarely(overflows<operation>(x, y, x))) return false;
        return give(x);
    }

    /// The roundings of division agree where nothing is negative.
    template <bool wants_rest>
    bool on_naturals() {
        int64_t x = 0;
        int64_t y = 0;
        if (!integers<Right::in_register>(ip_->b, ip_->c, x, y) || rarely(y <= 0)) return false;
        const auto divide = [](auto dividend, auto divisor) -> int64_t {
            return wants_rest ? dividend % divisor : dividend / divisor;
        };
        // Many processors divide half words much faster.
        if (!rarely((x | y) >> 32 != 0)) return give(divide(static_cast<uint32_t>(x), static_cast<uint32_t>(y)));
        return x >= 0 && give(divide(x, y));
    }

    template <bool wants_rest>
    bool by_reciprocal() {
        int64_t x = 0;
        int64_t y = 0;
        if (!integers<Right::constant>(ip_->b, ip_->c, x, y) || rarely(x < 0)) return false;
        const Value* divisor = &constant(ip_->c);
        const int64_t whole =
            Reciprocal{static_cast<uint64_t>(divisor[1].integer), static_cast<int>(divisor[2].integer)}.divide(x);
        return give(wants_rest ? x - whole * y : whole);
    }

    template <bool wants_rest>
    bool by_power_of_two() {
        int64_t x = 0;
        int64_t y = 0;
        if (!integers<Right::constant>(ip_->b, ip_->c, x, y) || rarely(x < 0)) return false;
        return give(wants_rest ? x & (y - 1) : x >> __builtin_ctzll(y));
    }

    template <Operation operation, Right place>
    bool on_decimals() {
        double x = 0;
        double y = 0;
        if (!decimals<place, false>(ip_->b, ip_->c, x, y)) return false;
        const double answer = decimal_arithmetic<operation>(x, y);
        // Quicker than asking whether it is finite. What a fused form does next cannot make it finite again.
        return (holds_back() || !rarely(std::isnan(answer - answer))) && give(answer);
    }

    template <Right place>
    bool quotient() {
        int64_t x = 0;
        int64_t y = 0;
        if (!integers<place>(ip_->b, ip_->c, x, y)) return false;
        if (rarely(y == 0) || rarely(!std::in_range<int32_t>(x) || !std::in_range<int32_t>(y)))
            return integer_arithmetic<Operation::divide>(x, y);
        const double answer = static_cast<double>(x) / static_cast<double>(y);
        const auto whole = static_cast<int64_t>(answer);
        return whole * y == x && ip_->operands != Operands::sequences ? give(whole) : give(answer);
    }

    bool negate() {
        if (type(Side::left, ip_->b) == Type::decimal) return give(-decimal(Side::left, ip_->b));
        const int64_t number = word(Side::left, ip_->b);
        return !rarely(type(Side::left, ip_->b) != Type::integer) && !rarely(number == INT64_MIN) && give(-number);
    }

    bool join_texts() { return join(c()); }

    bool extreme() {
        const Value* rivals = &b();
        const bool wants_less = ip_->operation == Operation::less;
        int64_t best = rivals->integer;
        if (rarely(!rivals->is(Type::integer))) return false;
        for (const Value& each : std::span(rivals + 1, ip_->c - 1)) {
            if (rarely(!each.is(Type::integer))) return false;
            best = wants_less ? std::min(best, each.integer) : std::max(best, each.integer);
        }
        const int skipped = ip_->flag ? 2 : 1;
        return give(best) && skip(skipped - 1);
    }

    // Jumps

    template <class Relation, Right place>
    bool jump_if_integers() {
        int64_t x = 0;
        int64_t y = 0;
        return integers<place>(ip_->a, ip_->b, x, y) && jump_when(Relation()(x, y));
    }

    template <class Relation, Right place>
    bool jump_if_decimals() {
        double x = 0;
        double y = 0;
        return decimals<place, true>(ip_->a, ip_->b, x, y) && jump_when(Relation()(x, y));
    }

    bool jump_if_boolean() {
        return !rarely(type(Side::left, ip_->a) != Type::boolean) &&
               jump_when((word(Side::left, ip_->a) != 0) == ip_->flag);
    }

    template <Right place>
    bool jump_if_texts() {
        const Value& other = place == Right::constant ? constant(ip_->b) : b();
        if (rarely(!a().is(Type::text)) || rarely(!other.is(Type::text)) || rarely(!a().as<Text>().is_short()))
            return false;
        return jump_when(a().as<Text>().equals_short(other.as<Text>()) == ip_->flag);
    }

    /// For a constant that is none or a Boolean.
    bool jump_if_same() {
        const Value& other = constant(ip_->b);
        if (type(Side::left, ip_->a) == other.type)
            return jump_when((word(Side::left, ip_->a) == other.integer) == ip_->flag);
        return other.is(Type::none) && ip_->operands != Operands::same_type && jump_when(!ip_->flag);
    }

    template <class Relation>
    bool count_up() {
        int64_t counter = 0;
        int64_t end = 0;
        if (!integers<Right::in_register>(ip_->a, ip_->b, counter, end) ||
            rarely(overflows<Operation::add>(counter, 1, counter)))
            return false;
        a().integer = counter;
        return jump_when(!rarely(!Relation()(counter, end)));
    }

    bool iterate_upwards() {
        Value* span = &a();
        const int64_t value = span[0].integer;
        int64_t following = 0;
        if (rarely(!span[0].is(Type::integer)) || rarely(span[2].integer <= 0) ||
            rarely(overflows<Operation::add>(value, span[2].integer, following)))
            return false;
        if (rarely(value >= span[1].integer)) return next();
        span[0].integer = following;
        b() = Value::of_integer(value);
        return jump();
    }

    bool iterate_over_list() {
        if (rarely(!a().is_array())) return false;
        const Items& items = a().as<List>().items;
        int64_t& index = (&a())[1].integer;
        if (rarely(static_cast<size_t>(index) >= items.size())) return next();
        b() = items[index++];
        if (rarely(ip_->flag)) koine::share(b());
        return jump();
    }

    bool iterate_over_text() {
        if (rarely(!a().is(Type::text)) || rarely(a().as<Text>().wide)) return false;
        const Text& text = a().as<Text>();
        int64_t& index = (&a())[1].integer;
        if (rarely(static_cast<size_t>(index) >= text.length)) return next();
        Text* character = vm_.heap_.characters[text[index]];
        if (rarely(!character)) return false;
        ++index;
        b() = *character;
        return jump();
    }

    bool call_shared() {
        const Site& site = vm_.code_.sites[ip_->b];
        return !rarely(!a().is(Type::record)) && !rarely(a().as<Record>().shape != site.sharing_shape) &&
               enter_shared(site);
    }

    /// Where the callee begins is taken from the last call here, so that its code need not wait for the closure.
    bool call_again() {
        if (rarely(!a().is(Type::closure))) return false;
        const Function& function = *a().as<Closure>().function;
        Value* base = &a() + 1;
        if (rarely(!can_enter(function, ip_->b, base))) return false;
        auto& recent =
            vm_.recent_entries_[reinterpret_cast<uintptr_t>(ip_) / sizeof(Instruction) % vm_.recent_entries_.size()];
        const Instruction* entry = recent;
        if (rarely(opaque(entry) != function.entry)) recent = entry = function.entry;
        return enter_at(entry, base);
    }

    // Holders

    template <Opcode access, IndexPrefix prefix>
    bool on_item() {
        const Instruction& last = ip_[prefix.length()];
        const int32_t key = prefix.adds ? ip_->b : ip_->c;
        const Type holder = type(Side::right, last.b);
        constexpr Type last_kind = access == Opcode::set_index ? Type::static_array : Type::tuple;
        if (rarely(type(Side::left, key) != Type::integer) || rarely(!is_within(holder, Type::lazy_array, last_kind)))
            return false;
        // A sum that wraps round is far outside any list.
        const uint64_t position =
            static_cast<uint64_t>(word(Side::left, key)) + (prefix.adds ? static_cast<uint64_t>(ip_->c) : 0);
        const uint64_t index = position - (prefix.counts_from_one ? 1 : 0);
        Items& items = object<List>(Side::right, last.b).items;
        if (rarely(index >= items.size())) {
            if (access != Opcode::set_index || index != items.size() || holder != Type::lazy_array ||
                index >= items.capacity())
                return false;
            items.push_back({});
        }
        Value& item = items[index];
        if (access == Opcode::get_index_to_change &&
            (rarely(!item.is_array()) || rarely(last.flag && item.as<List>().sharers != 0)))
            return false;
        if (prefix.adds) put(ip_->a, {static_cast<int64_t>(position), Type::integer});
        ip_ = &last;
        if (access != Opcode::set_index) return give(last.a, {item.integer, item.type});
        const Fetched value = fetch(Side::neither, last.a);
        item.integer = value.word;
        item.type = value.type;
        return next();
    }

    bool get_shared() {
        const Value* item = array_item();
        return !rarely(!item) && !rarely(item->is_array()) && give(ip_->a, {item->integer, item->type});
    }

    bool set_unshared() {
        if (rarely(a().is_array()) || rarely(!is_within(b().type, Type::lazy_array, Type::static_array)) ||
            rarely(b().as<List>().sharers != 0))
            return false;
        return on_item<Opcode::set_index, IndexPrefix{}>() && skip(2);
    }

    template <Key key>
    bool set_unshared_entry() {
        return !rarely(a().is_array()) && on_entry<Opcode::set_index, key, IndexPrefix{}>() && skip(2);
    }

    template <Opcode access, Key key, IndexPrefix prefix>
    bool on_entry() {
        Value* item = entry<key>();
        if (rarely(!item)) return false;
        ip_ += prefix.length();
        return access == Opcode::set_index ? store(*item) : give(ip_->a, {item->integer, item->type});
    }

    template <IndexPrefix prefix>
    bool get_character() {
        if (rarely(!b().is(Type::text)) || rarely(!c().is(Type::integer))) return false;
        const Text& text = b().as<Text>();
        const uint64_t index = static_cast<uint64_t>(c().integer) - (prefix.counts_from_one ? 1 : 0);
        Text* character =
            rarely(text.wide) || rarely(index >= text.length) ? nullptr : vm_.heap_.characters[text[index]];
        if (rarely(!character)) return false;
        ip_ += prefix.length();
        return result(*character);
    }

    bool size() {
        if (!b().is_list() && rarely(!b().is(Type::text))) return false;
        return give(static_cast<int64_t>(b().is_list() ? b().as<List>().items.size() : b().as<Text>().length)) &&
               next();
    }

    bool get_slot() {
        const Value* slot = own_slot();
        return !rarely(!slot) && give(ip_->a, {slot->integer, slot->type});
    }

    bool set_slot() {
        Value* slot = own_slot();
        return !rarely(!slot) && store(*slot);
    }

    bool add_slot() {
        const Site& site = vm_.code_.sites[ip_->c];
        if (rarely(ip_->flag) || rarely(!b().is(Type::record))) return false;
        auto& record = b().as<Record>();
        if (rarely(record.shape != site.lacking_shape) || rarely(site.grown_slot >= record.inner_slot_count()))
            return false;
        record.shape = site.grown_shape;
        return store(record.slots[site.grown_slot]);
    }

    bool push() {
        if (rarely(!b().is_pushable())) return false;
        Items& items = b().as<List>().items;
        if (rarely(items.size() >= items.capacity())) return false;
        items.emplace_back() = a();
        c() = Value::none();
        return skip(3);
    }

private:
    bool give_if_set(const Value& value) {
        return !rarely(!value.is_set()) && give(ip_->a, {value.integer, value.type});
    }

    template <Key key>
    Value* entry() const {
        if (rarely(!b().is(Type::dictionary)) || rarely(!c().is(key == Key::integer ? Type::integer : Type::text)))
            return nullptr;
        auto& dictionary = b().as<Dictionary>();
        if (key == Key::same_text) return dictionary.find_again(c().as<Text>());
        return rarely(!dictionary.is_simple(c())) ? nullptr : dictionary.find_simple(c());
    }

    /// Null too if the attribute is unset, or is a cell.
    Value* own_slot() const {
        const Site& site = vm_.code_.sites[ip_->c];
        if (rarely(type(Side::left, ip_->b) != Type::record)) return nullptr;
        const Record& record = object<Record>(Side::left, ip_->b);
        if (rarely(record.shape != site.shape)) return nullptr;
        Value& slot = record.slots[site.slot];
        return rarely(!is_within(slot.type, Type::none, Type::monad)) ? nullptr : &slot;
    }
};

} // namespace koine
