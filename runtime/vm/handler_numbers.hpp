// There are thousands of quick handlers, and a program needs few. Each gets its number, after those of the opcodes,
// when it is first wanted.
#pragma once

#include "runtime/vm/bytecode.hpp"

#include <map>

namespace koine {

/// Rows of the table of quick forms.
struct HandlerChoice {
    uint8_t first, second;
    uint8_t carried; ///< The side of the second that takes the result of the first.

    auto operator<=>(const HandlerChoice&) const = default;
};

class HandlerNumbers {
public:
    static constexpr size_t most = 2048;

    /// Nothing once all are taken.
    std::optional<uint16_t> number_for(HandlerChoice choice) {
        if (const auto known = numbers_.find(choice); known != numbers_.end()) return known->second;
        if (end() == most) return std::nullopt;
        choices_.push_back(choice);
        return numbers_[choice] = static_cast<uint16_t>(end() - 1);
    }

    const HandlerChoice& operator[](size_t number) const { return choices_[number - opcode_count]; }
    size_t end() const { return opcode_count + choices_.size(); }

private:
    std::vector<HandlerChoice> choices_;
    std::map<HandlerChoice, uint16_t> numbers_;
};

} // namespace koine
