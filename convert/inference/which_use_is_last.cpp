#include "convert/inference/which_use_is_last.hpp"

#include "convert/inference/tree_queries.hpp"

namespace koine {
namespace {

class LastUses {
public:
    LastUses(const Node& root, Knowledge& knowledge, bool is_module) : knowledge_(knowledge) {
        traverse(
            root, [&](const Node& node, const Node& parent, Role role) { enter(node, parent, role); },
            [&](const Node& node) { leave(node); });
        for (const auto& [variable, read] : latest_)
            if (read.is_alone && read.is_once && !variable->is_parameter && !is_module) found.insert(read.name);
    }

    NodeSet found;

private:
    struct Read {
        const Node* name = nullptr;
        const Node* statement = nullptr;
        bool is_alone = false; ///< No other read of the variable holds the list at that moment.
        bool is_once = false;
    };
    struct Function {
        std::vector<const Node*> loops;
        const Node* statement = nullptr; ///< The outermost open one that may keep a value waiting.
    };

    void enter(const Node& node, const Node& parent, Role role) {
        const bool only_chooses = is_loop(node.kind) || node.kind == Kind::if_else || node.kind == Kind::try_catch ||
                                  node.kind >= Kind::block;
        if (!open_.back().statement && (!only_chooses || (parent.kind != Kind::block && node.kind < Kind::block)))
            open_.back().statement = &node;
        if (is_callable(node.kind)) open_.emplace_back();
        if (is_loop(node.kind)) open_.back().loops.push_back(&node);
        if (role == Role::target) return;
        for (const Candidate& candidate : candidates_of(node))
            read(node, *candidate.variable);
    }

    void read(const Node& name, const Variable& variable) {
        const Function& function = open_.back();
        const bool is_gone_through = std::ranges::any_of(function.loops, [&](const Node* loop) {
            return loop->kind == Kind::for_each &&
                   contains((*loop)[Role::value], [&](const Node& each) { return sole_variable(each) == &variable; });
        });
        Read& latest = latest_[&variable];
        latest = {&name, function.statement,
                  sole_variable(name) && !variable.captured && latest.statement != function.statement &&
                      !is_gone_through,
                  function.loops.empty()};
    }

    void leave(const Node& node) {
        if (is_callable(node.kind)) open_.pop_back();
        if (is_loop(node.kind)) open_.back().loops.pop_back();
        if (open_.back().statement == &node) open_.back().statement = nullptr;
        if (node.kind == Kind::instance) latest_.clear();
        if (node.kind != Kind::assign || node[Role::value].kind != Kind::call || knowledge_.nodes[&node].errors_matter)
            return;
        // `list = f(list)` gives the list away too.
        const auto arguments = node[Role::value].all(Role::argument);
        const auto read = latest_.find(sole_variable(node[Role::target]));
        if (arguments.size() == 1 && read != latest_.end() && read->second.name == arguments.front() &&
            read->second.statement == &node && read->second.is_alone)
            found.insert(arguments.front());
    }

    Knowledge& knowledge_;
    std::vector<Function> open_{1};
    std::unordered_map<const Variable*, Read> latest_;
};

} // namespace

NodeSet find_last_uses(const Node& root, Knowledge& knowledge, bool is_module) {
    return LastUses(root, knowledge, is_module).found;
}

} // namespace koine
