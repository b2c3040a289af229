#include "cli/shell/keyword_sheet.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

void spell(const std::vector<Element>& elements, const Vocabulary& vocabulary, std::string& text) {
    for (const Element& element : elements) {
        if (element.space_before && !text.ends_with(' ')) text += ' ';
        if (element.type == Element::Type::optional)
            spell(element.children, vocabulary, text);
        else if (element.type == Element::Type::word)
            text += vocabulary.written_keyword(element.text);
        else if (element.type == Element::Type::symbol)
            text += element.text;
        else if (element.is_hole(Accepts::arithmetic_operator))
            text += "+";
        else if (!trim(text).ends_with("…"))
            text += "…";
    }
}

Table form_rows(const Vocabulary& vocabulary, bool extensions) {
    Table rows;
    for (const Form* form : vocabulary.dialect().forms()) {
        if (form->extension != extensions) continue;
        if (rows.empty() || rows.back().front() != form->name) rows.push_back({form->name, ""});
        rows.back().back() += (rows.back().back().empty() ? "" : "   |   ") + spelled_out(*form, vocabulary);
    }
    return rows;
}

Table operator_rows(const Vocabulary& vocabulary) {
    Table rows;
    for (const auto& level : vocabulary.dialect().operators) {
        std::vector<std::string> spellings;
        for (const Operator& op : level.operators) {
            const bool is_word = op.spelling.type == Element::Type::word;
            spellings.push_back((is_word ? vocabulary.written_keyword(op.spelling.text) : op.spelling.text) +
                                (level.binds == OperatorLevel::Binds::prefix ? " …" : ""));
        }
        rows.push_back({std::to_string(rows.size() + 1), joined(spellings, "   ")});
    }
    return rows;
}

Table synonym_rows(const Vocabulary& vocabulary) {
    Table rows;
    for (const auto& [id, keyword] : vocabulary.keywords()) {
        std::vector<std::string> spellings;
        for (const Phrase& phrase : keyword.phrases)
            if (!phrase.text.empty()) spellings.push_back(phrase.text);
        if (spellings.size() > 1) rows.push_back({id, joined(spellings)});
    }
    return rows;
}

Table library_rows(const LibraryNames& names) {
    Table rows;
    for (const auto& [id, spellings] : names.spellings())
        rows.push_back({id, joined(spellings)});
    return rows;
}

} // namespace

std::string spelled_out(const Form& form, const Vocabulary& vocabulary) {
    std::string text;
    spell(form.elements, vocabulary, text);
    return std::string(trim(text));
}

std::vector<SheetSection> keyword_sheet(const Vocabulary& vocabulary, const Wording& wording) {
    std::vector<SheetSection> sections = {
        {wording("list.forms"), form_rows(vocabulary, false)},
        {wording("list.operators"), operator_rows(vocabulary)},
        {wording("list.synonyms"), synonym_rows(vocabulary)},
        {wording("list.extensions"), form_rows(vocabulary, true)},
        {wording("list.functions"), library_rows(vocabulary.functions())},
        {wording("list.methods"), library_rows(vocabulary.methods())},
    };
    std::erase_if(sections, [](const SheetSection& section) { return section.rows.empty(); });
    return sections;
}

} // namespace koine
