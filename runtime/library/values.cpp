// Conversions between the simple types, errors as values, and the monad.
#include "runtime/values/compare.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

Value to_number(const Call& call) {
    if (call.size() == 0) return Value::of_integer(0);
    std::optional<Value> number = counted(call[0]);
    if (call[0].is(Type::text)) {
        if (const auto plain = call.text(0).plain_integer()) return Value::of_integer(*plain);
        number = parse_typed_number(call.heap(), call.text(0).utf8(), call.vm.style());
    }
    if (!number || !number->is_number())
        raise(error_kind::operation, Message("run.not_a_number"), {{"value", call[0]}});
    return snapped(*number, call.vm.semantics().tolerance);
}

Value to_text(const Call& call) {
    if (call.size() == 0) return call.text_result("");
    return call.vm.as_text(call[0]);
}

Value to_boolean(const Call& call) {
    return Value::of_boolean(call.size() > 0 && is_truthy(call[0]));
}

/// An index as a dialect would take it that is "counting", has "round_up" for fractions, or neither. The key of a
/// dictionary or an object stays as it is.
Value to_index(const Call& call) {
    if (call.size() > 2 && (call[2].is(Type::dictionary) || call[2].is(Type::record))) return call[0];
    const std::string rule = call.size() > 1 ? call.text(1).utf8() : "";
    if (rule == "sequences" && call.size() > 2 && call[0].is(Type::integer) && call[0].integer < 0)
        return Value::of_integer(call[0].integer + std::ssize(call.items(2)));
    if ((rule == "counting" || rule == "sequences") && call[0].is(Type::boolean)) return counted(call[0]);
    if (rule == "round_up" && call[0].is(Type::decimal)) return rounded(call.heap(), call[0], Rounding::up);
    return Value::of_integer(call.whole(0));
}

Value raise_error(const Call& call) {
    const std::string kind = call.text(0).utf8();
    std::vector<std::string> details;
    for (const Value& detail : call.arguments.subspan(1))
        details.push_back(call.vm.display(detail));
    if (details.empty()) raise(kind, Message("run.raised").with("kind", kind));
    if (kind == error_kind::operation && details.size() == 3)
        raise(kind, Message("run.raised_operation")
                        .with("kind", kind)
                        .with("operator", details[0])
                        .with("left", details[1])
                        .with("right", details[2]));
    for (size_t index = 1; index < details.size(); ++index)
        details.front() += ", " + details[index];
    raise(kind, Message("run.raised_with").with("kind", kind).with("details", details.front()));
}

Value make_monad(const Call& call) {
    return call.heap().make<Cell>(share(call[0]), Type::monad);
}

Value bind(const Call& call) {
    const Value result = call.vm.call(call[1], {&call[0].as<Cell>().value, 1});
    call[0].as<Cell>().value = share(result);
    return call.heap().make<Cell>(result, Type::monad);
}

Value has_attribute(const Call& call) {
    return Value::of_boolean(
        call[0].is(Type::record) &&
        member_of(call.heap(), call[0].as<Record>(), call.vm.symbol(call.text(1).utf8())).is_set());
}

} // namespace

void add_values(Library& library) {
    library.function("Number", {"[VALUE]", {may_be::number}}, to_number);
    library.function("Text", {"[VALUE]", {may_be::text}}, to_text);
    library.function("Boolean", {"[VALUE]", {may_be::boolean}}, to_boolean);
    library.function("None", {"", {may_be::none}}, [](const Call& /*call*/) { return Value::none(); });
    library.function("to_number", {"VALUE", {may_be::number}}, to_number);
    library.function("to_text", {"VALUE", {may_be::text}}, to_text);
    library.function("to_boolean", {"VALUE", {may_be::boolean}}, to_boolean);
    library.function("to_integer", {"NUMBER", {may_be::integer, From::rounding}},
                     [](const Call& call) { return rounded(call.heap(), to_number(call), Rounding::towards_zero); });
    library.function("to_index", {"VALUE[, RULE, HOLDER]", {may_be::integer, From::position}}, to_index);
    library.function("has_attribute", {"OBJECT, NAME", {may_be::boolean}}, has_attribute);

    library.function("error", {"KIND[, DETAIL, DETAIL, DETAIL]", {0}, Does::io}, raise_error);
    library.property("kind", {Type::fault}, {may_be::text},
                     [](const Call& call) { return call.text_result(call[0].as<Fault>().kind); });
    library.property("message", {Type::fault}, {may_be::text}, to_text);

    library.function("monad", {"VALUE[, UNUSED]", {may_be::other, From::anywhere}}, make_monad);
    library.property("value", {Type::monad}, {may_be::anything, From::anywhere},
                     [](const Call& call) { return call[0].as<Cell>().value; });
    library.method("bind", {Type::monad}, {"FUNCTION", {may_be::other, From::anywhere}, Does::call_back}, bind);
}

} // namespace koine
