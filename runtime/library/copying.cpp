#include "runtime/library/copying.hpp"

#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

std::span<Value> copied_parts(const Value& value) {
    if (value.is_array()) return value.as<List>().items;
    const bool is_structure =
        value.is(Type::record) && !value.as<Record>().shape->name.empty() && !value.as<Record>().shape->is_instance;
    return is_structure ? value.as<Record>().values() : std::span<Value>();
}

} // namespace

Value deep_copy(Vm& vm, const Value& value, int depth) {
    constexpr int deepest_copied = 200;
    const auto parts = copied_parts(value);
    if (parts.empty() && !value.is_array()) return value;
    if (depth > deepest_copied) raise_limit(Message("limit.nesting").with("limit", deepest_copied));
    vm.work(parts.size());
    const Value copy = value.is_array() ? Value(make_list(vm.heap(), value.type, parts))
                                        : Value(make_record(vm.heap(), *value.as<Record>().shape, parts.data()));
    for (Value& part : copied_parts(copy))
        if (part.is_object()) part = deep_copy(vm, part, depth + 1);
    return copy;
}

void for_each_leaf(Value& value, const std::function<void(Value&)>& visit) {
    if (copied_parts(value).empty() && !value.is_array()) return visit(value);
    for (Value& part : copied_parts(value))
        for_each_leaf(part, visit);
}

} // namespace koine
