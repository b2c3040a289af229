// The fields and methods of all records and classes, by name, since it is not always known whose a member is.
#pragma once

#include "parser/lower/declared_type.hpp"

#include <map>
#include <span>

namespace koine {

struct Routine;

class Members {
public:
    void add_field(const std::string& owner, const std::string& name, const DeclaredType& type);
    bool has_field(const std::string& name) const { return fields_.contains(name); }
    /// With no owner, it is known only if all fields of that name are declared alike.
    const DeclaredType& type_of_field(const std::string& owner, const std::string& name) const;

    void add_method(const std::string& owner, const std::string& name, size_t parameter_count, Routine& method);
    bool has_method(const std::string& name) const { return methods_.contains(name); }
    /// All that a call may reach.
    std::span<Routine* const> methods(const std::string& name, size_t parameter_count) const;
    /// The owner's, or else the first of those.
    Routine* method(const std::string& owner, const std::string& name, size_t parameter_count) const;

private:
    struct Fields {
        std::map<std::string, const DeclaredType*> by_owner;
        std::map<std::string, size_t> counts; ///< Of each type, as it is written.
    };
    struct Methods {
        std::vector<Routine*> all;
        std::map<std::string, Routine*> by_owner;
    };

    const Methods* find_methods(const std::string& name, size_t parameter_count) const;

    std::map<std::string, Fields> fields_;
    std::map<std::string, std::map<size_t, Methods>> methods_;
};

} // namespace koine
