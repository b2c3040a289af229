#include "parser/locale/word_order.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

using SlotType = WordOrder::Slot::Type;

/// Empty if it is malformed.
WordOrder::Slots read_slots(std::string_view text) {
    WordOrder::Slots slots;
    for (bool is_spaced = false; !text.empty();) {
        const bool is_keyword = text.front() == '{';
        const size_t length = is_keyword ? text.find('}') + 1 : text.front() == ' ' ? 1 : name_length(text);
        if (length == 0) return {};
        const bool is_hole = length == 1 && text.front() >= 'A' && text.front() <= 'Z';
        if (is_hole && !slots.empty() && slots.back().type == SlotType::hole) return {};
        if (text.front() != ' ')
            slots.push_back({is_keyword ? SlotType::keyword
                             : is_hole  ? SlotType::hole
                                        : SlotType::particle,
                             std::string(is_keyword ? text.substr(1, length - 2) : text.substr(0, length)), is_spaced});
        is_spaced = text.front() == ' ';
        text.remove_prefix(length);
    }
    return slots;
}

std::string holes_of(const WordOrder::Slots& slots) {
    std::string letters;
    for (const auto& slot : slots)
        if (slot.type == SlotType::hole) letters += slot.text;
    std::ranges::sort(letters);
    return letters;
}

} // namespace

WordOrder read_word_order(const Yaml& entry) {
    WordOrder order{read_slots(entry.key), read_slots(entry.text())};
    const std::string holes = holes_of(order.in_forms);
    if (holes.empty() || holes != holes_of(order.spoken) || std::ranges::adjacent_find(holes) != holes.end() ||
        order.spoken.size() < 2 || order.in_forms.front().type != SlotType::keyword ||
        std::ranges::count(order.in_forms, SlotType::particle, &WordOrder::Slot::type) > 0)
        fail_settings(entry.span,
                      Message("locale.bad_order").with("text", std::string(entry.key) + ": " + entry.text()));
    return order;
}

} // namespace koine
