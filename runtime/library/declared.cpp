// What declared types, sized arrays and formatted output come down to.
#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"
#include "runtime/library/copying.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

#include <chrono>
#include <cmath>

namespace koine {
namespace {

bool is_of_kind(const Value& value, std::string_view kind) {
    if (kind == "integer") return value.is_integer() || (value.is(Type::decimal) && whole_number(value));
    if (kind == "plain_integer") return value.is_integer();
    if (kind == "exact_integer") return counted(value).is_integer();
    if (kind == "texts")
        return value.is_array() &&
               std::ranges::all_of(value.as<List>().items, [](const Value& each) { return each.is(Type::text); });
    if (kind == "number") return value.is_number();
    if (kind == "boolean") return value.is(Type::boolean);
    return value.is(Type::text) && (kind != "character" || value.as<Text>().length <= 1);
}

/// A number, or a text that has only digits.
Value as_integral(const Call& call) {
    if (!call[0].is(Type::text)) return call[0].is(Type::boolean) ? call[0] : call.number(0);
    if (const auto plain = call.text(0).plain_integer()) return Value::of_integer(*plain);
    const auto number = parse_number(call.heap(), trim(with_plain_digits(call.text(0).utf8())));
    if (!number || !number->is_integer())
        raise(error_kind::operation, Message("run.not_an_integer"), {{"value", call[0]}});
    return *number;
}

Value as_type(const Call& call) {
    if (call.text(1).bytes() == "integral") return as_integral(call);
    if (!is_of_kind(call[0], call.text(1).bytes()))
        raise(error_kind::type, Message("run.wrong_type").with("type", call.text(call.size() - 1).utf8()),
              {{"value", call[0]}});
    return call[0];
}

Value filled(const Call& call) {
    const int64_t count = call.whole(1);
    if (count < 0) call.reject(1, Message("wanted.at_least").with("least", 0));
    call.heap().require(count, sizeof(Value));
    call.vm.work(count);
    List& list = make_list(call.heap(), Type::dynamic_array);
    list.items.resize(count, call[0]);
    for (Value& item : list.items)
        if (item.is_object()) item = deep_copy(call.vm, item);
    return list;
}

void carry_over(const Value& from, const Value& to) {
    const auto& old_items = from.as<List>().items;
    auto& items = to.as<List>().items;
    for (size_t index = 0; index < std::min(old_items.size(), items.size()); ++index) {
        if (old_items[index].is_array() && items[index].is_array())
            carry_over(old_items[index], items[index]);
        else
            items[index] = old_items[index];
    }
}

Value refilled(const Call& call) {
    for (const size_t index : {0U, 1U})
        if (!call[index].is_array()) call.reject(index, Message("wanted.list"));
    const Value result = deep_copy(call.vm, call[0]);
    carry_over(call[1], result);
    return result;
}

Value padded(const Call& call) {
    constexpr int64_t most_places = 100;
    const bool has_places = call.size() > 2 && call[0].is_number();
    const std::string text =
        has_places ? with_places(call[0], static_cast<int>(std::clamp<int64_t>(call.whole(2), 0, most_places)))
                   : call.vm.display(call[0]);
    const auto spaces = std::max<int64_t>(call.whole(1), 0) - static_cast<int64_t>(count_code_points(text));
    call.heap().require(std::max<int64_t>(spaces, 0), 2);
    return call.text_result(std::string(std::max<int64_t>(spaces, 0), ' ') + text);
}

Value is_number(const Call& call) {
    if (call.size() > 1 && call.text(1).utf8() == "integer") return Value::of_boolean(call[0].is_integer());
    return Value::of_boolean(
        call[0].is_number() ||
        (call[0].is(Type::text) && parse_typed_number(call.heap(), call.text(0).utf8(), call.vm.style())));
}

/// The word, its first letter, or 1 and 0.
Value typed_boolean(const Call& call) {
    const std::string typed = fold_case(trim(call.text(0).utf8()));
    const auto is_among = [&](std::vector<std::string> words, const char* plain, const char* digit) {
        words.insert(words.end(), {plain, digit});
        return std::ranges::any_of(
            words, [&](const std::string& word) { return typed == word || typed == word.substr(0, 1); });
    };
    const bool is_true = is_among(call.vm.style().true_inputs, "true", "1");
    if (is_true == is_among(call.vm.style().false_inputs, "false", "0"))
        raise(error_kind::operation, Message("run.not_a_boolean"), {{"value", call[0]}});
    return Value::of_boolean(is_true);
}

Value date_of(const Call& call) {
    constexpr double seconds_a_day = 86400, most_days = 2e6;
    constexpr int64_t place = 100;
    const auto days = static_cast<int>(std::clamp(std::floor(call.decimal(0) / seconds_a_day), 0.0, most_days));
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(days))};
    return Value::of_integer((static_cast<int>(date.year()) * place + static_cast<unsigned>(date.month())) * place +
                             static_cast<unsigned>(date.day()));
}

} // namespace

void add_declared(Library& library) {
    library.function("as_type", {"VALUE, KIND[, NAME]", {may_be::simple, From::likeness}}, as_type);
    library.function("copy", {"VALUE", {may_be::anything, From::likeness}},
                     [](const Call& call) { return deep_copy(call.vm, call[0]); });
    library.function("filled", {"VALUE, COUNT", {may_be::array, From::filling}}, filled);
    library.function("refilled", {"LIST, OLD_LIST", {may_be::array, From::likeness}}, refilled);
    library.function("padded", {"VALUE, WIDTH[, PLACES]", {may_be::text}}, padded);
    library.function("is_number", {"VALUE[, KIND]", {may_be::boolean}}, is_number);
    library.function("typed_boolean", {"TEXT", {may_be::boolean}}, typed_boolean);
    library.function("date_of", {"SECONDS", {may_be::natural}}, date_of);
    library.function("direction", {"FROM, TO", {may_be::integer}},
                     [](const Call& call) { return Value::of_integer(call.decimal(1) < call.decimal(0) ? -1 : 1); });
}

} // namespace koine
