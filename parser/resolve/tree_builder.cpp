#include "parser/resolve/tree_builder.hpp"

#include "parser/source/unicode.hpp"

namespace koine {

void nest_indexes(Node& index, Program& program) {
    auto keys = index.all(Role::key);
    if (keys.size() == 1) return;
    if (keys.size() > 100) fail_limit(index.span(), Message("limit.nesting").with("limit", 100));
    Node& inner = program.make(Kind::index, index.span());
    inner.add(Role::object, index[Role::object]);
    std::for_each(keys.begin(), keys.end() - 1, [&](Node* key) { inner.add(Role::key, *key); });
    index.parts = {{Role::object, &inner}, {Role::key, keys.back()}};
}

Node& TreeBuilder::make(Kind kind, const Node& origin, Parts parts, std::string_view text) {
    Node& node = discarded_.empty() ? program_.make(kind, origin.span())
                                    : NodeStore::remake(*discarded_.back(), kind, origin.span());
    if (!discarded_.empty()) discarded_.pop_back();
    node.parts = std::move(parts);
    node.set_text(program_.shared(text));
    return node;
}

Node& TreeBuilder::negated(Node& value) {
    Node& node = make(Kind::unary, value, {{Role::value, &value}});
    node.operation = Operation::negate;
    return node;
}

Node& TreeBuilder::library(const Node& origin, std::string_view id, const std::vector<Node*>& arguments) {
    Parts parts;
    for (Node* argument : arguments)
        parts.push_back({Role::argument, argument});
    return make(Kind::library_call, origin, std::move(parts), id);
}

Node& TreeBuilder::assign(const Node& origin, Node& target, Node& value) {
    return make(Kind::assign, origin, {{Role::target, &target}, {Role::value, &value}});
}

Node& TreeBuilder::copy(const Node& original) {
    Node& root = program_.nodes.copy_of(original);
    walk(root, [&](Node& node) {
        for (Part& part : node.parts)
            part.node = &program_.nodes.copy_of(*part.node);
        return true;
    });
    return root;
}

void TreeBuilder::discard(Node& node) {
    // A node that lies far from its place in the source needs more room than a new one.
    constexpr size_t most_kept = 8;
    if (discarded_.size() < most_kept) discarded_.push_back(&node);
}

std::string TreeBuilder::fresh_name(const std::string& base) {
    if (taken_.empty()) {
        program_.nodes.for_each([&](const Node& node) {
            if (node.kind == Kind::name || node.kind == Kind::label) taken_.insert(fold_case(node.text()));
        });
        for (const std::string& name : given_)
            taken_.insert(fold_case(name));
    }
    while (true) {
        const int number = ++last_numbers_[base];
        std::string name = base + (number > 1 ? std::to_string(number) : "");
        if (taken_.insert(fold_case(name)).second) return name;
    }
}

Node& TreeBuilder::temporary(const Node& origin, const std::string& purpose, size_t slot) {
    auto& names = names_[purpose];
    while (names.size() <= slot)
        names.push_back(fresh_name(wording_(purpose)));
    Node& name = make(Kind::name, origin, {}, names[slot]);
    name.written.implicit = true;
    return name;
}

} // namespace koine
