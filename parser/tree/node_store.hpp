// Where nodes are made. They never move, and lie on pages that say once what is the same for all on them.
#pragma once

#include "parser/tree/node.hpp"

#include <memory>

namespace koine {

class NodeStore {
public:
    NodeStore() = default;
    NodeStore(const NodeStore&) = delete;
    NodeStore& operator=(const NodeStore&) = delete;
    ~NodeStore() { truncate(0); }

    Node& make(Kind kind, Span span);
    /// With the same parts, and without comments.
    Node& copy_of(const Node& original);

    /// Puts a new node in the place of one to which nothing points any more.
    static Node& remake(Node& unused, Kind kind, Span span);

    /// Each node's index is below this.
    size_t size() const { return size_; }
    /// Drops the newest nodes, to which nothing may point any more.
    void truncate(size_t size);

    /// Also those that no tree holds any more.
    template <class Visit>
    void for_each(Visit visit) const {
        for (size_t index = 0; index < size_; ++index)
            visit(std::as_const(*place_of(index)));
    }

private:
    struct alignas(NodePage::bytes) Page {
        static constexpr size_t room = (NodePage::bytes - sizeof(NodePage)) / sizeof(Node);

        NodePage header;
        alignas(Node) std::byte nodes[room * sizeof(Node)];
    };

    Node* place_of(size_t index) const {
        return reinterpret_cast<Node*>(pages_[index / Page::room]->nodes) + index % Page::room;
    }
    void add_pages();

    std::vector<std::unique_ptr<std::byte[]>> blocks_; ///< Of pages in a row, so that the processor can read ahead.
    std::vector<Page*> pages_;
    size_t size_ = 0;
};

} // namespace koine
