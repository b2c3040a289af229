#include "parser/assist/indentation.hpp"

#include <algorithm>

namespace koine {
namespace {

/// The part of a form that stands on one line, and the hole for the lines that follow it, if any do.
struct FormLine {
    std::span<const Element> elements;
    const Element* followed_by = nullptr;
};

std::vector<FormLine> lines_of(const Form& form) {
    std::vector<FormLine> lines;
    for (auto start = form.elements.begin();;) {
        const auto end = std::find_if(start, form.elements.end(), std::mem_fn(&Element::holds_lines));
        lines.push_back({{start, end}, end == form.elements.end() ? nullptr : &*end});
        if (end == form.elements.end()) return lines;
        start = end + 1;
    }
}

Indentation::Spellings spellings_at(const Element& element, const Vocabulary& vocabulary) {
    Indentation::Spellings all;
    if (!element.is_terminal()) return all;
    for_each_terminal({&element, 1}, [&](const Element& terminal) {
        if (terminal.type == Element::Type::symbol) return void(all.insert(terminal.text));
        for (const Phrase& phrase : vocabulary.keyword(terminal.text).phrases)
            all.insert(phrase.text);
    });
    return all;
}

bool is_block_form(const Form* form) {
    return form->name == "block";
}

} // namespace

Indentation indentation_of(const Vocabulary& vocabulary) {
    const auto forms = vocabulary.dialect().forms();
    const auto block = std::ranges::find_if(forms, is_block_form);
    const bool block_has_opener = block != forms.end() && (*block)->elements.front().is_terminal();
    const bool block_has_closer = block != forms.end() && (*block)->elements.back().is_terminal();

    Indentation found;
    Indentation::Spellings statement_starts;
    for (const Form* form : forms) {
        if (form->category() == Category::statement)
            statement_starts.merge(spellings_at(form->elements.front(), vocabulary));
        if (!form->has_block()) continue;
        bool ends_lines = form->category() == Category::clause && !block_has_closer;
        for (const auto& [elements, followed_by] : lines_of(*form)) {
            const bool opens_block = followed_by && followed_by->is_plain_body && !is_block_form(form);
            if (!elements.empty()) {
                const Element& first = elements.front();
                if (ends_lines)
                    found.closers.merge(
                        spellings_at(first.children.empty() ? first : first.children.front(), vocabulary));
                Indentation::Head head{spellings_at(first, vocabulary), spellings_at(elements.back(), vocabulary)};
                if (is_block_form(form)) head.first.clear(); // It goes on from another form's head.
                const bool says_something = !head.first.empty() || !head.last.empty();
                if (followed_by && says_something && !(opens_block && block_has_opener)) found.heads.insert(head);
            }
            ends_lines = !(opens_block && block_has_closer);
        }
    }
    for (const WordOrder& order : vocabulary.word_orders()) {
        const WordOrder::Slot& last = order.spoken.back();
        const std::string ending =
            last.type == WordOrder::Slot::Type::keyword ? vocabulary.written_keyword(last.text) : last.text;
        for (const auto& head : std::set(found.heads))
            if (head.first.contains(vocabulary.written_keyword(order.in_forms.front().text)))
                found.heads.insert({{}, head.last.empty() ? Indentation::Spellings{ending} : head.last});
    }
    std::erase_if(found.closers, [&](const std::string& word) { return statement_starts.contains(word); });
    return found;
}

} // namespace koine
