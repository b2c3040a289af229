// Makes the nodes that a dialect supplies and nobody typed.
#pragma once

#include "parser/locale/wording.hpp"
#include "parser/tree/program.hpp"

#include <map>
#include <span>
#include <unordered_set>

namespace koine {

/// a[i, j] is a[i][j]. The inner one may still have several keys.
void nest_indexes(Node& index, Program& program);

class TreeBuilder {
public:
    /// No fresh name is one of the `given` variables.
    TreeBuilder(Program& program, const Locale& locale, std::span<const std::string> given)
        : program_(program), wording_(locale), given_(given) {}

    /// `origin` gives the node its place in the source.
    Node& make(Kind kind, const Node& origin, Parts parts = {}, std::string_view text = {});
    Node& number(const Node& origin, int value) { return make(Kind::number, origin, {}, std::to_string(value)); }
    Node& negated(Node& value);
    Node& library(const Node& origin, std::string_view id, const std::vector<Node*>& arguments = {});
    Node& assign(const Node& origin, Node& target, Node& value);
    Node& copy(const Node& original);
    /// Gives the room of a node that has left the tree, but not of its parts, to the next one that is made.
    void discard(Node& node);
    /// One that the program has nowhere, and that has not been given out.
    std::string fresh_name(const std::string& base);
    /// A variable whose name the source has nowhere. `purpose` is the message that names it; each `slot` is another.
    Node& temporary(const Node& origin, const std::string& purpose, size_t slot);

private:
    Program& program_;
    Wording wording_;
    std::span<const std::string> given_;
    std::map<std::string, std::vector<std::string>> names_;
    std::map<std::string, int> last_numbers_;
    std::unordered_set<std::string> taken_;
    std::vector<Node*> discarded_;
};

} // namespace koine
