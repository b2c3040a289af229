#include "runtime/values/heap.hpp"

#include "runtime/values/dictionary.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/number.hpp"
#include "runtime/values/objects.hpp"
#include "runtime/values/sorted_tree.hpp"
#include "runtime/values/text.hpp"

#include <algorithm>
#include <cstring>

namespace koine {
namespace {

constexpr size_t block_size = size_t{16} << 10;
/// Small enough that short-lived garbage is reused while it is still in the cache.
[[maybe_unused]] constexpr size_t least_growth = size_t{256} << 10;

template <class Kind>
void dispose(Heap& heap, Object& object, size_t tail = 0) {
    std::destroy_at(&static_cast<Kind&>(object));
    heap.release(&object, sizeof(Kind) + tail);
}

} // namespace

Heap::Heap(size_t limit) : limit_(limit) {
    schedule_collection();
}

Heap::~Heap() {
    for (Object* object : objects_)
        destroy(*object);
    for (void* block : blocks_)
        ::operator delete(block);
}

void Heap::fail_exhausted() const {
    raise_limit(Message("limit.memory").with("limit", static_cast<int64_t>(limit_ >> 20)), Message("hint.memory"));
}

void* Heap::resize_large(void* memory, size_t bytes) {
    void* block = std::realloc(memory, bytes);
    if (!block) throw std::bad_alloc();
    if (on_large_block) on_large_block(block, bytes);
    return block;
}

void* Heap::allocate_anew(size_t bytes) {
    charge(bytes);
    if (bytes > largest_pooled) return resize_large(nullptr, bytes);
    FreeSlot*& free = free_lists_[size_class(bytes)];
    if (!free) refill(size_class(bytes));
    return std::exchange(free, free->next);
}

void* Heap::enlarge(void* memory, size_t bytes, size_t new_bytes) {
    if (bytes <= largest_pooled) {
        void* larger = std::memcpy(allocate(new_bytes), memory, bytes);
        release(memory, bytes);
        return larger;
    }
    require(new_bytes - bytes);
    void* larger = resize_large(memory, new_bytes);
    used_ += new_bytes - bytes;
    return larger;
}

void Heap::refill(size_t size_class) {
    const size_t size = std::max<size_t>(size_class, 1) * granule;
    auto* block = static_cast<std::byte*>(blocks_.emplace_back(::operator new(block_size)));
    for (size_t slot = block_size / size; slot-- > 0;)
        free_lists_[size_class] = new (block + slot * size) FreeSlot{free_lists_[size_class]};
}

void Heap::schedule_collection() {
#ifdef KOINE_STRESS_COLLECTOR
    next_collection_ = used_ + 1;
#else
    // Near the limit, collect sooner, so that garbage alone does not reach it.
    const size_t headroom = limit_ - std::min(used_, limit_);
    next_collection_ = used_ + std::min(std::max(used_, least_growth), std::max(headroom / 4, limit_ / 64));
#endif
}

[[gnu::flatten]] void Heap::collect() {
    for (const Value& value : pinned_)
        mark(value);
    for (Text* character : characters)
        mark(character);
    while (!pending_.empty()) {
        Object& object = *pending_.back();
        pending_.pop_back();
        trace(object);
    }
    std::erase_if(objects_, [&](Object* object) {
        if (std::exchange(object->marked, false)) return false;
        destroy(*object);
        used_ -= sizeof(void*);
        return true;
    });
    schedule_collection();
}

void Heap::trace(Object& object) {
    const Value value(object);
    const auto mark_all = [&](const auto& range) {
        for (const auto& each : range)
            mark(each);
    };
    if (value.is_list()) return mark_all(value.as<List>().items);
    if (value.is_tree() || value.is(Type::dictionary)) value.as<Listable>().listed = nullptr;
    if (value.is_tree()) return value.as<SortedTree>().for_each_held([&](const Value& item) { mark(item); });
    switch (object.type) {
    case Type::text: return mark(value.as<Text>().buffer);
    case Type::queue: return mark_all(value.as<Queue>().items);
    case Type::dictionary:
        return value.as<Dictionary>().for_each([&](const Value& key, const Value& item) {
            mark(key);
            mark(item);
        });
    case Type::record: mark(value.as<Record>().outer); return mark_all(value.as<Record>().values());
    case Type::closure: mark(value.as<Closure>().self); return mark_all(value.as<Closure>().cells());
    case Type::bound_method: return mark(value.as<BoundMethod>().receiver);
    case Type::monad:
    case Type::cell: return mark(value.as<Cell>().value);
    default: return;
    }
}

void Heap::destroy(Object& object) {
    const Value value(object);
    switch (object.type) {
    case Type::big_integer: return dispose<BigInteger>(*this, object, value.as<BigInteger>().digit_bytes());
    case Type::text: return dispose<Text>(*this, object, value.as<Text>().tail_bytes());
    case Type::text_buffer: return dispose<TextBuffer>(*this, object, value.as<TextBuffer>().capacity);
    case Type::collection: return dispose<Collection>(*this, object);
    case Type::queue: return dispose<Queue>(*this, object);
    case Type::dictionary: return dispose<Dictionary>(*this, object);
    case Type::binary_tree:
    case Type::set:
    case Type::multiset: return dispose<SortedTree>(*this, object);
    case Type::record:
        value.as<Record>().release_added_slots(*this);
        return dispose<Record>(*this, object, value.as<Record>().inner_slot_count() * sizeof(Value));
    case Type::closure: return dispose<Closure>(*this, object, value.as<Closure>().cells().size_bytes());
    case Type::bound_method: return dispose<BoundMethod>(*this, object);
    case Type::fault: return dispose<Fault>(*this, object, Fault::message_bytes);
    case Type::monad:
    case Type::cell: return dispose<Cell>(*this, object);
    default: return dispose<List>(*this, object);
    }
}

} // namespace koine
