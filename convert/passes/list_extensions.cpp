// What the result uses beyond the language that the target dialect follows.
#include "convert/passes/passes.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

bool has_literal(const Draft& draft, std::string_view kind) {
    const auto& literals = draft.target.dialect().manual.literals;
    return !literals || std::ranges::count(*literals, kind) > 0;
}

std::string first_terminal(const Form& form, const Vocabulary& vocabulary) {
    const auto terminal = std::ranges::find_if(form.elements, &Element::is_terminal);
    if (terminal == form.elements.end() || terminal->type != Element::Type::word) return form.name;
    return vocabulary.written_keyword(terminal->text);
}

/// The extension that a node is written with, as the result spells it, or empty.
std::string extension_of(const Draft& draft, const Node& node, const Node& parent) {
    const Vocabulary& vocabulary = draft.target.vocabulary;
    if (node.kind == Kind::text) return has_literal(draft, "text") ? "" : "\"…\"";
    if (node.kind == Kind::number)
        return has_literal(draft, node.text().find_first_of(".eE") == std::string::npos ? "integer" : "decimal")
                   ? ""
                   : node.text();
    if (node.kind == Kind::name) {
        const bool is_library =
            node.binding() && node.binding()->candidates.empty() && !node.binding()->library.empty();
        return is_library && !draft.has_function(node.binding()->library) ? node.text() : "";
    }
    if (node.kind == Kind::binary || node.kind == Kind::unary) {
        const auto* placed = draft.spelling.operator_for(node.operation);
        if (!placed || !placed->op->extension) return {};
        const Element& spelling = placed->op->spelling;
        return spelling.type == Element::Type::word ? vocabulary.written_keyword(spelling.text) : spelling.text;
    }
    if (node.kind == Kind::attribute && !node.text().empty() && !draft.has_method(node.text()))
        return node[Role::name].text();
    const bool is_part_of_one = node.kind == Kind::pair || node.kind == Kind::field || node.kind == Kind::match_case ||
                                parent.kind == Kind::match;
    const Form* form = is_part_of_one && node.kind > Kind::block ? nullptr : draft.spelling.form_for(node, parent.kind);
    return form && form->extension ? first_terminal(*form, vocabulary) : "";
}

std::string as_typed(const Span& span) {
    constexpr size_t most_characters = 40;
    const auto text = !span.file ? "" : span.end > 0 ? span.text() : span.file->line_text(1);
    const auto characters = to_utf32(text.substr(0, text.find('\n')));
    return printable(characters.substr(0, most_characters)) +
           (characters.size() > most_characters || text.find('\n') != std::string_view::npos ? "…" : "");
}

Message why_not(const std::string& extension) {
    if (extension == "tolerance=") return Message("hint.strict_tolerance");
    if (extension == "rules=") return Message("hint.strict_rules");
    if (extension == "lists=") return Message("hint.strict_lists");
    return Message("hint.without_strict");
}

} // namespace

void list_extensions(Draft& draft) {
    const Node& root = *draft.program.root;
    if (draft.is_closed()) return draft.header.has_settings() ? draft.refuse(root) : void();
    std::vector<std::pair<std::string, Span>> found;
    // A setting is put down to the first thing that it could matter to.
    const auto add_setting = [&](const char* name, auto matters_to) {
        found.emplace_back(name, Span{root.span().file, 0, 0});
        contains(root, [&](const Node& node) {
            if (!matters_to(node) || !node.span().file || found.back().second.end > 0) return false;
            found.back().second = node.span();
            return true;
        });
    };
    if (draft.header.tolerance)
        add_setting("tolerance=", [&](const Node& node) {
            return is_expression(node.kind) && node.kind != Kind::name && (draft.types(node) & may_be::decimal) != 0;
        });
    if (draft.header.lists_are_copied)
        add_setting("lists=", [](const Node& node) {
            return is_resizing_call(node) || (node.kind == Kind::assign && node[Role::target].kind == Kind::index);
        });
    if (draft.header.conventions.has_plain_rules) found.emplace_back("rules=", draft.against_rules);
    if (draft.first_index() != draft.rules.meaning.first_index)
        add_setting("first_index=", [](const Node& node) { return node.kind == Kind::index; });
    traverse(
        root,
        [&](const Node& node, const Node& parent, Role /*role*/) {
            if (auto name = extension_of(draft, node, parent); !name.empty())
                found.emplace_back(std::move(name), node.span());
        },
        [](const Node& /*node*/) {});

    const std::string& dialect = draft.target.dialect().name;
    std::set<std::pair<std::string, int>> seen;
    std::string names;
    for (const auto& [name, span] : found) {
        if (!seen.emplace(name, draft.options.strict && span.file ? span.line() : 0).second) continue;
        if (draft.options.strict)
            draft.refusals.push_back(
                {Message("convert.not_strict").with("dialect", dialect).with("name", as_typed(span)), span,
                 why_not(name)});
        names += (names.empty() ? "" : ", ") + name;
    }
    if (!names.empty())
        draft.notes.push_back({Message("convert.extensions").with("dialect", dialect).with("names", names)});
}

} // namespace koine
