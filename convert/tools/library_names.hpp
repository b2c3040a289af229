// What the target calls the library's functions and methods.
#pragma once

#include "convert/tools/fresh_names.hpp"

namespace koine {

/// The first spelling that is not also a keyword in that place, nor among `taken`. Empty if the dialect has none.
std::string function_name(std::string_view id, const Vocabulary& target, bool starts_statement,
                          const NameSet& taken = {});

/// Which library type a variable is always made as. Only the choice between two names for one thing rests on it.
class HolderTypes {
public:
    explicit HolderTypes(const Node& root);
    /// Empty if there is no such type.
    std::string type_of(const Node& name) const;

private:
    std::unordered_map<const Variable*, std::string> types_;
};

/// `typed` is kept if the two languages write the method alike.
std::string method_name(const Node& attribute, bool may_be_own, const Vocabulary& source, const Vocabulary& target,
                        const NameSet& taken, const std::string& holder_type);

} // namespace koine
