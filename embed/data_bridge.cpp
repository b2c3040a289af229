#include "data_bridge.hpp"

#include "parser/source/decode.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/text.hpp"

namespace koine {
namespace {

constexpr int deepest = 256;

void check_depth(int depth) {
    if (depth > deepest) raise_limit(Message("limit.display_depth").with("limit", deepest));
}

/// `size` counts against the memory limit, since a list that holds another twice doubles with each level.
Data copy_out(Vm& vm, const Value& value, int depth, size_t& size) {
    check_depth(depth);
    vm.heap().require(size += sizeof(Data) + (value.is(Type::text) ? value.as<Text>().length : 0));
    const auto inner = [&](const Value& item) { return copy_out(vm, item, depth + 1, size); };
    Data::Entries entries;
    switch (value.type) {
    case Type::none: return {};
    case Type::boolean: return value.integer != 0;
    case Type::integer: return value.integer;
    case Type::decimal: return value.decimal;
    case Type::big_integer: return Data::Digits{digits_of(value)};
    case Type::text: return value.as<Text>().utf8();
    case Type::dictionary:
        value.as<Dictionary>().for_each(
            [&](const Value& key, const Value& item) { entries.emplace_back(inner(key), inner(item)); });
        return entries;
    case Type::record:
        for (const Symbol field : attribute_names(value))
            if (const Value* item = value.as<Record>().find(field); item->is_set())
                entries.emplace_back(*field, inner(*item));
        return entries;
    default: break;
    }
    if (!value.is_container()) return Data::Opaque{vm.abbreviated(value, 1000)};
    Data::Items items;
    std::ranges::transform(contents_of(value), std::back_inserter(items), inner);
    return items;
}

Value copy_in(Vm& vm, const Data& data, int depth) {
    check_depth(depth);
    Heap& heap = vm.heap();
    if (data.is<bool>()) return Value::of_boolean(data.as<bool>());
    if (data.is<int64_t>()) return Value::of_integer(data.as<int64_t>());
    if (data.is<double>()) return make_decimal(data.as<double>());
    if (data.is<std::string>()) return make_text(heap, to_utf8(data.as<std::string>(), {}));
    if (data.is<Data::Opaque>()) return make_text(heap, data.as<Data::Opaque>().text);
    if (data.is<Data::Digits>()) return parse_number(heap, data.as<Data::Digits>().text).value_or(Value::none());
    if (data.is<Data::Items>()) {
        List& list = make_list(heap, Type::dynamic_array);
        for (const Data& item : data.as<Data::Items>())
            list.items.push_back(copy_in(vm, item, depth + 1));
        return list;
    }
    if (data.is_none()) return Value::none();
    auto& dictionary = heap.make<Dictionary>(heap);
    for (const auto& [key, item] : data.as<Data::Entries>())
        dictionary.set(copy_in(vm, key, depth + 1), copy_in(vm, item, depth + 1));
    return dictionary;
}

} // namespace

Data to_data(Vm& vm, const Value& value) {
    size_t size = 0;
    return copy_out(vm, value, 0, size);
}

Value to_value(Vm& vm, const Data& data) {
    return copy_in(vm, data, 0);
}

} // namespace koine
