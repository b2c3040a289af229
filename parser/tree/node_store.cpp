#include "parser/tree/node_store.hpp"

#include "parser/source/reading_guard.hpp"

namespace koine {

Node& NodeStore::make(Kind kind, Span span) {
    mind_reading_guard(size_);
    if (size_ == pages_.size() * Page::room) add_pages();
    if (size_ % Page::room == 0)
        pages_[size_ / Page::room]->header = {size_ == 0 ? span.file : pages_.front()->header.file,
                                              static_cast<uint32_t>(size_), span.end};
    Node& node = *new (place_of(size_++)) Node(kind);
    node.set_span(span);
    return node;
}

Node& NodeStore::remake(Node& unused, Kind kind, Span span) {
    std::destroy_at(&unused);
    Node& node = *new (&unused) Node(kind);
    node.set_span(span);
    return node;
}

Node& NodeStore::copy_of(const Node& original) {
    Node& twin = make(original.kind, original.span()) = original;
    twin.set_comments({});
    twin.written.follows_blank_line = false;
    return twin;
}

void NodeStore::truncate(size_t size) {
    while (size_ > size)
        std::destroy_at(place_of(--size_));
}

void NodeStore::add_pages() {
    constexpr size_t largest_block = 128;
    const size_t count = std::clamp<size_t>(pages_.size(), 1, largest_block);
    // Not value-initialised, which would touch memory that a short program never needs. Aligned by hand, since malloc
    // does not fit an aligned block into the room that one of the same size has left.
    size_t room = (count + 1) * sizeof(Page);
    void* start = blocks_.emplace_back(new std::byte[room]).get();
    Page* block = new (std::align(alignof(Page), count * sizeof(Page), start, room)) Page[count];
    for (size_t index = 0; index < count; ++index)
        pages_.push_back(block + index);
}

} // namespace koine
