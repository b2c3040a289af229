// What a library function takes, gives and does. It is declared once, beside the function's code. The check of the
// arguments, conversion's inference and the manual's table all come from it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace koine {

using TypeSet = uint16_t;

namespace may_be {
constexpr TypeSet none = 1 << 0;
constexpr TypeSet boolean = 1 << 1;
constexpr TypeSet natural = 1 << 2;  ///< An integer from 0 up.
constexpr TypeSet negative = 1 << 3; ///< An integer below 0.
constexpr TypeSet decimal = 1 << 4;
constexpr TypeSet text = 1 << 5;
constexpr TypeSet array = 1 << 6;
constexpr TypeSet dictionary = 1 << 7;
constexpr TypeSet container = 1 << 8; ///< Any other.
constexpr TypeSet record = 1 << 9;
constexpr TypeSet function = 1 << 10;
constexpr TypeSet other = 1 << 11;

constexpr TypeSet integer = natural | negative;
constexpr TypeSet number = integer | decimal;
constexpr TypeSet simple = none | boolean | number | text;
constexpr TypeSet anything = (other << 1) - 1;
} // namespace may_be

constexpr bool within(TypeSet types, TypeSet allowed) {
    return (types & ~allowed) == 0;
}

constexpr uint8_t any_number = UINT8_MAX;

/// As the manual shows them: "TEXT, FROM[, TO]". Those after a "[" may be left out, and "…" is any number more.
struct Parameters {
    std::string_view text;
    uint8_t least = 0, most = 0;

    constexpr Parameters() = default;
    consteval Parameters(const char* names) : text(names) {
        least = count(text.substr(0, text.find('[')));
        most = text.find("…") == std::string_view::npos ? count(text) : any_number;
    }

private:
    static consteval uint8_t count(std::string_view names) {
        const auto is_letter = [](char each) { return (each >= 'A' && each <= 'Z') || each == '_'; };
        uint8_t words = 0;
        for (size_t at = 0; at < names.size(); ++at)
            words += is_letter(names[at]) && (at == 0 || !is_letter(names[at - 1])) ? 1 : 0;
        return words;
    }
};

/// What a result has to do with the arguments. A method's receiver is the first of them.
enum class From : uint8_t {
    nothing,      ///< It is a simple value, and no argument is kept.
    anywhere,     ///< Always safe to say, but conversion then knows nothing of the arguments either.
    rounding,     ///< A whole number with the sign of a lone argument.
    position,     ///< A whole number, or the first argument if a third is given.
    magnitude,    ///< The argument without its sign.
    opposite,     ///< The argument negated.
    operation,    ///< What the operation in the variant gives.
    total,        ///< Arithmetic on the arguments, or on the items of the only one.
    choice,       ///< One of the arguments, or an item of the only one.
    typing,       ///< Any literal that a person can type.
    counting,     ///< A list of the numbers, or points, between the arguments.
    texts,        ///< A list of texts.
    items,        ///< A new holder of the first argument's items.
    construction, ///< A new holder of the last argument's items, and of nones if the first is a length.
    listing,      ///< A new holder of the arguments, or of the items of the only one.
    reversal,     ///< A text for a text, else a list of the items.
    both,         ///< A list of items of the two arguments.
    filtering,    ///< A list of the first's items, each of which the second is called with.
    mapping,      ///< A list of what those calls give.
    values,       ///< A list of a dictionary's values.
    likeness,     ///< The first argument, or a copy of it; of two arguments, a blend of both.
    filling,      ///< A list whose items are like the first argument.
    item,         ///< An item of the first, or else one of the result's own types.
    indexing,     ///< An item of the first, which may be a text.
    item_or_last, ///< An item of the first, or else the third argument.
    ranking,      ///< The first's items in order, or one of them. The second is called with each.
    zipping,      ///< A list of lists, of the items of the first's items.
    extending,    ///< None; the items of the last argument become items of the first.
    storing,      ///< None; the last argument becomes an item of the first.
    clearing,     ///< None; the items of the first become none.
};

struct Gives {
    TypeSet types = may_be::anything;
    From from = From::nothing;
    bool grows = false; ///< It is a list that grows past its end.
};

enum class Does : uint8_t {
    nothing,
    io,        ///< Output, input, chance, time, or an error that is its purpose.
    call_back, ///< Calls a function that it is given.
    change,    ///< Changes the receiver, but takes nothing out.
    shrink,    ///< May make the receiver smaller.
};

struct Signature {
    Parameters parameters;
    Gives gives;
    Does does = Does::nothing;
};

} // namespace koine
