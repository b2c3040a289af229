// Tokens, and a sequence of them that takes five bytes for each: apart from where they stand, most are alike.
#pragma once

#include "parser/tree/long_vector.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace koine {

/// The symbols that frame a text with holes. No source has these code points as symbols.
enum class TemplateMark : char32_t { open = 0x110000, hole, quoted, layout, close };

struct Token {
    enum class Type : uint8_t { word, symbol, number, text, error, end };

    Type type = Type::end;
    bool starts_line = false;
    bool space_before = false;
    uint16_t indent = 0; ///< Of the line that the token is on.
    uint32_t id = 0;     ///< A WordId, a symbol's code point, or an index into `texts` or `problems`.
                         ///< A number that is not typed in plain digits has them in `texts`, at one less than its id.
    uint32_t begin = 0;
    uint32_t end = 0;

    bool is(char32_t symbol) const { return type == Type::symbol && id == symbol; }
    bool is(TemplateMark mark) const { return is(static_cast<char32_t>(mark)); }
    bool closes_bracket() const { return is(')') || is(']') || is('}'); }
    bool operator==(const Token&) const = default;
};

class Tokens {
public:
    uint32_t size() const { return static_cast<uint32_t>(places_.size()); }
    bool empty() const { return places_.empty(); }
    Token operator[](uint32_t index) const { return token_at(places_[index]); }
    Token back() const { return (*this)[size() - 1]; }
    /// The first that begins at the offset or after it, if they are in the order of the text.
    uint32_t first_from(uint32_t offset) const;

    struct Iterator {
        using value_type = Token;
        using difference_type = std::ptrdiff_t;

        const Tokens* tokens = nullptr;
        uint32_t index = 0;

        Token operator*() const { return (*tokens)[index]; }
        Iterator& operator++() {
            ++index;
            return *this;
        }
        Iterator operator++(int) { return {tokens, index++}; }
        bool operator==(const Iterator&) const = default;
    };
    Iterator begin() const { return {this, 0}; }
    Iterator end() const { return {this, size()}; }

    void set(uint32_t index, const Token& token) { places_[index] = place_of(token); }
    void push_back(const Token& token) { places_.push_back(place_of(token)); }
    void insert(uint32_t index, const Token& token) { places_.insert(places_.begin() + index, place_of(token)); }
    void erase(uint32_t first, uint32_t end) { places_.erase(places_.begin() + first, places_.begin() + end); }
    void erase_marked(const std::vector<bool>& is_gone);

private:
    /// The source is cut into stretches. A shape is a token as if it began the one that it is in.
    static constexpr uint32_t stretch = 1 << 14, most_shapes = 1 << 26;

    struct [[gnu::packed]] Place {
        uint64_t offset : 14;
        uint64_t shape : 26;
    };
    static_assert(sizeof(Place) == 5);

    Token token_at(Place place) const {
        Token token = shapes_[place.shape];
        token.begin += place.offset;
        token.end += place.offset;
        return token;
    }
    Place place_of(Token token);

    LongVector<Place> places_;
    std::vector<Token> shapes_ = {Token()};
    std::array<uint32_t, 512> recent_shapes_{}; ///< By a hash.
};

} // namespace koine
