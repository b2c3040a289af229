// Parts of lists and texts that are counted from either end, and the methods that search or change a whole holder.

#include "runtime/library/library.hpp"
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/values/text.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/sequence_rule.hpp"
#include "runtime/vm/vm.hpp"

namespace koine {
namespace {

/// A position that may count from the end, brought within `least` and `size + least`. None gives `usual`.
int64_t edge(const Call& call, size_t argument, size_t length, int64_t usual, int64_t least = 0) {
    if (argument >= call.size() || call[argument].is(Type::none)) return usual;
    if (!counted(call[argument]).is_integer() && call.rule() == Operands::sequences)
        call.reject(argument, Message("wanted.whole_number"));
    const auto size = static_cast<int64_t>(length);
    const int64_t position = call[argument].is(Type::boolean) ? call[argument].integer : call.whole(argument);
    return std::clamp(position < 0 ? position + size : position, least, size + least);
}

Value part_of(const Call& call) {
    const bool is_text = call[0].is(Type::text);
    if (!is_text && !call[0].is_array()) raise(error_kind::type, Message("run.not_indexable"), {{"value", call[0]}});
    const size_t length = is_text ? call.text(0).length : call[0].as<List>().items.size();
    const auto size = static_cast<int64_t>(length);
    const int64_t step =
        call.size() > 3 && !call[3].is(Type::none) ? std::clamp(call.whole(3), -size - 1, size + 1) : 1;
    const int64_t from = step < 0 ? edge(call, 1, length, size - 1, -1) : edge(call, 1, length, 0);
    const int64_t to = step < 0 ? edge(call, 2, length, -1, -1) : edge(call, 2, length, size);
    if (is_text && step == 1) return substring(call.heap(), call.text(0), from, std::max(from, to));
    const bool is_empty = step != 0 && (step > 0 ? from >= to : from <= to);
    const Value part = is_empty ? (is_text ? call.text_result("") : make_list(call.heap(), Type::dynamic_array))
                                : slice(call.vm, call[0], Value::of_integer(from),
                                        Value::of_integer(step > 0 ? to - 1 : to + 1), Value::of_integer(step));
    return call[0].is(Type::tuple) ? *list_items(call.heap(), part, Type::tuple) : part;
}

Value replace_part(const Call& call) {
    const auto& fresh = call.new_list_of(3).items;
    auto& items = call[0].as<List>().items;
    const int64_t from = edge(call, 1, items.size(), 0);
    const int64_t to = std::max(from, edge(call, 2, items.size(), static_cast<int64_t>(items.size())));
    call.vm.work(items.size());
    items.insert(items.erase(items.begin() + from, items.begin() + to), fresh.begin(), fresh.end());
    return Value::none();
}

Value unpacked(const Call& call) {
    const Value items = call[0].is_array() ? call[0] : call.new_list_of(0);
    const auto size = static_cast<int64_t>(items.as<List>().items.size());
    if (call.size() > 2 ? size < call.whole(1) : size != call.whole(1))
        raise(error_kind::operation, Message("run.unpack_count").with("wanted", call.whole(1)).with("given", size));
    return items;
}

Value zipped(const Call& call) {
    List& columns = call.new_list_of(0);
    const Heap::Pin pin(call.heap(), columns);
    size_t size = columns.items.empty() ? 0 : SIZE_MAX;
    for (Value& column : columns.items) {
        column = iterable(call.vm, column);
        size = std::min(size, column.as<List>().items.size());
    }
    call.vm.work(size * columns.items.size());
    List& rows = make_list(call.heap(), Type::dynamic_array);
    rows.items.reserve(size);

    for (size_t index = 0;
         std::ranges::all_of(columns.items, [&](const Value& each) { return index < each.as<List>().items.size(); }) &&
         index < size;
         ++index) {
        List& row = make_list(call.heap(), Type::tuple);
        row.items.reserve(columns.items.size());
        for (const Value& column : columns.items)
            row.items.push_back(share(column.as<List>().items[index]));
        rows.items.push_back(row);
    }
    return rows;
}

Value count_of(const Call& call) {
    size_t count = 0;
    if (!call[0].is(Type::text)) {
        const Items& items = call.items(0);
        for (size_t at = 0; (at = position_in(items, call[1], Operands::sequences, at)) < items.size(); ++at)
            ++count;
        return Value::of_size(count);
    }
    const Text &text = call.text(0), &part = call.text(1);
    call.vm.work(text.length);
    for (size_t at = 0; at <= text.length && (at = text.find(part, at)) != std::string::npos;
         at += std::max<size_t>(part.length, 1))
        ++count;
    return Value::of_size(count);
}

size_t required_position(const Call& call) {
    size_t found = std::string::npos;
    if (call[0].is(Type::text)) {
        found = call.text(0).find(call.text(1), edge(call, 2, call.text(0).length, 0));
    } else {
        const auto& items = call.items(0);
        const size_t place = position_in(items, call[1], Operands::sequences, edge(call, 2, items.size(), 0));
        if (place < items.size()) found = place;
    }
    if (found == std::string::npos) raise(error_kind::operation, Message("run.not_found"), {{"value", call[1]}});
    return found;
}

[[noreturn]] void fail_no_key(const Value& key) {
    raise(error_kind::index, Message("run.no_key"), {{"value", key}});
}

Value remove_item(const Call& call) {
    if (call[0].is_list()) {
        auto& items = call[0].as<List>().items;
        items.erase(items.begin() + static_cast<ptrdiff_t>(required_position(call)));
    } else {
        if (!call[0].as<SortedTree>().contains(call[1])) fail_no_key(call[1]);
        call[0].as<SortedTree>().remove(call[1]);
    }
    return Value::none();
}

/// A dictionary takes another, or pairs.
void add_all(const Call& call, const Value& holder, size_t argument) {
    if (extend_in_place(call.vm, holder, call[argument])) return;
    for (const Value& item : call.new_list_of(argument).items) {
        if (holder.is(Type::set))
            holder.as<SortedTree>().insert(item);
        else if (call[argument].is(Type::dictionary))
            holder.as<Dictionary>().set(item, Value(share(*call[argument].as<Dictionary>().find(item))));
        else if (const List* pair = list_items(call.heap(), item); pair && pair->items.size() == 2)
            holder.as<Dictionary>().set(pair->items[0], pair->items[1]);
        else
            call.reject(argument, Message("wanted.pairs"));
    }
}

Value extend_holder(const Call& call) {
    add_all(call, call[0], 1);
    return Value::none();
}

Value duplicate(const Call& call) {
    if (call[0].is_list()) return *list_items(call.heap(), call[0], call[0].type);
    const Value twin = call[0].is(Type::set) ? Value(call.heap().make<SortedTree>(call.heap(), Type::set))
                                             : call.heap().make<Dictionary>(call.heap());
    add_all(call, twin, 0);
    return twin;
}

Value clear_holder(const Call& call) {
    if (call[0].is_list()) call[0].as<List>().items.clear();
    for (const Value& item : call.new_list_of(0).items) {
        if (call[0].is(Type::set))
            call[0].as<SortedTree>().remove(item);
        else
            call[0].as<Dictionary>().remove(item);
    }
    return Value::none();
}

Value pop_by_key(const Call& call) {
    if (call[0].is(Type::set) != (call.size() == 1))
        fail_argument_count(call.name(), call[0].is(Type::set) ? 0 : 1, call[0].is(Type::set) ? 0 : 2, call.size() - 1);
    if (call[0].is(Type::set)) {
        if (call[0].as<SortedTree>().size() == 0) fail_no_key(call[0]);
        return call[0].as<SortedTree>().remove_at(0);
    }
    const Value removed = call[0].as<Dictionary>().remove(call[1]);
    if (!removed.is_set() && call.size() < 3) fail_no_key(call[1]);
    return removed.is_set() ? removed : call[2];
}

} // namespace

void add_list_edits(Library& library) {
    const Types growing = {Type::lazy_array, Type::dynamic_array};
    const Types in_a_row = {Type::lazy_array, Type::dynamic_array, Type::deque};
    const Types searched = {Type::lazy_array, Type::dynamic_array, Type::static_array,
                            Type::tuple,      Type::deque,         Type::text};
    const Types changing = {Type::lazy_array, Type::dynamic_array, Type::deque, Type::dictionary, Type::set};
    library.function("Tuple", {"[ITEMS]", {may_be::array, From::items}}, [](const Call& call) -> Value {
        return make_list(call.heap(), Type::tuple,
                         call.size() > 0 ? std::span<const Value>(call.new_list_of(0).items)
                                         : std::span<const Value>());
    });
    library.function("items_of", {"HOLDER", {may_be::array, From::items}},
                     [](const Call& call) -> Value { return call.new_list_of(0); });
    library.function("unpacked", {"HOLDER, COUNT[, OR_MORE]", {may_be::array, From::items}}, unpacked);
    library.function("zipped", {"LISTS", {may_be::array, From::zipping}}, zipped);
    library.function("part_of", {"LIST, FROM[, TO, STEP]", {may_be::array | may_be::text, From::reversal}}, part_of);
    library.method("replace_part", growing, {"FROM, TO, ITEMS", {may_be::none, From::extending}, Does::shrink},
                   replace_part);
    library.method("put_before", in_a_row, {"INDEX, ITEM", {may_be::none, From::storing}, Does::change},
                   [](const Call& call) {
                       auto& items = call[0].as<List>().items;
                       call.vm.work(items.size());
                       items.insert(items.begin() + edge(call, 1, items.size(), 0), share(call[2]));
                       return Value::none();
                   });
    library.method("count", searched, {"ITEM", {may_be::natural}}, count_of);
    library.method("position_of", searched, {"ITEM[, FROM]", {may_be::natural}},
                   [](const Call& call) { return Value::of_size(required_position(call)); });
    library.method("remove_item", {Type::lazy_array, Type::dynamic_array, Type::deque, Type::set},
                   {"ITEM", {may_be::none}, Does::shrink}, remove_item);
    library.method("extend", changing, {"ITEMS", {may_be::none, From::extending}, Does::change}, extend_holder);
    library.method("reverse", in_a_row, {"", {may_be::none}, Does::change}, [](const Call& call) {
        call.vm.work(call[0].as<List>().items.size());
        std::ranges::reverse(call[0].as<List>().items);
        return Value::none();
    });
    library.method("clear", changing, {"", {may_be::none}, Does::shrink}, clear_holder);
    library.method("duplicate", changing, {"", {may_be::anything, From::likeness}}, duplicate);
    library.method("get", {Type::dictionary}, {"KEY[, OTHERWISE]", {may_be::none, From::item_or_last}},
                   [](const Call& call) {
                       const Value* item = call[0].as<Dictionary>().find(call[1]);
                       return item ? *item : call.size() > 2 ? call[2] : Value::none();
                   });
    library.method("pop", {Type::dictionary, Type::set}, {"[KEY, OTHERWISE]", {0, From::item_or_last}, Does::shrink},
                   pop_by_key);
}

} // namespace koine
