#include "convert/convert.hpp"

#include "convert/inference/inference.hpp"
#include "convert/inference/when_functions_run.hpp"
#include "convert/passes/passes.hpp"
#include "convert/tools/proofread.hpp"
#include "parser/print/printer.hpp"
#include "parser/print/writer.hpp"

namespace koine {
namespace {

/// The printer recurses, and a chain of operators may have become nested calls.
constexpr size_t deepest_printed = 2000;

void rewrite(Draft& draft) {
    draft.used_early = narrow_bindings(draft.program, draft.options.is_module);
    simplify(draft);
    for (const auto pass : {drop_first_values, append_in_order,
                            learn_types,       adapt_sequences,
                            settle_semantics,  make_results_explicit,
                            adapt_definitions, lower_statement_values,
                            adapt_choices,     adapt_loops,
                            adapt_input,       adapt_output,
                            adapt_library,     isolate_loop_scopes,
                            adapt_entry,       adapt_jumps,
                            adapt_operators,   adapt_names,
                            follow_rules,      declare_types,
                            use_builtins,      add_frames,
                            contract_updates})
        pass(draft);
    if (draft.is_closed())
        for (const auto pass : {emulate_values, emulate_equality, make_classes, use_equivalents, use_script_forms})
            pass(draft);
    spell_out(draft);
    list_extensions(draft);
    std::ranges::stable_sort(draft.notes, {}, [](const Diagnostic& note) {
        return note.message.id.starts_with("assumed.") ? note.location.begin + 1 : 0;
    });
}

void require_printable_depth(const Node& root) {
    std::vector<size_t> depths{0};
    const auto enter = [&](const Node& node, const Node& /*parent*/, Role role) {
        depths.push_back(depths.back() + (role == Role::left ? 0 : 1));
        if (depths.back() > deepest_printed)
            fail_program(node.span(), Message("limit.nesting").with("limit", deepest_printed));
    };
    traverse(root, enter, [&](const Node& /*node*/) { depths.pop_back(); });
}

std::string print(const Draft& draft, std::vector<Comment> comments, const Header& old_header) {
    const Language& target = draft.target;

    std::erase_if(comments, [&](const Comment& comment) {
        return old_header.span.file && comment.span.begin <= old_header.span.begin &&
               comment.span.end >= old_header.span.end;
    });
    require_printable_depth(*draft.program.root);
    std::string text = print_tree(*draft.program.root, std::move(comments), draft.spelling);

    Header header = draft.header;
    if (!old_header.span.file && !header.has_settings()) return text;
    // A teacher's own file could not be found by its name from everywhere.
    if (target.dialect().is_shipped) header.dialect.text = target.dialect().name;
    if (target.locale().is_shipped()) header.locale.text = target.locale().code();
    const size_t place = text.starts_with("#!") ? text.find('\n') + 1 : 0;
    return text.insert(place, comment_line(" " + header.text(), target.dialect().lexicon) + "\n");
}

} // namespace

NameSet words_of(const SourceFile& source, const Vocabulary& vocabulary) {
    NameSet words;
    const TokenList list = tokenize(source, vocabulary);
    for (uint32_t index = 0; index < list.tokens.size(); ++index)
        if (list[index].type == Token::Type::word && !words.contains(list.spelling(index)))
            words.emplace(list.spelling(index));
    return words;
}

Conversion convert(const Reading& reading, const Language& target, const ConversionOptions& options) {
    if (!reading.runs()) return {{}, {}, reading.findings.errors};
    Header header = read_header(*reading.source, {reading.language->locale().code()});
    header.conventions = reading.conventions;
    NameSet words = words_of(*reading.source, reading.language->vocabulary);
    words.insert(options.shared_words.begin(), options.shared_words.end());

    // The first attempt keeps every name that it can. Proofreading says which of them need more care.
    for (Caution caution;;) {
        std::vector<Comment> comments;
        const Reading fresh = read_as(reading.source, *reading.language, header, {&comments});
        for (const Variable& variable : fresh.program->variables)
            words.insert(variable.name);
        Draft draft(*fresh.program, *reading.language, target, options, caution, words);
        draft.conventions = reading.conventions;
        try {
            rewrite(draft);
            if (!draft.refusals.empty()) return {{}, {}, std::move(draft.refusals)};
            if (!std::ranges::includes(caution.avoided, draft.needed_names)) {
                caution.avoided.merge(draft.needed_names);
                continue;
            }
            std::string text = print(draft, std::move(comments), header);
            const Node* misread = proofread(draft, text, caution);
            if (!misread) return {std::move(text), std::move(draft.notes), {}};
            if (caution == draft.caution)
                fail_program(misread->span(), Message("convert.misread").with("dialect", target.dialect().name));
        } catch (const Failure& failure) {
            Diagnostic refusal = failure.diagnostic;
            refusal.blame = Blame::program;
            return {{}, {}, {std::move(refusal)}};
        }
    }
}

} // namespace koine
