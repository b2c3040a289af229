// Immutable strings that index by code point in constant time: one byte a character if all are ASCII, else four.
// A long result of `+` lives in a buffer with room to spare, and adding to the text that ends where the buffer's
// content ends writes in place. So building a string piece by piece takes linear time.
// A short text is padded with zeros to whole words, and is joined, compared and hashed a word at a time.
#pragma once

#include "runtime/values/heap.hpp"

#include <cstring>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace koine {

struct alignas(8) TextBuffer : Object {
    size_t used = 0; ///< In bytes, like the capacity.
    size_t capacity;

    explicit TextBuffer(size_t capacity) : Object(Type::text_buffer), capacity(capacity) {}
    char* bytes() { return reinterpret_cast<char*>(this + 1); }
};

struct Text : Object {
    /// Below this many bytes, copying is cheaper than a buffer.
    static constexpr size_t least_buffered = 96;
    static constexpr size_t word_size = sizeof(uint64_t);

    bool wide : 1;                        ///< Only if some character is not ASCII, so equal texts have equal bytes.
    mutable uint16_t last_entry : 15 = 0; ///< The low bits of where a dictionary last had it as a key.
    mutable uint32_t cached_hash = 0;
    size_t length;
    TextBuffer* buffer; ///< Null if the characters follow this object.

    Text(size_t length, bool wide, TextBuffer* buffer = nullptr)
        : Object(Type::text), wide(wide), length(length), buffer(buffer) {}

    std::string_view bytes() const {
        return {buffer ? buffer->bytes() : reinterpret_cast<const char*>(this + 1), byte_count()};
    }
    static size_t bytes_for(size_t length, bool wide) { return wide ? length * sizeof(char32_t) : length; }
    size_t byte_count() const { return bytes_for(length, wide); }
    bool is_short() const { return length < least_buffered / sizeof(char32_t) || byte_count() < least_buffered; }
    /// As most keys and most pieces are.
    bool is_one_word() const { return length - 1 < word_size && !wide; }
    static size_t words_for(size_t bytes) { return (bytes + word_size - 1) / word_size; }
    uint64_t word(size_t index) const {
        uint64_t bits = 0;
        std::memcpy(&bits, reinterpret_cast<const char*>(this + 1) + index * word_size, word_size);
        return bits;
    }

    std::u32string_view wide_characters() const { return {reinterpret_cast<const char32_t*>(bytes().data()), length}; }
    char32_t operator[](size_t index) const {
        return wide ? wide_characters()[index] : static_cast<char32_t>(bytes()[index]);
    }
    size_t tail_bytes() const { return buffer ? 0 : words_for(byte_count()) * word_size; }

    bool operator==(const Text& other) const {
        return is_short() ? equals_short(other) : this == &other || (wide == other.wide && bytes() == other.bytes());
    }
    /// For a short text.
    bool equals_short(const Text& other) const {
        if (length != other.length || wide != other.wide) return false;
        if (is_one_word()) return word(0) == other.word(0);
        uint64_t difference = 0;
        for (size_t index = 0; index < words_for(byte_count()); ++index)
            difference |= word(index) ^ other.word(index);
        return difference == 0;
    }
    int compare(const Text& other) const {
        if (!is_one_word() || !other.is_one_word() || word(0) == other.word(0)) return compare_any(other);
        return __builtin_bswap64(word(0)) < __builtin_bswap64(other.word(0)) ? -1 : 1;
    }
    int compare_any(const Text& other) const;
    uint32_t hash() const { return cached_hash != 0 ? cached_hash : is_short() ? hash_short() : hash_long(); }
    uint32_t hash_short() const {
        constexpr uint64_t golden_ratio = 0x9E3779B97F4A7C15;
        uint64_t mixed = length;
        for (size_t index = 0; index < words_for(byte_count()); ++index) {
            mixed = (mixed ^ word(index)) * golden_ratio;
            mixed ^= mixed >> 29;
        }
        return cached_hash = static_cast<uint32_t>(mixed * golden_ratio >> 32) | 1U;
    }
    uint32_t hash_long() const;

    /// The index of the first `part` at or after `from`, or npos.
    size_t find(const Text& part, size_t from = 0) const;

    /// Only if it is ASCII digits and nothing else, and fits a word.
    std::optional<int64_t> plain_integer() const {
        if (wide || length == 0 || length > std::numeric_limits<int64_t>::digits10) return std::nullopt;
        int64_t number = 0;
        for (const char digit : bytes()) {
            if (digit < '0' || digit > '9') return std::nullopt;
            number = number * 10 + (digit - '0');
        }
        return number;
    }

    void append_to(std::string& utf8) const;
    std::string utf8() const;
};

/// Like std::string::find, but in linear time, since no guard can stop a search midway.
size_t find_bytes(std::string_view bytes, std::string_view part, size_t from);

Text& make_text(Heap& heap, std::string_view utf8);
Text& make_digits(Heap& heap, int64_t number);
Text& make_new_character(Heap& heap, char32_t character);
inline Text& make_character(Heap& heap, char32_t character) {
    Text* known = character < heap.characters.size() ? heap.characters[character] : nullptr;
    return known ? *known : make_new_character(heap, character);
}
Text& concatenate_any(Heap& heap, const Text& left, const Text& right);
inline Text& concatenate(Heap& heap, const Text& left, const Text& right) {
    const size_t length = left.length + right.length;
    if (!left.is_one_word() || !right.is_one_word() || length > Text::word_size)
        return concatenate_any(heap, left, right);
    const uint64_t bits = left.word(0) | right.word(0) << left.length * 8;
    Text& text = heap.make_with_tail<Text>(Text::word_size, length, false);
    std::memcpy(static_cast<void*>(&text + 1), &bits, Text::word_size);
    return text;
}
Text& substring(Heap& heap, const Text& text, size_t from, size_t to);
/// `count` characters, `stride` apart.
Text& spaced_characters(Heap& heap, const Text& text, int64_t first, int64_t count, int64_t stride);
Text& repeat(Heap& heap, const Text& text, size_t times);

} // namespace koine
