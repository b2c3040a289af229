#include "convert/inference/inference.hpp"
#include "convert/inference/what_is_not_negative.hpp"
#include "convert/passes/passes.hpp"

namespace koine {
namespace {

/// What is read into a declared variable has that type, or the run ends there. A closed target has no type for
/// "any number".
Assumed declared_inputs(Draft& draft) {
    Assumed known;
    walk(*draft.program.root, [&](const Node& node) {
        const bool is_whole = is_library_call(node, "to_integer");
        const Node* input = is_whole || (is_library_call(node, "to_number") && !draft.is_closed())
                                ? node.find(Role::argument)
                                : nullptr;
        if (input && node.written.supplied && input->written.supplied && is_library_call(*input, "read_value"))
            known.inputs[input] = is_whole ? may_be::integer : may_be::number;
        return true;
    });
    return known;
}

} // namespace

void learn_types(Draft& draft) {
    const Node& root = *draft.program.root;
    const ConversionOptions& options = draft.options;
    Assumed declared = declared_inputs(draft);
    declared.sizes = std::move(draft.sizes);
    draft.knowledge = infer(draft.program, options.is_module, options.has_host, declared);
    draft.flows.emplace(root, draft.knowledge);
    if (options.natural) {
        Assumed assumed{draft.flows->types_of_inputs(), true, declared.sizes};
        std::erase_if(assumed.inputs, [&](const auto& input) {
            const TypeSet types = input.second;
            const auto known = declared.inputs.find(input.first);
            if (known != declared.inputs.end() && (types != may_be::integer || known->second == types)) return true;
            return !draft.assumes(types == may_be::text      ? "assumed.text"
                                  : types == may_be::integer ? "assumed.whole_number"
                                                             : "assumed.number",
                                  *input.first);
        });
        assumed.inputs.insert(declared.inputs.begin(), declared.inputs.end());
        Knowledge sure =
            std::exchange(draft.knowledge, infer(draft.program, options.is_module, options.has_host, assumed));
        walk(root, [&](const Node& node) {
            if (node.kind == Kind::index && sure.nodes[&node[Role::object]].must_grow && !sure.nodes[&node].is_within &&
                draft.known(node).is_within && !(draft.rules.meaning.grows && !draft.rules.only_empty_lists_grow))
                draft.assumes("assumed.in_range", node);
            return true;
        });
    }
    find_signs(root, draft.knowledge);
}

} // namespace koine
