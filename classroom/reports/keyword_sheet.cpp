#include "classroom/reports/keyword_sheet.hpp"

#include "parser/locale/sketch.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace koine {
namespace {

std::string meaning_of(const std::string& construct, const Wording& wording) {
    const std::string id = "meaning." + construct;
    const std::string meaning = wording(id);
    return meaning == id ? construct : meaning;
}

/// A beginner looks for instructions before kinds of values.
std::vector<const Form*> statements_first(std::vector<const Form*> forms) {
    std::stable_partition(forms.begin(), forms.end(), [](const Form* form) {
        return form->category() != Category::expression && form->name != "pair" && form->name != "member";
    });
    return forms;
}

Table form_rows(const Vocabulary& vocabulary, const Wording& wording, bool extensions) {
    Table rows;
    std::string_view previous;
    std::set<std::string> listed = {"…"};
    for (const Form* form : statements_first(vocabulary.dialect().forms())) {
        const std::string spelled = sketch(*form, vocabulary);
        if (form->extension != extensions || !listed.insert(spelled).second) continue;
        rows.push_back(
            {spelled, std::exchange(previous, form->name) == form->name ? "" : meaning_of(form->name, wording)});
    }
    return rows;
}

Table operator_rows(const Vocabulary& vocabulary) {
    Table rows;
    for (const auto& level : vocabulary.dialect().operators) {
        std::vector<std::string> spellings;
        for (const Operator& op : level.operators) {
            const bool is_word = op.spelling.type == Element::Type::word;
            spellings.push_back((level.binds == OperatorLevel::Binds::postfix ? "… " : "") +
                                (is_word ? vocabulary.written_keyword(op.spelling.text) : op.spelling.text) +
                                (level.binds == OperatorLevel::Binds::prefix ? " …" : ""));
        }
        rows.push_back({joined(spellings, "   ")});
    }
    return rows;
}

Table synonym_rows(const Vocabulary& vocabulary) {
    Table rows;
    for (const auto& [id, keyword] : vocabulary.keywords()) {
        std::vector<std::string> spellings;
        for (const Phrase& phrase : keyword.phrases)
            if (!phrase.text.empty()) spellings.push_back(phrase.text);
        if (spellings.size() > 1) rows.push_back({spellings.front(), joined({spellings.begin() + 1, spellings.end()})});
    }
    return rows;
}

Table library_rows(const LibraryNames& names) {
    Table rows;
    for (const auto& [id, spellings] : names.spellings())
        rows.push_back({spellings.front(), joined({spellings.begin() + 1, spellings.end()})});
    return rows;
}

Table builtin_rows(const Dialect& dialect) {
    Table rows;
    for (const Builtin* builtin : dialect.named_builtins()) {
        const std::string_view head = builtin->entry->key;
        rows.push_back({std::string(trim(head.substr(0, head.find("->"))))});
    }
    return rows;
}

} // namespace

std::string meaning_of_keyword(std::string_view id, const Vocabulary& vocabulary, const Wording& wording) {
    std::vector<std::string> meanings;
    for (const auto& level : vocabulary.dialect().operators)
        for (const Operator& op : level.operators)
            if (op.spelling.type == Element::Type::word && op.spelling.text == id)
                meanings.push_back(meaning_of(name_of(op.operation), wording));
    for (const Form* form : vocabulary.dialect().forms())
        for_each_element(form->elements, [&](const Element& element) {
            if (element.type == Element::Type::word && element.text == id && (meanings.empty() || !form->extension))
                meanings.push_back("`" + sketch(*form, vocabulary) + "`: " + meaning_of(form->name, wording));
        });
    return joined(meanings, "\n\n") + "\n";
}

std::vector<SheetSection> keyword_sheet(const Vocabulary& vocabulary, const Wording& wording) {
    std::vector<SheetSection> sections = {
        {wording("list.forms"), form_rows(vocabulary, wording, false)},
        {wording("list.operators"), operator_rows(vocabulary)},
        {wording("list.builtins"), builtin_rows(vocabulary.dialect())},
        {wording("list.synonyms"), synonym_rows(vocabulary)},
        {wording("list.extensions"), form_rows(vocabulary, wording, true)},
        {wording("list.functions"), library_rows(vocabulary.functions())},
        {wording("list.methods"), library_rows(vocabulary.methods())},
    };
    std::erase_if(sections, [](const SheetSection& section) { return section.rows.empty(); });
    return sections;
}

} // namespace koine
