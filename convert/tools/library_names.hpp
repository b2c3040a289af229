// What the target calls the library's functions and methods.
#pragma once

#include "convert/tools/fresh_names.hpp"

namespace koine {

/// The first spelling that is not also a keyword in that place, nor among `taken`. Empty if the dialect has none.
std::string function_name(std::string_view id, const Vocabulary& target, bool starts_statement,
                          const NameSet& taken = {});

/// `typed` is kept if the two languages write the method alike.
std::string method_name(const Node& attribute, const Vocabulary& source, const Vocabulary& target,
                        const NameSet& taken = {});

} // namespace koine
