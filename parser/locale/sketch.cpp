#include "parser/locale/sketch.hpp"

#include "parser/grammar/reordering.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

void spell(const Form& form, const std::vector<Element>& elements, const Vocabulary& vocabulary, std::string& text) {
    for (const Element& element : elements) {
        if (element.children.size() == 1 && element.children.front().type == Element::Type::symbol) continue;
        if (element.is_hole(Accepts::clause) && !element.hole->required() && trim(text).ends_with('}')) continue;
        if (element.space_before && !text.ends_with(' ')) text += ' ';
        if (element.type == Element::Type::optional) {
            spell(form, element.children, vocabulary, text);
        } else if (element.type == Element::Type::word) {
            text += vocabulary.written_in(form, element.text);
        } else if (element.type == Element::Type::symbol && !element.echo) {
            text += element.text;
        } else if (element.is_hole(Accepts::arithmetic_operator)) {
            text += "+";
        } else if (element.is_hole(Accepts::body)) {
            const auto& forms = vocabulary.dialect().own_forms;
            const Form& block = *std::ranges::find(forms, "block", &Form::name);
            spell(block, block.elements, vocabulary, text);
        } else if (!trim(text).ends_with("…") && (element.echo || element.hole->clause != "inner_loop")) {
            text += "…";
        }
    }
}

} // namespace

std::string sketch(const Form& form, const Vocabulary& vocabulary) {
    // A word order holds for a line, so each is spelt on its own.
    std::string text;
    for (auto start = form.elements.begin(); start != form.elements.end();) {
        const auto end = std::find_if(start, form.elements.end(), std::mem_fn(&Element::holds_lines));
        const size_t done = text.size();
        spell(form, {start, end}, vocabulary, text);
        text = text.substr(0, done) + in_spoken_order(text.substr(done), vocabulary);
        start = std::find_if_not(end, form.elements.end(), std::mem_fn(&Element::holds_lines));
        spell(form, {end, start}, vocabulary, text);
    }
    return std::string(trim(text));
}

std::optional<Message> how_to_write(std::string_view word, const Vocabulary& vocabulary) {
    const WordId id = vocabulary.word_id(word);
    const auto starts_with_word = [&](const Phrase& phrase) { return !phrase.words.empty() && phrase.words[0] == id; };
    Alternatives sketches;
    std::set<std::string_view> shown;
    for (const Form& form : vocabulary.dialect().own_forms) {
        const Element& first = form.elements.front();
        if (first.type == Element::Type::word && form.category() == Category::statement &&
            std::ranges::any_of(vocabulary.keyword(first.text).phrases, starts_with_word) &&
            shown.insert(form.name).second)
            sketches.push_back(quote(sketch(form, vocabulary)));
    }
    if (sketches.empty()) return std::nullopt;
    return Message("hint.written_like").with("choices", sketches);
}

} // namespace koine
