// The heap objects that are little more than their fields.
#pragma once

#include "parser/source/diagnostic.hpp"
#include "runtime/values/items.hpp"

#include <deque>
#include <map>

namespace koine {

/// Any of the arrays, a stack, a deque or a collection.
struct List : Object {
    /// Where lists are copied, the copy is put off until a list that others may see is changed. This counts those
    /// others. Only a function's hold on its argument is ever counted down again.
    uint32_t sharers = 0;
    Items items;

    List(Heap& heap, Type type) : Object(type), items(heap) {}
};

struct Collection : List {
    size_t next = 0;

    explicit Collection(Heap& heap) : List(heap, Type::collection) {}
};

/// Notes that a list is now also held somewhere else, for good.
inline const Value& share(const Value& value) {
    constexpr uint32_t for_good = uint32_t{1} << 31;
    if (value.is_array()) value.as<List>().sharers |= for_good;
    return value;
}

/// A new list with the same items, which it thereby shares.
List& make_list(Heap& heap, Type type, std::span<const Value> items = {});

/// The items of any container or text, in order, as a new list; a dictionary's keys. Null for anything else.
List* list_items(Heap& heap, const Value& value, Type type = Type::dynamic_array);

/// A list is copied, or changing it later would upset the dictionary or tree that has it.
inline Value as_key(Heap& heap, const Value& value) {
    return share(value.is_array() && !value.is(Type::tuple) ? *list_items(heap, value, value.type) : value);
}

struct Queue : Object {
    std::deque<Value, HeapAllocator<Value>> items;

    explicit Queue(Heap& heap) : Object(Type::queue), items(heap) {}
};

/// A captured variable, or the value in a monad.
struct Cell : Object {
    Value value;

    explicit Cell(const Value& value, Type type = Type::cell) : Object(type), value(value) {}
};

/// An attribute's name. Equal names are the same pointer.
using Symbol = const std::string*;

struct Closure;

/// The attribute names that records of one origin have in common, so that a use can remember where it found one.
struct Shape {
    std::string name; ///< Of a structure.
    bool is_instance = false;
    std::vector<Symbol> fields;
    mutable std::map<Symbol, std::unique_ptr<Shape>> extended;
    bool is_fixed = false; ///< The host's: no attribute can be set.

    std::vector<std::string> classes = {};       ///< Its own first. An object of a class equals only itself.
    const Shape* first = nullptr;                ///< The one that it has grown from.
    mutable uint8_t room = 0;                    ///< Of a first one: as many attributes as its records have gained.
    mutable const Shape* last_classed = nullptr; ///< What `with_classes` gave last, for the next object of the class.
    /// Of a first one: what its records have without a slot, unless an attribute hides it.
    std::vector<std::pair<Symbol, Closure*>> methods = {};

    const Shape& origin() const { return first ? *first : *this; }
    Closure* find_method(Symbol name) const;

    std::optional<size_t> find(Symbol field) const;
    const Shape& with(Symbol field) const;
    /// `key` stands for these classes, and is no attribute's name.
    const Shape& with_classes(Symbol key, std::vector<std::string> names) const;
};

/// A structure's value, an object or an instance. An instance's slot may be a cell that it shares with its functions.
struct Record : Object {
    uint8_t room; ///< Slots kept free behind the first ones.
    uint32_t first_slot_count;
    const Shape* shape;
    Value* slots;
    Record* outer = nullptr; ///< The object whose literal this one's stood in.

    Record(const Shape& shape, const Value* values);

    std::span<Value> values() const { return {slots, shape->fields.size()}; }
    /// Null if there is no such attribute. An instance's may be unset.
    Value* find(Symbol field) const;
    size_t inner_slot_count() const { return first_slot_count + room; }
    /// `larger` is its shape with one more attribute.
    void add(Heap& heap, const Shape& larger, const Value& value);
    void release_added_slots(Heap& heap) const;
};

inline Record::Record(const Shape& shape, const Value* values)
    : Object(Type::record), room(shape.room), first_slot_count(static_cast<uint32_t>(shape.fields.size())),
      shape(&shape), slots(reinterpret_cast<Value*>(this + 1)) {
    for (uint32_t index = 0; index < first_slot_count; ++index)
        *new (slots + index) Value = values[index];
}

inline Record& make_record(Heap& heap, const Shape& shape, const Value* values) {
    return heap.make_with_tail<Record>((shape.fields.size() + shape.room) * sizeof(Value), shape, values);
}

inline bool has_identity(const Value& value) {
    return value.is(Type::record) && !value.as<Record>().shape->classes.empty();
}

/// An object of a class begins with the variables of the call that made it, which are none of its attributes.
inline size_t first_attribute(const Value& record) {
    return has_identity(record) ? record.as<Record>().first_slot_count : 0;
}

inline std::span<const Symbol> attribute_names(const Value& record) {
    return std::span(record.as<Record>().shape->fields).subspan(first_attribute(record));
}

inline Value& through_cell(Value& slot) {
    return slot.is(Type::cell) ? slot.as<Cell>().value : slot;
}

struct Function;

struct Closure : Object {
    uint32_t cell_count;
    const Function* function;
    Record* self = nullptr;

    Closure(const Function& function, size_t cell_count)
        : Object(Type::closure), cell_count(static_cast<uint32_t>(cell_count)), function(&function) {}

    std::span<Cell*> cells() { return {reinterpret_cast<Cell**>(this + 1), cell_count}; }
};

/// An attribute, or else a shared method as a closure of this record's own. Unset if there is neither.
Value member_of(Heap& heap, Record& record, Symbol name);

struct BoundMethod : Object {
    Value receiver;
    const Native* method;

    BoundMethod(const Value& receiver, const Native& method)
        : Object(Type::bound_method), receiver(receiver), method(&method) {}
};

/// An error of the run, once caught.
struct Fault : Object {
    static constexpr size_t message_bytes = 512; ///< Stands in, for the memory limit, for what the diagnostic holds.

    std::string kind;
    Diagnostic diagnostic;
    std::optional<std::string> text; ///< What it shows as, if the program made it.

    Fault(std::string kind, Diagnostic diagnostic)
        : Object(Type::fault), kind(std::move(kind)), diagnostic(std::move(diagnostic)) {}
};

inline Value make_fault(Heap& heap, const std::string& kind, const Diagnostic& diagnostic) {
    Fault& fault = heap.make_with_tail<Fault>(Fault::message_bytes, kind, diagnostic);
    fault.diagnostic.calls.clear();
    return fault;
}

} // namespace koine
