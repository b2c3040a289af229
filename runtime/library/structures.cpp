// The data structures: their constructors and methods.
#include "runtime/values/compare.hpp"
#include "runtime/values/dictionary.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/vm/access.hpp"
#include "runtime/vm/vm.hpp"

#include <algorithm>

namespace koine {
namespace {

Items& items_of(const Call& call) {
    return call[0].as<List>().items;
}

SortedTree& tree_of(const Call& call) {
    return call[0].as<SortedTree>();
}

size_t size_of(const Call& call) {
    const Value& value = call[0];
    if (value.is_list()) return items_of(call).size();
    if (value.is(Type::text)) return value.as<Text>().length;
    if (value.is(Type::queue)) return value.as<Queue>().items.size();
    if (value.is(Type::dictionary)) return value.as<Dictionary>().size();
    if (!value.is_tree()) call.reject(0, Message("wanted.text_or_list"));
    return tree_of(call).size();
}

void require_items(const Call& call) {
    if (size_of(call) == 0)
        raise(error_kind::index, Message("run.empty").with("name", call.name()), {{"value", call[0]}});
}

std::span<const Value> initial_items(const Call& call, size_t argument = 0) {
    return call.size() > argument ? std::span<const Value>(call.items(argument)) : std::span<const Value>();
}

size_t length_argument(const Call& call, size_t argument) {
    const int64_t length = call.whole(argument);
    if (length < 0) call.reject(argument, Message("wanted.at_least").with("least", int64_t{0}));
    call.heap().require(length, sizeof(Value));
    call.vm.work(length);
    return length;
}

Value new_list(const Call& call) {
    return make_list(call.heap(), call.variant<Type>(), initial_items(call));
}

Value new_array(const Call& call) {
    if (call.size() == 0 || !call[0].is_number()) return make_list(call.heap(), Type::lazy_array, initial_items(call));
    List& array = make_list(call.heap(), Type::lazy_array);
    array.items.resize(length_argument(call, 0), Value::none());
    return array;
}

/// Of one holder's items, or of the arguments themselves.
Value new_collection(const Call& call) {
    const bool lists_items =
        call.size() > 1 || (call.size() == 1 && !call[0].is_container() && !call[0].is(Type::text));
    return make_list(call.heap(), Type::collection, lists_items ? call.arguments : initial_items(call));
}

Value new_static_array(const Call& call) {
    const size_t length = call.size() > 0 ? length_argument(call, 0) : 0;
    List& array = make_list(call.heap(), Type::static_array, initial_items(call, 1));
    if (array.items.size() > length)
        call.reject(0, Message("wanted.at_least").with("least", static_cast<int64_t>(array.items.size())));
    array.items.resize(length, Value::none());
    return array;
}

Value new_queue(const Call& call) {
    call.heap().require(1024); // A deque allocates as it is made, and must not fail half-made.
    auto& queue = call.heap().make<Queue>(call.heap());
    std::ranges::transform(initial_items(call), std::back_inserter(queue.items), share);
    return queue;
}

Value new_tree(const Call& call) {
    auto& tree = call.heap().make<SortedTree>(call.heap(), call.variant<Type>());
    const auto insert = [&](const Value& item) { tree.insert(share(item)); };
    if (tree.is_hashed() && call.size() > 0 && call[0].is(Type::set) && tree_of(call).is_hashed()) {
        call.vm.work(size_of(call));
        tree_of(call).for_each_in_any_order(insert);
    } else {
        std::ranges::for_each(initial_items(call), insert);
    }
    return tree;
}

Value push(const Call& call) {
    items_of(call).push_back(share(call[1]));
    return Value::none();
}

Value pop(const Call& call) {
    require_items(call);
    const Value last = items_of(call).back();
    items_of(call).pop_back();
    return last;
}

Value peek(const Call& call) {
    require_items(call);
    return call[0].is(Type::queue) ? call[0].as<Queue>().items.front() : items_of(call).back();
}

Value insert(const Call& call) {
    auto& items = items_of(call);
    const size_t index = checked_index(call[1], items.size() + 1, items.size());
    call.vm.work(items.size() - index);
    items.insert(items.begin() + static_cast<ptrdiff_t>(index), share(call[2]));
    return Value::none();
}

Value take_at(const Call& call, size_t index) {
    auto& items = items_of(call);
    const Value removed = items[index];
    if (index == 0) {
        items.pop_front();
    } else {
        call.vm.work(items.size() - index);
        items.erase(items.begin() + static_cast<ptrdiff_t>(index));
    }
    return removed;
}

/// The last item, or the one at a position that may count from the end.
Value pop_at(const Call& call) {
    if (call.size() == 1) return pop(call);
    const auto size = static_cast<int64_t>(size_of(call));
    const int64_t index = call.whole(1);
    return take_at(call,
                   checked_index(Value::of_integer(index < 0 && index >= -size ? index + size : index), size, size));
}

Value resize(const Call& call) {
    const size_t length = length_argument(call, 1);
    items_of(call).clear();
    items_of(call).resize(length, Value::none());
    return Value::none();
}

/// The size, if the item is not there.
size_t position_of(const Call& call) {
    return position_in(call.items(0), call[1]);
}

Value remove_from_collection(const Call& call) {
    const size_t index = position_of(call);
    if (index == size_of(call)) return Value::none();
    take_at(call, index);
    if (size_t& next = call[0].as<Collection>().next; index < next) --next;
    return Value::none();
}

bool has_next(const Call& call) {
    return call[0].as<Collection>().next < size_of(call);
}

Value get_next(const Call& call) {
    if (!has_next(call)) raise(error_kind::index, Message("run.no_next").with("name", call.name()));
    return items_of(call)[call[0].as<Collection>().next++];
}

Value dequeue(const Call& call) {
    auto& items = call[0].as<Queue>().items;
    if (items.empty()) require_items(call);
    const Value first = items.front();
    items.pop_front();
    return first;
}

Value add_to_tree(const Call& call) {
    if (call.rule() == Operands::sequences) require_fixed(call[1]);
    tree_of(call).insert(as_key(call.heap(), call[1]));
    return Value::none();
}

size_t end_index(const Call& call) {
    require_items(call);
    return call.variant<Operation>() == Operation::less ? 0 : size_of(call) - 1;
}

Value to_array(const Call& call) {
    call.vm.work(size_of(call));
    return *list_items(call.heap(), call[0], Type::lazy_array);
}

Value levels(const Call& call) {
    call.vm.work(size_of(call));
    List& result = make_list(call.heap(), Type::lazy_array);
    for (const auto& level : tree_of(call).levels()) {
        if (call.variant<bool>())
            result.items.push_back(make_list(call.heap(), Type::lazy_array, level));
        else
            result.items.insert(result.items.end(), level.begin(), level.end());
    }
    return result;
}

Value dictionary_values(const Call& call) {
    call.vm.work(size_of(call));
    List& result = make_list(call.heap(), Type::lazy_array);
    call[0].as<Dictionary>().for_each(
        [&](const Value& /*key*/, const Value& item) { result.items.push_back(share(item)); });
    return result;
}

void add_sequences(Library& library) {
    const Types growing = {Type::lazy_array, Type::dynamic_array};
    library.function("Array", {"[ITEMS_OR_LENGTH]", {may_be::array, From::construction, true}}, new_array,
                     Type::lazy_array);
    library.function("DynamicArray", {"[ITEMS]", {may_be::array, From::items}}, new_list, Type::dynamic_array);
    library.function("Stack", {"[ITEMS]", {may_be::container, From::items}}, new_list, Type::stack);
    library.function("StaticArray", {"[LENGTH, ITEMS]", {may_be::array, From::construction}}, new_static_array);
    library.method("push", {Type::lazy_array, Type::dynamic_array, Type::stack},
                   {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("pop", {Type::lazy_array, Type::dynamic_array, Type::stack},
                   {"[INDEX]", {0, From::item}, Does::shrink}, pop_at);
    library.method("add", growing, {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("peek", {Type::stack, Type::queue}, {"", {0, From::item}}, peek);
    library.method("insert", growing, {"INDEX, ITEM", {may_be::none, From::storing}, Does::change}, insert);
    library.method("remove", growing, {"INDEX", {0, From::item}, Does::shrink}, [](const Call& call) {
        return take_at(call, checked_index(call[1], size_of(call), size_of(call)));
    });
    library.method("insert", {Type::stack}, {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("resize", {Type::static_array}, {"LENGTH", {may_be::none, From::clearing}, Does::shrink}, resize);

    const Types searched = {Type::lazy_array, Type::dynamic_array, Type::static_array, Type::tuple,
                            Type::stack,      Type::deque,         Type::collection,   Type::queue};
    library.method("contains", searched, {"ITEM", {may_be::boolean}},
                   [](const Call& call) { return Value::of_boolean(position_of(call) < size_of(call)); });
    library.method("index_of", searched, {"ITEM", {may_be::integer}}, [](const Call& call) {
        const size_t index = position_of(call);
        return index < size_of(call) ? Value::of_size(index) : Value::of_integer(-1);
    });

    library.function("Queue", {"[ITEMS]", {may_be::container, From::items}}, new_queue);
    library.method("enqueue", {Type::queue}, {"ITEM", {may_be::none, From::storing}, Does::change},
                   [](const Call& call) {
                       call[0].as<Queue>().items.push_back(share(call[1]));
                       return Value::none();
                   });
    library.method("dequeue", {Type::queue}, {"", {0, From::item}, Does::shrink}, dequeue);
}

void add_deques(Library& library) {
    const Types deque = {Type::deque};
    library.function("Deque", {"[ITEMS]", {may_be::container, From::items}}, new_list, Type::deque);
    library.method("push", deque, {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("pop", deque, {"", {0, From::item}, Does::shrink}, pop);
    library.method("push_first", deque, {"ITEM", {may_be::none, From::storing}, Does::change}, [](const Call& call) {
        items_of(call).push_front(share(call[1]));
        return Value::none();
    });
    library.method("pop_first", deque, {"", {0, From::item}, Does::shrink}, [](const Call& call) {
        require_items(call);
        return take_at(call, 0);
    });
}

void add_collections(Library& library) {
    const Types collection = {Type::collection};
    library.function("Collection", {"…", {may_be::container, From::listing}}, new_collection);
    library.method("add_item", collection, {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("add", collection, {"ITEM", {may_be::none, From::storing}, Does::change}, push);
    library.method("remove", collection, {"ITEM", {may_be::none}, Does::shrink}, remove_from_collection);
    library.method("get_next", collection, {"", {0, From::item}, Does::change}, get_next);
    library.property("has_next", collection, {may_be::boolean},
                     [](const Call& call) { return Value::of_boolean(has_next(call)); });
    library.method("reset_next", collection, {"", {may_be::none}, Does::change}, [](const Call& call) {
        call[0].as<Collection>().next = 0;
        return Value::none();
    });
}

void add_trees(Library& library) {
    const Types trees = {Type::binary_tree, Type::set, Type::multiset};
    library.function("BinaryTree", {"[ITEMS]", {may_be::container, From::items}}, new_tree, Type::binary_tree);
    library.function("Set", {"[ITEMS]", {may_be::container, From::items}}, new_tree, Type::set);
    library.function("Multiset", {"[ITEMS]", {may_be::container, From::items}}, new_tree, Type::multiset);
    library.method("add", trees, {"ITEM", {may_be::none, From::storing}, Does::change}, add_to_tree);
    library.method("contains", trees, {"ITEM", {may_be::boolean}},
                   [](const Call& call) { return Value::of_boolean(tree_of(call).contains(call[1])); });
    library.method("remove", trees, {"ITEM", {may_be::none}, Does::shrink}, [](const Call& call) {
        tree_of(call).remove(call[1]);
        return Value::none();
    });
    const Native::Body get_end = [](const Call& call) { return tree_of(call)[end_index(call)]; };
    const Native::Body remove_end = [](const Call& call) { return tree_of(call).remove_at(end_index(call)); };
    library.method("get_minimum", trees, {"", {0, From::item}}, get_end, Operation::less);
    library.method("get_maximum", trees, {"", {0, From::item}}, get_end, Operation::greater);
    library.method("remove_minimum", trees, {"", {0, From::item}, Does::shrink}, remove_end, Operation::less);
    library.method("remove_maximum", trees, {"", {0, From::item}, Does::shrink}, remove_end, Operation::greater);
    library.method("tree_levels", {Type::binary_tree}, {"", {may_be::array, From::anywhere}}, levels, true);
    library.method("tree_list", {Type::binary_tree}, {"", {may_be::array, From::items, true}}, levels, false);
    library.method("tree_sorted", {Type::binary_tree}, {"", {may_be::array, From::items, true}}, to_array);
}

void add_dictionaries(Library& library) {
    const Types dictionary = {Type::dictionary};
    library.function("Dictionary", {"", {may_be::dictionary, From::items}},
                     [](const Call& call) { return Value(call.heap().make<Dictionary>(call.heap())); });
    library.method("keys", dictionary, {"", {may_be::array, From::items, true}}, to_array);
    library.method("values", dictionary, {"", {may_be::array, From::values, true}}, dictionary_values);
    library.method("contains", dictionary, {"ITEM", {may_be::boolean}}, [](const Call& call) {
        return Value::of_boolean(call[0].as<Dictionary>().find(call[1]) != nullptr);
    });
    library.method("remove", dictionary, {"KEY", {may_be::none, From::item}, Does::shrink}, [](const Call& call) {
        const Value removed = call[0].as<Dictionary>().remove(call[1]);
        return removed.is_set() ? removed : Value::none();
    });
}

} // namespace

void add_structures(Library& library) {
    add_sequences(library);
    add_deques(library);
    add_collections(library);
    add_trees(library);
    add_dictionaries(library);

    Types sized;
    for (int type = static_cast<int>(Type::text); type <= static_cast<int>(Type::multiset); ++type)
        sized.push_back(static_cast<Type>(type));
    const Native::Body size = [](const Call& call) { return Value::of_size(size_of(call)); };
    library.function("length", {"VALUE", {may_be::natural}}, [](const Call& call) {
        const Value overload = call.vm.hook(call[0], Hook::size);
        return Value::of_size(overload.is_set()
                                  ? std::max<int64_t>(whole_number(call.vm.call(overload, {})).value_or(0), 0)
                                  : size_of(call));
    });
    library.property("size", sized, {may_be::natural}, size);
    library.property("is_empty", sized, {may_be::boolean},
                     [](const Call& call) { return Value::of_boolean(size_of(call) == 0); });
    library.method("to_array", sized, {"[UNUSED]", {may_be::array, From::items, true}},
                   to_array); // The pseudocode manual writes it with an argument that means nothing.
}

} // namespace koine
