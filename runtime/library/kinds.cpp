// What kind of value something is: for languages that tell a decimal from an integer, objects by their class, and
// errors by their name.

#include "runtime/library/kinds.hpp"

#include "parser/source/unicode.hpp"
#include "runtime/library/library.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/operators.hpp"
#include "runtime/vm/sequence_rule.hpp"
#include "runtime/vm/vm.hpp"

#include <charconv>
#include <cmath>

namespace koine {
namespace {

std::optional<Value> read_decimal(const Call& call) {
    std::string text = to_lower(trim(call.text(0).utf8()));
    const auto unsigned_part = std::string_view(text).substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    if (unsigned_part == "nan") raise_unsupported(text);
    if (unsigned_part == "inf" || unsigned_part == "infinity")
        return Value::of_decimal(text.starts_with('-') ? -HUGE_VAL : HUGE_VAL);
    if (text.ends_with('.')) text += '0';
    return unsigned_part == "." ? std::nullopt : parse_typed_number(call.heap(), text, call.vm.style());
}

Value as_decimal(const Call& call) {
    const auto number = call[0].is(Type::text) ? read_decimal(call) : counted(call[0]);
    if (!number) raise(error_kind::operation, Message("run.not_a_number"), {{"value", call[0]}});
    if (!number->is_number()) call.reject(0, Message("wanted.number"));
    return Value::of_decimal(to_double(*number));
}

/// By the number's exact value, so 2.675 is a little less than a half.
Value round_to_even(const Call& call) {
    Heap& heap = call.heap();
    const Value number = call[0].is(Type::boolean) ? counted(call[0]) : call.number(0);
    if (call.size() == 1)
        return number.is_integer() ? number
                                   : rounded(heap, Value::of_decimal(std::nearbyint(number.decimal)), Rounding::down);
    constexpr int64_t most_places = 330;
    const int64_t places = std::clamp(call.whole(1), -most_places, most_places);
    if (places >= 0) {
        if (number.is_integer() || std::isinf(number.decimal)) return number;
        std::string digits(2 * most_places, 0);
        std::to_chars(digits.data(), digits.data() + digits.size(), number.decimal, std::chars_format::fixed,
                      static_cast<int>(places));
        return Value::of_decimal(std::strtod(digits.c_str(), nullptr));
    }
    const Value unit = calculate(heap, Operation::power, Value::of_integer(10), Value::of_integer(-places));
    const Value rest = calculate(heap, Operation::modulo, number, unit);
    const Value down = calculate(heap, Operation::subtract, number, rest);
    const int side = compare_numbers(calculate(heap, Operation::add, rest, rest), unit);
    const bool is_odd =
        is_truthy(calculate(heap, Operation::modulo, down, calculate(heap, Operation::add, unit, unit)));
    return side > 0 || (side == 0 && is_odd) ? calculate(heap, Operation::add, down, unit) : down;
}

Value kinds_of(const Call& call) {
    List& list = make_list(call.heap(), Type::dynamic_array);
    if (!has_identity(call[0]))
        list.items.push_back(call.text_result(kind_name(call[0].type)));
    else
        for (const auto& name : call[0].as<Record>().shape->classes)
            list.items.push_back(call.text_result(name));
    return list;
}

Record& object_in(const Call& call) {
    if (!call[0].is(Type::record) || call[0].as<Record>().shape->is_fixed) call.reject(0, Message("type.object"));
    return call[0].as<Record>();
}

Value of_class(const Call& call) {
    Record& object = object_in(call);
    const auto is_called = [](const std::string& name, const Value& given) {
        return given.is(Type::text) && !given.as<Text>().wide && given.as<Text>().bytes() == name;
    };
    const Shape*& classed = object.shape->last_classed;
    if (!classed || !std::ranges::equal(classed->classes, call.arguments.subspan(1), is_called)) {
        std::vector<std::string> names;
        std::string key;
        for (size_t index = 1; index < call.size(); ++index)
            key += " " + names.emplace_back(call.text(index).utf8());
        classed = &object.shape->with_classes(call.vm.symbol(key), std::move(names));
    }
    object.shape = classed;
    return object;
}

Value attributes_of(const Call& call) {
    const Record& object = object_in(call);
    auto& table = call.heap().make<Dictionary>(call.heap());
    for (const Symbol name : attribute_names(call[0]))
        if (const Value& value = *object.find(name); value.is_set()) table.set(call.text_result(*name), share(value));
    return table;
}

Value new_error(const Call& call) {
    const std::string kind = call.text(0).utf8();
    const std::string text = call.size() > 1 ? call.vm.display(call[1]) : "";
    const Value fault =
        make_fault(call.heap(), kind,
                   {Message(text.empty() ? "run.raised" : "run.raised_with").with("kind", kind).with("details", text)});
    fault.as<Fault>().text = text;
    return fault;
}

bool can_update(Operation operation) {
    return is_arithmetic(operation) || (operation >= Operation::bitwise_and && operation <= Operation::bitwise_xor);
}

Value increased(const Call& call) {
    const auto operation = call.size() > 2 ? find_operation(call.text(2).bytes()) : Operation::add;
    if (!operation || !can_update(*operation)) {
        std::vector<std::string> choices;
        std::ranges::copy_if(operation_names(), std::back_inserter(choices),
                             [](const std::string& name) { return can_update(*find_operation(name)); });
        call.reject(2, Message("wanted.choice").with("choices", quote_each(choices)));
    }
    return update_in_place(call.vm, *operation, call[0], call[1])
               ? call[0]
               : apply(call.vm, *operation, Operands::sequences, call[0], call[1]);
}

/// By its kind, or by the code of its message.
Value is_error(const Call& call) {
    bool is_it = false;
    for (size_t index = 1; call[0].is(Type::fault) && index < call.size(); ++index) {
        const std::string name = call.text(index).utf8();
        is_it |= name == call[0].as<Fault>().kind || name == call[0].as<Fault>().diagnostic.message.id;
    }
    return Value::of_boolean(is_it);
}

} // namespace

std::string_view kind_name(Type type) {
    static const auto names = [] {
        std::array<std::string, type_count> all;
        for (int each = 0; each < type_count; ++each)
            all.at(each) = type_name(static_cast<Type>(each)).id.substr(std::string_view("type.").size());
        return all;
    }();
    if (type == Type::integer || type == Type::big_integer) return "integer";
    return type == Type::decimal ? std::string_view("decimal") : names.at(static_cast<size_t>(type));
}

std::optional<Operation> update_named_by(const Node& call) {
    if (call.kind != Kind::library_call || call.text() != "increased" || call.parts.size() != 3) return {};
    const Node& name = *call.parts.back().node;
    const auto operation = name.kind == Kind::text ? find_operation(name.text()) : std::nullopt;
    return operation && can_update(*operation) ? operation : std::nullopt;
}

void add_kinds(Library& library) {
    library.function("as_decimal", {"VALUE", {may_be::number}}, as_decimal);
    library.function("round_to_even", {"NUMBER[, PLACES]", {may_be::number, From::rounding}}, round_to_even);
    library.function("kinds_of", {"VALUE", {may_be::array, From::texts}}, kinds_of);
    library.function("of_class", {"OBJECT, NAME, …", {may_be::record, From::likeness}}, of_class);
    library.function("attributes_of", {"OBJECT", {may_be::dictionary, From::anywhere}}, attributes_of);
    library.function("is_same", {"LEFT, RIGHT", {may_be::boolean}}, [](const Call& call) {
        const bool goes_by_value = call[0].is(Type::text) || call[0].is_function();
        return Value::of_boolean(call[0].type == call[1].type &&
                                 (goes_by_value ? equal(call[0], call[1]) : call[0].integer == call[1].integer));
    });
    library.function("has_content", {"VALUE", {may_be::boolean}},
                     [](const Call& call) { return Value::of_boolean(has_content(call.vm, call[0])); });
    library.function("item_at", {"HOLDER, KEY", {0, From::indexing}}, [](const Call& call) {
        return get_index(call.vm, call[0], call[1], {.booleans_count = true, .is_exact = true});
    });
    library.function("increased", {"LEFT, RIGHT[, OPERATION]", {may_be::anything, From::anywhere}, Does::io},
                     increased);
    library.function("new_error", {"KIND[, VALUE]", {may_be::other}}, new_error);
    library.function("is_error", {"ERROR, KIND, …", {may_be::boolean}}, is_error);
    library.function("unsupported", {"TEXT", {0}, Does::io},
                     [](const Call& call) -> Value { raise_unsupported(call.text(0).utf8()); });
    library.function("end_program", {"", {0}, Does::io}, [](const Call& /*call*/) -> Value { throw EndOfRun(); });
}

} // namespace koine
