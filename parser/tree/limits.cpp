#include "parser/tree/limits.hpp"

#include <algorithm>

namespace koine {

const std::vector<std::string>& limit_names() {
    static const std::vector<std::string> names = {"instructions",
                                                   "if_statements",
                                                   "match_statements",
                                                   "condition_statements",
                                                   "while_loop_statements",
                                                   "until_loop_statements",
                                                   "for_loop_statements",
                                                   "loop_statements",
                                                   "functions",
                                                   "procedures",
                                                   "functions_and_procedures",
                                                   "custom_structure_definitions",
                                                   "variables",
                                                   "numbers",
                                                   "booleans",
                                                   "strings",
                                                   "nones",
                                                   "lazy_arrays",
                                                   "static_arrays",
                                                   "dynamic_arrays",
                                                   "arrays",
                                                   "dictionaries_or_maps",
                                                   "stacks",
                                                   "queues",
                                                   "binary_trees",
                                                   "sets",
                                                   "multisets",
                                                   "data_structures",
                                                   "custom_structures"};
    return names;
}

bool Limits::watches_variables() const {
    return std::any_of(most_.begin() + static_cast<size_t>(Limit::variables), most_.end(),
                       [](const auto& most) { return most.has_value(); });
}

} // namespace koine
