#include "parser/lower/members.hpp"

namespace koine {

void Members::add_field(const std::string& owner, const std::string& name, const DeclaredType& type) {
    Fields& fields = fields_[name];
    const DeclaredType* replaced = std::exchange(fields.by_owner[owner], &type);
    ++fields.counts[type.written];
    if (replaced && --fields.counts[replaced->written] == 0) fields.counts.erase(replaced->written);
}

const DeclaredType& Members::type_of_field(const std::string& owner, const std::string& name) const {
    if (!has_field(name)) return unknown_type;
    const auto& [by_owner, counts] = fields_.at(name);
    if (owner.empty()) return counts.size() == 1 ? *by_owner.begin()->second : unknown_type;
    return by_owner.contains(owner) ? *by_owner.at(owner) : unknown_type;
}

void Members::add_method(const std::string& owner, const std::string& name, size_t parameter_count, Routine& method) {
    Methods& methods = methods_[name][parameter_count];
    methods.all.push_back(&method);
    methods.by_owner[owner] = &method;
}

const Members::Methods* Members::find_methods(const std::string& name, size_t parameter_count) const {
    const auto named = methods_.find(name);
    if (named == methods_.end() || !named->second.contains(parameter_count)) return nullptr;
    return &named->second.at(parameter_count);
}

std::span<Routine* const> Members::methods(const std::string& name, size_t parameter_count) const {
    const Methods* found = find_methods(name, parameter_count);
    return found ? std::span(found->all) : std::span<Routine* const>();
}

Routine* Members::method(const std::string& owner, const std::string& name, size_t parameter_count) const {
    const Methods* found = find_methods(name, parameter_count);
    if (!found) return nullptr;
    return found->by_owner.contains(owner) ? found->by_owner.at(owner) : found->all.front();
}

} // namespace koine
