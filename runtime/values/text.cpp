#include "runtime/values/text.hpp"

#include "parser/source/unicode.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>

namespace koine {
namespace {

static_assert(std::endian::native == std::endian::little);

char* tail_of(Text& text) {
    return reinterpret_cast<char*>(&text + 1);
}

void set_word(Text& text, size_t index, uint64_t bits) {
    std::memcpy(tail_of(text) + index * Text::word_size, &bits, Text::word_size);
}

inline Text& make_unfilled(Heap& heap, size_t length, bool wide) {
    const size_t words = Text::words_for(Text::bytes_for(length, wide));
    Text& text = heap.make_with_tail<Text>(words * Text::word_size, length, wide);
    if (words > 0) set_word(text, words - 1, 0);
    return text;
}

Text& make_ascii(Heap& heap, std::string_view ascii) {
    if (ascii.size() == 1) return make_character(heap, ascii.front());
    Text& text = make_unfilled(heap, ascii.size(), false);
    std::ranges::copy(ascii, tail_of(text));
    return text;
}

/// For a short result in ASCII. Writing bytes would stall whatever reads the words next.
Text& join_words(Heap& heap, const Text& left, const Text& right) {
    const size_t kept = left.length / Text::word_size, shift = left.length % Text::word_size * 8;
    const size_t added = Text::words_for(right.length);
    const size_t words = Text::words_for(left.length + right.length);
    Text& text = heap.make_with_tail<Text>(words * Text::word_size, left.length + right.length, false);
    for (size_t index = 0; index < kept; ++index)
        set_word(text, index, left.word(index));
    uint64_t carry = shift > 0 ? left.word(kept) : 0;
    for (size_t index = 0; index < added; ++index) {
        set_word(text, kept + index, carry | right.word(index) << shift);
        carry = right.word(index) >> 1 >> (63 - shift);
    }
    if (kept + added < words) set_word(text, kept + added, carry);
    return text;
}

/// Returns the end of what it wrote.
char* write(char* to, const Text& text, bool wide) {
    if (text.length == 1 && !wide)
        *to = text.bytes().front();
    else if (text.wide == wide)
        std::memcpy(to, text.bytes().data(), text.bytes().size());
    else
        std::ranges::copy(text.bytes(), reinterpret_cast<char32_t*>(to));
    return to + Text::bytes_for(text.length, wide);
}

[[gnu::noinline]] Text& join_bytes(Heap& heap, const Text& left, const Text& right) {
    const bool wide = left.wide || right.wide;
    const size_t length = left.length + right.length;
    const size_t size = Text::bytes_for(length, wide);
    if (size < Text::least_buffered) {
        Text& text = make_unfilled(heap, length, wide);
        write(write(tail_of(text), left, wide), right, wide);
        return text;
    }
    TextBuffer* buffer = left.buffer;
    const bool is_growing = buffer && left.wide == wide && buffer->used == left.bytes().size();
    if (!is_growing || size > buffer->capacity) {
        const size_t capacity = is_growing ? size + size / 2 : size;
        buffer = &heap.make_with_tail<TextBuffer>(capacity, capacity);
        write(buffer->bytes(), left, wide);
    }
    write(buffer->bytes() + Text::bytes_for(left.length, wide), right, wide);
    buffer->used = size;
    return heap.make<Text>(length, wide, buffer);
}

Text& make_from(Heap& heap, std::u32string_view characters) {
    const bool wide = std::ranges::any_of(characters, [](char32_t character) { return character >= 0x80; });
    Text& text = make_unfilled(heap, characters.size(), wide);
    if (wide)
        std::ranges::copy(characters, reinterpret_cast<char32_t*>(tail_of(text)));
    else
        std::ranges::transform(characters, tail_of(text),
                               [](char32_t character) { return static_cast<char>(character); });
    return text;
}

} // namespace

int Text::compare_any(const Text& other) const {
    if (this == &other) return 0;
    if (!wide && !other.wide) return bytes().compare(other.bytes());
    for (size_t index = 0; index < std::min(length, other.length); ++index)
        if ((*this)[index] != other[index]) return (*this)[index] < other[index] ? -1 : 1;
    return length < other.length ? -1 : length > other.length ? 1 : 0;
}

uint32_t Text::hash_long() const {
    return cached_hash = static_cast<uint32_t>(std::hash<std::string_view>()(bytes())) | 1U;
}

size_t find_bytes(std::string_view bytes, std::string_view part, size_t from) {
    if (from > bytes.size()) return std::string::npos;
    // Setting up the linear search would take longer than this.
    constexpr size_t few_bytes = 64;
    if (bytes.size() - from < few_bytes) return bytes.find(part, from);
    const void* found = memmem(bytes.data() + from, bytes.size() - from, part.data(), part.size());
    return found ? static_cast<const char*>(found) - bytes.data() : std::string::npos;
}

size_t Text::find(const Text& part, size_t from) const {
    if (!wide) return part.wide ? std::string::npos : find_bytes(bytes(), part.bytes(), from);
    constexpr size_t width = sizeof(char32_t);
    const std::u32string wanted = to_utf32(part.utf8());
    const std::string_view wanted_bytes(reinterpret_cast<const char*>(wanted.data()), wanted.size() * width);
    for (size_t at = from * width; (at = find_bytes(bytes(), wanted_bytes, at)) != std::string::npos; ++at)
        if (at % width == 0) return at / width;
    return std::string::npos;
}

void Text::append_to(std::string& utf8) const {
    if (!wide)
        utf8 += bytes();
    else
        for (const char32_t character : wide_characters())
            append_utf8(utf8, character);
}

std::string Text::utf8() const {
    std::string result;
    append_to(result);
    return result;
}

Text& make_text(Heap& heap, std::string_view utf8) {
    return is_ascii(utf8) ? make_ascii(heap, utf8) : make_from(heap, to_utf32(utf8));
}

Text& make_digits(Heap& heap, int64_t number) {
    std::array<char, std::numeric_limits<int64_t>::digits10 + 2> digits{};
    return make_ascii(heap, {digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr});
}

Text& make_new_character(Heap& heap, char32_t character) {
    Text& text = make_from(heap, {&character, 1});
    if (character < heap.characters.size()) heap.characters[character] = &text;
    return text;
}

Text& concatenate_any(Heap& heap, const Text& left, const Text& right) {
    const bool is_simple = !left.wide && !right.wide && left.length + right.length < Text::least_buffered;
    return is_simple ? join_words(heap, left, right) : join_bytes(heap, left, right);
}

Text& substring(Heap& heap, const Text& text, size_t from, size_t to) {
    if (text.wide) return make_from(heap, text.wide_characters().substr(from, to - from));
    return make_ascii(heap, text.bytes().substr(from, to - from));
}

Text& spaced_characters(Heap& heap, const Text& text, int64_t first, int64_t count, int64_t stride) {
    const auto copy = [&](const auto* from, auto* to) {
        for (int64_t taken = 0; taken < count; ++taken)
            to[taken] = from[first + taken * stride];
    };
    if (text.wide) {
        std::u32string characters(static_cast<size_t>(count), 0);
        copy(text.wide_characters().data(), characters.data());
        return make_from(heap, characters);
    }
    Text& result = make_unfilled(heap, static_cast<size_t>(count), false);
    copy(text.bytes().data(), tail_of(result));
    return result;
}

Text& repeat(Heap& heap, const Text& text, size_t times) {
    if (text.length == 0 || times == 0) return make_text(heap, "");
    heap.require(times, text.bytes().size());
    Text& result = make_unfilled(heap, text.length * times, text.wide);
    char* end = tail_of(result);
    for (size_t count = 0; count < times; ++count)
        end = write(end, text, text.wide);
    return result;
}

} // namespace koine
