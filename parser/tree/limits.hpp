// What a teacher allows a program to contain. runtime/limits enforces it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace koine {

enum class Limit : uint8_t {
    // Counted in the source.
    instructions,
    if_statements,
    match_statements,
    condition_statements,
    while_loop_statements,
    until_loop_statements,
    for_loop_statements,
    loop_statements,
    functions,
    procedures,
    functions_and_procedures,
    custom_structure_definitions,
    // Counted in the variables, as the program runs.
    variables,
    numbers,
    booleans,
    strings,
    nones,
    lazy_arrays,
    static_arrays,
    dynamic_arrays,
    arrays,
    dictionaries_or_maps,
    stacks,
    queues,
    binary_trees,
    sets,
    multisets,
    data_structures,
    custom_structures,
};

constexpr size_t limit_count = static_cast<size_t>(Limit::custom_structures) + 1;

/// In the order of the enumeration.
const std::vector<std::string>& limit_names();

class Limits {
public:
    std::optional<int64_t>& operator[](Limit limit) { return most_.at(static_cast<size_t>(limit)); }
    const std::optional<int64_t>& operator[](Limit limit) const { return most_.at(static_cast<size_t>(limit)); }

    bool watches_variables() const;
    bool operator==(const Limits&) const = default;

private:
    std::array<std::optional<int64_t>, limit_count> most_;
};

} // namespace koine
