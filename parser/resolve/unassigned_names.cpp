#include "parser/resolve/unassigned_names.hpp"

#include "parser/resolve/tree_builder.hpp"
#include "parser/tree/side_table.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The top level, or the body of a function.
struct Region {
    Node* block;
    Region* outer;
    std::set<std::string> assigned = {};
    /// The first use of each name, and whether it gives it an item.
    std::map<std::string, std::pair<const Node*, bool>> first_uses = {};

    bool sees(const std::string& name) const { return assigned.contains(name) || (outer && outer->sees(name)); }
};

class NameSettler {
public:
    NameSettler(Program& program, const Vocabulary& vocabulary, const std::vector<std::string>& given)
        : vocabulary_(vocabulary), build_(program, vocabulary.locale(), given) {
        regions_.push_back({program.root, nullptr, {given.begin(), given.end()}});
        open_ = &regions_.front();
        traverse(
            *program.root, [&](Node& node, Node& parent, Role role) { enter(node, parent, role); },
            [&](Node& node) { leave(node); });
        for (const auto& [name, region] : reads_)
            if (!region->sees(name->text())) call_if_bare(*name);
        if (vocabulary.dialect().rules.creates_lists) create_lists();
    }

private:
    void enter(Node& node, Node& parent, Role role) {
        if (is_definition(node.kind)) open_->assigned.insert(node[Role::target].text());
        if (is_callable(node.kind)) open_ = &regions_.emplace_back(Region{node.find(Role::body), open_});
        const bool fills = (node.kind == Kind::assign && node.operation == Operation::none) || node.kind == Kind::input;
        if (fills && node[Role::target].kind == Kind::index) filled_.insert(&indexed_root(node[Role::target]));
        if (node.kind != Kind::name) return;
        if (role == Role::target || role == Role::parameter || role == Role::name) {
            open_->assigned.insert(node.text());
        } else if (!filled_.contains(&node)) {
            open_->first_uses.try_emplace(node.text(), &node, false);
            if (role != Role::callee && role != Role::type && parent.kind != Kind::index)
                reads_.emplace_back(&node, open_);
        }
    }

    /// An assignment's value is worked out before its item is written.
    void leave(const Node& node) {
        if (is_callable(node.kind)) open_ = open_->outer;
        if (node.kind != Kind::assign && node.kind != Kind::input) return;
        if (const Node& root = indexed_root(node[Role::target]); root.kind == Kind::name && filled_.contains(&root))
            open_->first_uses.try_emplace(root.text(), &root, true);
    }

    void call_if_bare(Node& name) {
        if (std::ranges::count(vocabulary_.dialect().rules.bare_calls, vocabulary_.find_function(name.text())) == 0)
            return;
        Node& callee = build_.copy(name);
        name.kind = Kind::call;
        name.clear_text();
        name.add(Role::callee, callee);
    }

    /// In the function that fills it, unless another region reads it without having its own.
    void create_lists() {
        std::map<std::string, std::vector<const Region*>> readers;
        for (const Region& region : regions_)
            for (const auto& [name, use] : region.first_uses)
                if (!use.second && !region.sees(name)) readers[name].push_back(&region);
        std::map<Node*, std::vector<Part>> creations; // By block.
        for (Region& region : regions_) {
            for (const auto& [name, use] : region.first_uses) {
                if (!use.second || region.sees(name) || !region.block) continue;
                auto& others = readers[name];
                while (!others.empty() && others.back()->sees(name))
                    others.pop_back();
                Region& home = others.empty() ? region : regions_.front();
                Node& creation =
                    build_.assign(*use.first, build_.copy(*use.first), build_.make(Kind::list, *use.first));
                creation.written.implicit = true;
                creations[home.block].push_back({Role::item, &creation});
                home.assigned.insert(name);
            }
        }
        for (const auto& [block, items] : creations)
            block->parts.insert(block->parts.begin(), items.rbegin(), items.rend());
    }

    const Vocabulary& vocabulary_;
    TreeBuilder build_;
    std::deque<Region> regions_;
    Region* open_ = nullptr;
    NodeSet filled_;
    std::vector<std::pair<Node*, Region*>> reads_;
};

} // namespace

void settle_unassigned_names(Program& program, const Vocabulary& vocabulary, const std::vector<std::string>& given) {
    const Rules& rules = vocabulary.dialect().rules;
    if (rules.creates_lists || !rules.bare_calls.empty()) const NameSettler settler(program, vocabulary, given);
}

} // namespace koine
