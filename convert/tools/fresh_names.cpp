#include "convert/tools/fresh_names.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

bool FreshNames::is_word(std::string_view name) const {
    const Lexicon& lexicon = vocabulary_.dialect().lexicon;
    return is_name(name) && vocabulary_.first_word_in(name) == name.size() &&
           (lexicon.leading_underscore || !name.starts_with('_')) &&
           (lexicon.trailing_underscore || !name.ends_with('_'));
}

bool FreshNames::is_allowed(std::string_view name) const {
    return is_word(name) && !vocabulary_.is_reserved(vocabulary_.word_id(name));
}

bool FreshNames::starts_form(std::string_view name, bool like_a_call) const {
    const WordId word = vocabulary_.word_id(name);
    if (word == 0) return false;
    const auto starts = [&](const Element& element) {
        return element.type == Element::Type::word &&
               std::ranges::any_of(vocabulary_.keyword(element.text).phrases, [&](const Phrase& phrase) {
                   return !phrase.words.empty() && phrase.words.front() == word;
               });
    };
    const Dialect& dialect = vocabulary_.dialect();
    for (const auto& level : dialect.operators)
        for (const Operator& op : level.operators)
            if (is_unary(op.operation) && starts(op.spelling)) return true;
    return std::ranges::any_of(dialect.forms(), [&](const Form* form) {
        return (!like_a_call || form->looks_like_call()) && starts(form->elements.front());
    });
}

bool FreshNames::is_builtin(std::string_view name) const {
    return std::ranges::any_of(vocabulary_.dialect().builtins, [&](const Builtin& each) {
        return !each.is_method && fold_case(each.name) == fold_case(name);
    });
}

bool FreshNames::is_free(const std::string& name) const {
    const auto entry_names = vocabulary_.entry_names();
    const auto is_alike = [&](const std::string& other) {
        return other.size() == name.size() && fold_case(other) == fold_case(name);
    };
    if (vocabulary_.dialect().syntax.names_ignore_case &&
        (std::ranges::any_of(taken_, is_alike) || !vocabulary_.find_function(name).empty()))
        return false;
    return is_word(name) && !is_builtin(name) && !taken_.contains(name) && vocabulary_.word_id(name) == 0 &&
           vocabulary_.functions().find(name).empty() && vocabulary_.find_type(name).empty() &&
           std::ranges::count(entry_names, name) == 0;
}

std::string FreshNames::make(const std::string& base) {
    std::string stem = base.substr(0, base.find_last_not_of('_') + 1);
    stem.erase(0, stem.find_first_not_of('_'));
    std::ranges::replace(stem, '-', '_');
    if (!is_name(stem)) stem.insert(0, Wording(vocabulary_.locale())("temporary.value"));
    if (vocabulary_.first_word_in(stem + "2") < stem.size()) stem = Wording(vocabulary_.locale())("temporary.value");
    std::string name = stem;
    for (int& number = last_numbers_.try_emplace(stem, 1).first->second; !is_free(name);)
        name =
            stem + (std::isdigit(static_cast<unsigned char>(stem.back())) != 0 ? "_" : "") + std::to_string(++number);
    return *taken_.insert(name).first;
}

} // namespace koine
