#include "convert/tools/typed_input.hpp"

#include "convert/inference/tree_queries.hpp"
#include "parser/locale/wording.hpp"

namespace koine {

std::optional<Diagnostic> note_on_typed_input(const Node& root, const Vocabulary& source, const Vocabulary& target) {
    const auto words_in = [](const Vocabulary& vocabulary) {
        const Style style = vocabulary.style(Wording(vocabulary.locale()), true);
        std::set<std::string> words = {style.true_word, style.false_word, style.none_word};
        for (const auto* inputs : {&style.true_inputs, &style.false_inputs, &style.none_inputs})
            words.insert(inputs->begin(), inputs->end());
        return words;
    };
    const bool commas_differ = source.locale().decimal_comma() != target.locale().decimal_comma();
    const bool words_differ = &source.locale() != &target.locale() && words_in(source) != words_in(target);
    std::optional<Diagnostic> note;
    walk(root, [&](const Node& node) {
        const bool is_named = node.kind == Kind::name && node.binding() && node.binding()->candidates.empty();
        const std::string id = node.kind == Kind::input          ? "read_value"
                               : node.kind == Kind::library_call ? node.text()
                               : is_named                        ? node.binding()->library.str()
                                                                 : "";
        const bool is_default = node.parts.empty() && node.kind == Kind::library_call;
        if (note) return false;
        if (id == "read_value" && (words_differ || commas_differ))
            note = {Message("convert.typed_input").with("language", target.locale().name()), node.span()};
        else if (commas_differ &&
                 (id == "to_number" || id == "to_integer" || (id == "Number" && !is_default && !is_named)))
            note = {Message("convert.decimal_comma"), node.span()};
        return true;
    });
    return note;
}

} // namespace koine
