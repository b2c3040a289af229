#include "convert/tools/proofread.hpp"

#include "convert/inference/when_functions_run.hpp"
#include "parser/print/same_tree.hpp"
#include "parser/resolve/elaborate.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr int most_care = 2;

using Twins = std::unordered_map<const Node*, const Node*>;

/// The variables of one function that share a name count as one: declare_variables.cpp answers for their blocks.
std::vector<std::pair<const Node*, bool>> owners_of(const Binding& binding, const Twins* twins) {
    std::vector<std::pair<const Node*, bool>> owners;
    for (const Candidate& candidate : binding.candidates) {
        const Node* owner = candidate.variable->scope->function;
        if (twins) owner = twins->contains(owner) ? twins->at(owner) : nullptr;
        if (owners.empty() || owners.back() != std::pair(owner, candidate.as_attribute))
            owners.emplace_back(owner, candidate.as_attribute);
    }
    return owners;
}

bool binds_alike(const Binding& meant, const Binding& found, const Twins& twins) {
    // The resolver may see that a variable has no value yet, where the source only did not promise one.
    const bool is_unset = found.candidates.empty() && found.library.empty() && found.is_assigned_later;
    if (is_unset && meant.candidates.size() == 1 && !meant.last_is_set && meant.library.empty()) return true;
    const bool library_matters = !meant.library.empty() || meant.candidates.empty();
    return owners_of(meant, &twins) == owners_of(found, nullptr) &&
           (!library_matters || meant.library == found.library) &&
           (!meant.old_value || !found.old_value || binds_alike(*meant.old_value, *found.old_value, twins));
}

/// Reading a class gives its methods other names and scopes than they were written with.
NodeSet code_of_methods(const Node& root) {
    NodeSet code;
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role /*role*/) {
            if (code.contains(&parent)) code.insert(&node);
            if (node.kind != Kind::short_statement || node.text() != "class_of") return;
            for (const Node* member : node[Role::body].all(Role::item))
                if (is_definition(member->kind)) code.insert(member);
        },
        [](const Node& /*node*/) {});
    return code;
}

} // namespace

const Node* proofread(const Draft& draft, const std::string& text, Caution& caution) {
    const Language& target = draft.target;
    const Node& root = *draft.program.root;
    Program result;
    result.source = make_source({}, text);
    TreeMatch match{&root, {}};
    try {
        target.grammar.parse(tokenize(*result.source, target.vocabulary), result);
        match = match_trees(root, *result.root);
    } catch (const Failure&) {
        // Most likely a name was taken for a keyword.
    }
    if (match.difference) {
        caution.keywords = std::min(caution.keywords + 1, most_care);
        return match.difference->span().file ? match.difference : &root;
    }

    if (!elaborate(result, target.vocabulary, {draft.header.conventions}).empty() ||
        !resolve(result, target.vocabulary).errors.empty())
        return &root;
    narrow_bindings(result, draft.options.is_module);
    Twins twins{{&root, result.root}};
    for (const auto& [meant, found] : match.pairs)
        if (is_callable(meant->kind) || (meant->scope() && meant->kind != Kind::block)) twins[meant] = found;

    const Node* misread = nullptr;
    const NodeSet in_methods = code_of_methods(root);
    for (const auto& [meant, found] : match.pairs) {
        if (in_methods.contains(meant)) continue;
        if (meant->kind != found->kind && found->kind == Kind::call) {
            // A function of the program's has taken over a form like `print(...)`.
            caution.avoided.insert((*found)[Role::callee].text());
        } else if (!meant->binding() || !found->binding() || binds_alike(*meant->binding(), *found->binding(), twins)) {
            continue;
        } else if (meant->binding()->candidates.empty() &&
                   (!meant->binding()->library.empty() || found->binding()->candidates.empty())) {
            caution.avoided.insert(meant->text());
        } else {
            const auto original = draft.original_names.find(meant->text());
            const std::string& name = original == draft.original_names.end() ? meant->text() : original->second;
            const auto earlier = draft.caution.splits.find(name);
            caution.splits[name] = std::min(earlier == draft.caution.splits.end() ? 1 : earlier->second + 1, most_care);
        }
        if (!misread) misread = meant;
    }
    return misread;
}

} // namespace koine
