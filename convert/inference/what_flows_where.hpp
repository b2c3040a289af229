// Which variables a value can reach, by assignment, as an argument, as a result or as an item. This is coarser than
// inference, but it has a direction.
#pragma once

#include "convert/inference/what_a_value_may_be.hpp"

#include <map>
#include <set>
#include <unordered_map>

namespace koine {

class Flows {
public:
    Flows(const Node& root, Knowledge& knowledge);

    /// Whether it may be an integer of more digits than a decimal holds. Only what is typed in is taken to be short.
    bool may_be_huge(const Node& value);

    /// Whether it may come from what is typed in or read, and so be of any size.
    bool may_be_typed(const Node& value);

    /// For each `read_value` whose uses agree on it: an integer, any number, or a text.
    std::unordered_map<const Node*, TypeSet> types_of_inputs();

private:
    /// A variable, an attribute's name, or a node that reads input. A function's variable stands for its result.
    using Place = const void*;
    using Places = std::set<Place>;

    /// Keeps a long program linear.
    static constexpr size_t most_followed = 2000;

    /// Whether the node's value is made of those of its parts.
    static bool passes_on(const Node& node);
    Places sources_of(const Node& value);
    Place place_of(const Node& target);
    void note(const Node& node, Place function);
    const Places& reached_from(Place start);

    // In how_large_numbers_get.cpp
    bool feeds(Place target, const Node& value);
    bool grows_fast(const Node& value, Place target);
    double digits_of(const Node& value, Place target);
    void count_digits();

    const Node& root_;
    Knowledge& knowledge_;
    std::set<std::string> attributes_;
    std::multimap<Place, const Node*> functions_;
    std::vector<std::pair<Place, const Node*>> given_;
    std::vector<std::pair<Place, const Node*>> edges_; ///< What the variables of counting loops run from and to.
    std::map<Place, double> digits_;
    std::map<Place, Places> next_, reached_;
    std::optional<Places> huge_, typed_;
};

} // namespace koine
