// A long list of nothing but literals, as one string. A node for each item would take fifty times the source's size.
#pragma once

#include <charconv>
#include <string>
#include <string_view>

namespace koine {

struct PackedItem {
    /// A list's items follow it, up to its `end`. The outermost list has neither mark.
    enum class Sort : char { number = '#', text = '"', list = '[', end = ']' };

    Sort sort;
    std::string_view content = {};

    void append_to(std::string& packed) const {
        packed.append(std::to_string(content.size())).append(1, static_cast<char>(sort)).append(content);
    }

    static PackedItem take_from(std::string_view& packed) {
        size_t size = 0;
        const char* mark = std::from_chars(packed.data(), packed.data() + packed.size(), size).ptr;
        packed.remove_prefix(mark + 1 + size - packed.data());
        return {static_cast<Sort>(*mark), {mark + 1, size}};
    }
};

} // namespace koine
