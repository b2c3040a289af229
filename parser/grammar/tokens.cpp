#include "parser/grammar/tokens.hpp"

#include <algorithm>
#include <new>

namespace koine {

uint32_t Tokens::first_from(uint32_t offset) const {
    const auto begin = [&](Place place) { return token_at(place).begin; };
    return static_cast<uint32_t>(std::ranges::lower_bound(places_, offset, {}, begin) - places_.begin());
}

void Tokens::erase_marked(const std::vector<bool>& is_gone) {
    const Place* first = places_.data();
    places_.erase_if([&](const Place& place) { return is_gone[&place - first]; });
}

Tokens::Place Tokens::place_of(Token token) {
    const uint32_t offset = token.begin % stretch;
    token.begin -= offset;
    token.end -= offset;

    constexpr uint32_t golden_ratio = 0x9E3779B9;
    uint32_t hash = static_cast<uint32_t>(token.type) * 4 + (token.starts_line ? 2 : 0) + (token.space_before ? 1 : 0);
    for (const uint32_t member : {uint32_t{token.indent}, token.end, token.id})
        hash = hash * golden_ratio + member;
    uint32_t& recent = recent_shapes_[(hash * golden_ratio >> 16) % recent_shapes_.size()];
    if (shapes_[recent] != token) {
        if (shapes_.size() == most_shapes) throw std::bad_alloc();
        recent = static_cast<uint32_t>(shapes_.size());
        shapes_.push_back(token);
    }
    return {offset, recent};
}

} // namespace koine
