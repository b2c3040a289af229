#include "convert/tools/library_names.hpp"

#include "convert/inference/tree_queries.hpp"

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
        return names.is_allowed(each) && !names.is_builtin(each) && !taken.contains(each) && !is_form_here(each);
    });
}

HolderTypes::HolderTypes(const Node& root) {
    walk(root, [&](const Node& node) {
        const Variable* variable =
            node.kind == Kind::assign || node.kind == Kind::declare ? sole_variable(node[Role::target]) : nullptr;
        if (!variable) return true;
        const Node* maker = node.find(node.kind == Kind::assign ? Role::value : Role::type);
        if (maker->kind == Kind::call) maker = maker->find(Role::callee);
        const std::string type = maker->kind == Kind::library_call             ? maker->text()
                                 : maker->binding() && !variable->is_parameter ? maker->binding()->library.str()
                                                                               : "";
        if (const auto [entry, is_new] = types_.try_emplace(variable, type); !is_new && entry->second != type)
            entry->second.clear();
        return true;
    });
}

std::string HolderTypes::type_of(const Node& name) const {
    const auto found = types_.find(sole_variable(name));
    return found == types_.end() ? "" : found->second;
}

std::string method_name(const Node& attribute, bool may_be_own, const Vocabulary& source, const Vocabulary& target,
                        const NameSet& taken, const std::string& holder_type) {
    std::string id = attribute.text();
    const std::string& typed = attribute[Role::name].text();
    if (!holder_type.empty() && !may_be_own) {
        // A type's own word for a method may be the general word for another.
        for (const Yaml& method : source.locale().file().entries("with_types"))
            if (!typed.empty() && source.written_with_type(method.key, holder_type) == typed) id = method.key;
        if (const auto own = target.written_with_type(id, holder_type); own && !own->empty()) return *own;
    }
    const bool still_works = !typed.empty() && target.find_method(typed) == id;
    if (still_works && (may_be_own || source.methods().written(id) == target.methods().written(id))) return typed;
    return may_be_own
               ? std::string()
               : first_spelling(target.methods(), id, [&](const std::string& each) { return !taken.contains(each); });
}

} // namespace koine
