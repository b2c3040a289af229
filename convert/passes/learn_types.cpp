#include "convert/inference/inference.hpp"
#include "convert/inference/what_is_not_negative.hpp"
#include "convert/passes/passes.hpp"

namespace koine {

void learn_types(Draft& draft) {
    const Node& root = *draft.program.root;
    const ConversionOptions& options = draft.options;
    draft.knowledge = infer(draft.program, options.is_module, options.has_host);
    draft.flows.emplace(root);
    if (options.natural) {
        Assumed assumed{draft.flows->types_of_inputs(draft.knowledge), true};
        std::erase_if(assumed.inputs, [&](const auto& input) {
            const TypeSet types = input.second;
            return !draft.assumes(types == may_be::text      ? "assumed.text"
                                  : types == may_be::integer ? "assumed.whole_number"
                                                             : "assumed.number",
                                  *input.first);
        });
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
