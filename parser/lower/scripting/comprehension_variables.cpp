// A comprehension's variables are its own, and new each time that it runs. The loops that it becomes have no such
// thing.

#include "parser/lower/scripting/scripting.hpp"

namespace koine {
namespace {

void for_each_variable(const Node& node, const std::function<void(Node&)>& visit) {
    for (const Node* clause : is_comprehension(node) ? node.all(Role::clause) : Nodes())
        for (Node* place : clause->all(Role::target))
            for_each_bound_name(*place, visit);
}

bool is_short_function(const Node& node) {
    return is_construct(node, "short_function");
}

/// As by `max` or `sorted`, which are done with a function when they return.
bool goes_through_items(const Lowering& lowering, const Node& call) {
    return std::ranges::any_of(lowering.builtins_like(call[Role::callee].text()), [&](const Builtin* each) {
        return fits(*each, call) && std::ranges::count(each->parameters, "ITEMS") > 0;
    });
}

/// Whether a function that uses one of its variables may be called once it has run again, or another has.
bool may_be_outlived(const Lowering& lowering, const Node& comprehension) {
    std::set<const Node*> passed_for_a_moment;
    bool found = false;
    walk(comprehension, [&](const Node& node) {
        // A stream could only be refused, so its calls get the benefit of the doubt.
        if (node.kind == Kind::call && (is_stream(comprehension) || goes_through_items(lowering, node)))
            for (const Node* argument : node.all(Role::argument))
                passed_for_a_moment.insert(is_named(argument) ? argument->find(Role::value) : argument);
        if (is_short_function(node) && !passed_for_a_moment.contains(&node))
            for_each_variable(comprehension, [&](const Node& name) { found |= mentions(node, name.text()); });
        return !found;
    });
    return found;
}

/// As the body of a function that is called at once.
Node& in_a_call_of_its_own(Lowering& lowering, Node& comprehension) {
    if (is_stream(comprehension) ||
        contains(comprehension, [](const Node& node) { return is_construct(node, "assigned_value"); }))
        lowering.unsupported(comprehension);
    Node& result = lowering.make(Kind::return_value, comprehension, {{Role::value, &comprehension}});
    Node& function =
        lowering.build.make(Kind::function, comprehension, {{Role::body, &lowering.block(comprehension, {&result})}});
    return lowering.call(comprehension, function, {});
}

struct Binder {
    Node* comprehension;
    SharedText name;
    uint32_t depth; ///< How many around it have a variable of that name.
};

void rename(const Binder& binder, const SharedText& fresh) {
    const Node* source = (*binder.comprehension)[Role::clause].find(Role::value);
    walk(*binder.comprehension, [&](Node& node) {
        if (&node == source) return false;
        if (node.kind == Kind::name && node.shared_text() == binder.name) {
            node.set_text(fresh);
            node.written.supplied = true;
        }
        return true;
    });
}

/// A variable gets another name if that one is used anywhere else. Returns whether any may be used by a function.
bool rename_where_needed(Lowering& lowering) {
    std::set<std::string> loose;
    std::multiset<std::string> bound;
    std::vector<Binder> binders;
    bool has_functions = false;
    traverse(
        *lowering.program.root,
        [&](Node& node, Node& /*parent*/, Role /*role*/) {
            for_each_variable(node, [&](const Node& name) {
                const Node* source = node[Role::clause].find(Role::value);
                if (bound.contains(name.text()) || (source && mentions(*source, name.text())))
                    loose.insert(name.text());
                binders.push_back({&node, name.shared_text(), static_cast<uint32_t>(bound.count(name.text()))});
                bound.insert(name.text());
            });
            if (node.kind == Kind::name && !bound.contains(node.text())) loose.insert(node.text());
            has_functions |= !bound.empty() && is_short_function(node);
        },
        [&](Node& node) { for_each_variable(node, [&](const Node& name) { bound.erase(bound.find(name.text())); }); });
    std::map<std::pair<std::string, uint32_t>, SharedText> latest_names;
    for (auto binder = binders.rbegin(); binder != binders.rend(); ++binder) {
        if (!loose.contains(binder->name)) continue;
        SharedText& fresh = latest_names[{binder->name, binder->depth}];
        if (fresh.empty() || !lowering.shares_scratch || has_functions) fresh = lowering.build.fresh_name(binder->name);
        rename(*binder, fresh);
    }
    return has_functions;
}

} // namespace

void keep_loop_variables_inside(Lowering& lowering) {
    if (!rename_where_needed(lowering)) return;
    lowering.replace_nodes([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) -> Node& {
        return is_comprehension(node) && may_be_outlived(lowering, node) ? in_a_call_of_its_own(lowering, node) : node;
    });
}

} // namespace koine
