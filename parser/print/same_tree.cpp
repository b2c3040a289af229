#include "parser/print/same_tree.hpp"

#include <algorithm>

namespace koine {
namespace {

/// By role, since two forms may have them in different orders.
std::vector<Part> sorted_parts(const Node& node) {
    std::vector<Part> parts(node.parts.begin() + (node.written.looks_like_call ? 1 : 0), node.parts.end());
    if (!std::ranges::is_sorted(parts, {}, &Part::role)) std::ranges::stable_sort(parts, {}, &Part::role);
    return parts;
}

bool same_text(const Node& expected, const Node& found) {
    if (expected.kind == Kind::number && expected.text().find_first_of("eE") != std::string::npos)
        return std::strtod(expected.text().c_str(), nullptr) == std::strtod(found.text().c_str(), nullptr);
    return expected.kind == Kind::attribute || expected.kind == Kind::outer_name || expected.text() == found.text();
}

} // namespace

TreeMatch match_trees(const Node& expected, Node& found) {
    TreeMatch match;
    std::vector<std::pair<const Node*, Node*>> pending{{&expected, &found}};
    while (!pending.empty()) {
        const auto [ours, theirs] = match.pairs.emplace_back(pending.back());
        pending.pop_back();
        const auto our_parts = sorted_parts(*ours);
        const auto their_parts = sorted_parts(*theirs);
        if (ours->kind != theirs->kind || ours->operation != theirs->operation || !same_text(*ours, *theirs) ||
            !std::ranges::equal(our_parts, their_parts, {}, &Part::role, &Part::role)) {
            match.difference = ours;
            break;
        }
        for (size_t index = our_parts.size(); index-- > 0;)
            pending.emplace_back(our_parts[index].node, their_parts[index].node);
    }
    return match;
}

} // namespace koine
