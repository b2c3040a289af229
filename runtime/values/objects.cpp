#include "runtime/values/objects.hpp"

#include "runtime/values/dictionary.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/values/text.hpp"

#include <algorithm>

namespace koine {

[[gnu::flatten]] List& make_list(Heap& heap, Type type, std::span<const Value> items) {
    List& list = type == Type::collection ? heap.make<Collection>(heap) : heap.make<List>(heap, type);
    list.items.assign(items.begin(), items.end());
    std::ranges::for_each(items, share);
    return list;
}

List* list_items(Heap& heap, const Value& value, Type type) {
    if (value.is_list()) return &make_list(heap, type, value.as<List>().items);
    if (!value.is_container() && !value.is(Type::text)) return nullptr;
    List& list = make_list(heap, type);
    const auto append = [&](const Value& item) { list.items.push_back(share(item)); };
    if (value.is_tree()) {
        value.as<SortedTree>().for_each(append);
    } else if (value.is(Type::queue)) {
        std::ranges::for_each(value.as<Queue>().items, append);
    } else if (value.is(Type::dictionary)) {
        value.as<Dictionary>().for_each([&](const Value& key, const Value& /*item*/) { append(key); });
    } else {
        const Text& text = value.as<Text>();
        list.items.reserve(text.length);
        for (size_t index = 0; index < text.length; ++index)
            append(make_character(heap, text[index]));
    }
    return &list;
}

std::optional<size_t> Shape::find(Symbol field) const {
    const auto found = std::ranges::find(fields, field);
    if (found == fields.end()) return std::nullopt;
    return found - fields.begin();
}

Closure* Shape::find_method(Symbol name) const {
    for (const auto& [known, method] : origin().methods)
        if (known == name) return method;
    return nullptr;
}

const Shape& Shape::with(Symbol field) const {
    auto& larger = extended[field];
    if (!larger) {
        larger = std::make_unique<Shape>(Shape{name, is_instance, fields, {}, false, classes, &origin()});
        larger->fields.push_back(field);
    }
    return *larger;
}

const Shape& Shape::with_classes(Symbol key, std::vector<std::string> names) const {
    auto& twin = extended[key];
    if (!twin) twin = std::make_unique<Shape>(Shape{name, is_instance, fields, {}, false, std::move(names), &origin()});
    return *twin;
}

Value* Record::find(Symbol field) const {
    const auto index = shape->find(field);
    return index ? &through_cell(slots[*index]) : nullptr;
}

Value member_of(Heap& heap, Record& record, Symbol name) {
    if (const Value* attribute = record.find(name)) return *attribute;
    const Closure* shared = record.shape->find_method(name);
    if (!shared) return {};
    auto& own = heap.make<Closure>(*shared->function, 0);
    own.self = &record;
    return own;
}

void Record::add(Heap& heap, const Shape& larger, const Value& value) {
    const size_t count = values().size();
    if (count >= inner_slot_count()) {
        constexpr size_t most_room = 12;
        larger.first->room =
            static_cast<uint8_t>(std::clamp<size_t>(count + 1 - first_slot_count, larger.first->room, most_room));
        auto* moved = static_cast<Value*>(heap.allocate((count + 1) * sizeof(Value)));
        std::uninitialized_copy_n(slots, count, moved);
        release_added_slots(heap);
        slots = moved;
    }
    *new (slots + count) Value = value;
    shape = &larger;
}

void Record::release_added_slots(Heap& heap) const {
    if (slots != reinterpret_cast<const Value*>(this + 1)) heap.release(slots, values().size_bytes());
}

} // namespace koine
