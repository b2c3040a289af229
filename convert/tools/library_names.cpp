#include "convert/tools/library_names.hpp"

#include <algorithm>

namespace koine {
namespace {

template <class Predicate>
std::string first_spelling(const LibraryNames& names, std::string_view id, Predicate is_usable) {
    const auto spellings = names.spellings().find(id);
    if (spellings == names.spellings().end()) return {};
    const auto usable = std::ranges::find_if(
        spellings->second, [&](const std::string& each) { return names.find(each) == id && is_usable(each); });
    return usable == spellings->second.end() ? spellings->second.front() : *usable;
}

} // namespace

std::string function_name(std::string_view id, const Vocabulary& target, bool starts_statement, const NameSet& taken) {
    const FreshNames names(target, {});
    const auto is_form_here = [&](const std::string& spelling) {
        const WordId word = target.word_id(spelling);
        return word != 0 && std::ranges::any_of(target.dialect().forms(), [&](const Form* form) {
                   const bool competes = form->category() == Category::expression || starts_statement ||
                                         target.dialect().syntax.statements_are_expressions;
                   return competes && form->category() != Category::clause && form->starts_with_word() &&
                          (form->looks_like_call() || !form->extension) &&
                          target.keyword(form->elements.front().text).is_spelt(word);
               });
    };
    return first_spelling(target.functions(), id, [&](const std::string& each) {
        return names.is_allowed(each) && !taken.contains(each) && !is_form_here(each);
    });
}

std::string method_name(const Node& attribute, const Vocabulary& source, const Vocabulary& target,
                        const NameSet& taken) {
    const std::string& id = attribute.text;
    const std::string& typed = attribute[Role::name].text;
    const bool still_works = !typed.empty() && target.find_method(typed) == id;
    if (still_works && (attribute.may_be_own || source.methods().written(id) == target.methods().written(id)))
        return typed;
    return attribute.may_be_own
               ? std::string()
               : first_spelling(target.methods(), id, [&](const std::string& each) { return !taken.contains(each); });
}

} // namespace koine
