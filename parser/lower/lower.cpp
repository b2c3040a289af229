#include "parser/lower/lower.hpp"

#include "parser/lower/lowering.hpp"
#include "parser/lower/scripting/scripting.hpp"
#include "parser/resolve/shorthands.hpp"

#include <algorithm>

namespace koine {

bool needs_lowering(const Dialect& dialect) {
    const Rules& rules = dialect.rules;
    const auto is_lowered = [](const Form& form) {
        const auto fills = [&](const char* hole) {
            return form.construct->find_hole(hole) && form.find(*form.construct->find_hole(hole));
        };
        return form.construct->is_lowered || fills("outcome") || (form.category() == Category::clause && fills("more"));
    };
    return has_scripting(dialect) || !dialect.builtins.empty() || dialect.syntax.names_ignore_case ||
           rules.assignment_copies || rules.limits_are_fixed || rules.counts_down || rules.unset_is_zero ||
           rules.texts_ignore_case || rules.calls_need_no_brackets ||
           std::ranges::any_of(dialect.own_forms, is_lowered);
}

std::vector<Diagnostic> lower(Program& program, const Vocabulary& vocabulary, const Elaboration& how,
                              TreeBuilder& build) {
    Lowering lowering(program, vocabulary, how, build);
    unify_case(lowering);
    const bool is_script = has_scripting(lowering.dialect);
    if (is_script) lower_scripting(lowering);
    for (const auto step : {lower_classes, lower_declarations})
        step(lowering);
    std::ranges::move(expand_shorthands(program, vocabulary, build), std::back_inserter(lowering.mistakes));
    settle_names(lowering);
    if (is_script) settle_script_names(lowering);
    for (const auto step : {infer_types, lower_loops_and_choices, apply_types, lower_references, expand_builtins})
        step(lowering);
    // One that stood where no step looks for it.
    lowering.replace_nodes([&](Node& node, Node& /*parent*/, Role /*role*/, Routine& /*routine*/) -> Node& {
        if (node.kind != Kind::short_value && node.kind != Kind::short_statement) return node;
        is_script ? lowering.unsupported(node) : lowering.mistake(node, Message("syntax.not_here"));
        return lowering.make(Kind::none_value, node);
    });
    std::ranges::stable_sort(lowering.mistakes, {}, [](const Diagnostic& each) { return each.location.begin; });
    return std::move(lowering.mistakes);
}

} // namespace koine
