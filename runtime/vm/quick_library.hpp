// The quick forms (see quick_paths.hpp) of the library's smallest functions. The arguments begin at a.
#pragma once

#include "runtime/vm/quick_operands.hpp"

namespace koine {

class QuickLibrary : public QuickOperands {
public:
    using QuickOperands::QuickOperands;

    bool pop() { return a().is_pushable() && take_item<false>(); }
    bool pop_first() { return a().is(Type::deque) && take_item<true>(); }
    bool pop_at_zero() {
        const Value& index = (&a())[1];
        return a().is_pushable() && !a().is(Type::deque) && index.is(Type::integer) && index.integer == 0 &&
               take_item<true>();
    }

    bool enqueue() {
        if (!a().is(Type::queue)) return false;
        save();
        a().as<Queue>().items.emplace_back() = koine::share((&a())[1]);
        c() = Value::none();
        return next_after_allocating();
    }

    bool dequeue() {
        if (!a().is(Type::queue)) return false;
        auto& items = a().as<Queue>().items;
        if (items.empty()) return false;
        c() = items.front();
        items.pop_front();
        return next();
    }

    bool is_empty() {
        if (!a().is(Type::queue) && !a().is_list()) return false;
        c() = Value::of_boolean(a().is(Type::queue) ? a().as<Queue>().items.empty() : a().as<List>().items.empty());
        return next();
    }

    template <bool has_fallback>
    bool get() {
        if (!is_simple_entry(a(), (&a())[1])) return false;
        const Value* item = a().as<Dictionary>().find_simple((&a())[1]);
        c() = item ? *item : has_fallback ? (&a())[2] : Value::none();
        return next();
    }

    template <int holder_place>
    bool has_key() {
        const Value &holder = (&a())[holder_place], &key = (&a())[1 - holder_place];
        if (rarely(!is_simple_entry(holder, key))) return false;
        c() = Value::of_boolean(holder.as<Dictionary>().find_simple(key) != nullptr);
        return next();
    }

    bool unpacked() {
        const Value& count = (&a())[1];
        if (!a().is_array() || !count.is(Type::integer) || count.integer != std::ssize(a().as<List>().items))
            return false;
        c() = a();
        return next();
    }

    template <bool rounds_down>
    bool whole_part() {
        if (!a().is(Type::integer) && (!a().is(Type::decimal) || !(std::abs(a().decimal) < 0x1p53))) return false;
        const int64_t whole = a().is(Type::integer) ? a().integer : static_cast<int64_t>(a().decimal);
        const bool is_above = rounds_down && a().is(Type::decimal) && static_cast<double>(whole) > a().decimal;
        c() = Value::of_integer(whole - (is_above ? 1 : 0));
        return next();
    }

    bool square_root() {
        const Type given = type(Side::left, ip_->a);
        if (rarely(given != Type::decimal) &&
            (given != Type::integer || !is_small(fetch_anew(Side::left, ip_->a).word)))
            return false;
        const double number = rarely(given != Type::decimal) ? static_cast<double>(fetch_anew(Side::left, ip_->a).word)
                                                             : decimal(Side::left, ip_->a);
        // Here GCC leaves std::sqrt a call.
        return !rarely(!(number > 0 && number <= DBL_MAX)) && give_decimal(ip_->c, __builtin_sqrt(number));
    }

    bool absolute_integer() {
        const auto [number, given] = fetch(Side::left, ip_->a);
        return !rarely(given != Type::integer) && !rarely(number == INT64_MIN) &&
               give(ip_->c, {std::abs(number), Type::integer});
    }

    bool absolute_decimal() {
        if (!a().is(Type::decimal) || !std::isfinite(a().decimal)) return false;
        c() = Value::of_decimal(std::abs(a().decimal));
        return next();
    }

private:
    template <bool at_front>
    bool take_item() {
        Items& items = a().as<List>().items;
        if (items.empty()) return false;
        c() = at_front ? items.front() : items.back();
        at_front ? items.pop_front() : items.pop_back();
        return next();
    }

    static bool is_simple_entry(const Value& holder, const Value& key) {
        return holder.is(Type::dictionary) && holder.as<Dictionary>().is_simple(key);
    }
};

} // namespace koine
