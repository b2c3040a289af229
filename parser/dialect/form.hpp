// A form is one way to write a construct: a template such as "{while} (<condition>) <body>".
#pragma once

#include "parser/dialect/constructs.hpp"
#include "parser/yaml/yaml.hpp"

#include <span>

namespace koine {

struct Element {
    enum class Type : uint8_t { word, symbol, hole, optional };

    Type type = Type::symbol;
    bool space_before = false;
    std::string text; ///< A word's id, a symbol's characters, or the separator of a list.

    const Hole* hole = nullptr;
    Accepts accepts = Accepts::expression; ///< The hole's, unless the form narrows it.
    bool is_list = false;
    bool is_plain_body = false; ///< Written as <body>: a block if the dialect has one, else bare statements.

    std::vector<Element> children = {}; ///< Of an optional group.
    std::vector<Element> synonyms = {}; ///< Other words and symbols that are read in the place of this one.
    /// What a hole's content must be besides.
    enum class Demand : uint8_t { none, indented, known_type } demand = Demand::none;
    bool separator_is_optional = false;
    bool separator_is_spaced = false;
    const Hole* echo = nullptr; ///< Set on a symbol that stands for the name in this earlier hole, typed again.

    bool is_symbol(std::string_view symbol) const { return type == Type::symbol && text == symbol; }
    bool is_hole(Accepts wanted) const { return type == Type::hole && accepts == wanted; }
    bool is_terminal() const { return type == Type::word || type == Type::symbol; }
    bool opens_bracket() const { return is_symbol("(") || is_symbol("[") || is_symbol("{"); }
    bool closes_bracket() const { return is_symbol(")") || is_symbol("]") || is_symbol("}"); }
    /// Whether this stands for lines of their own: statements, or clauses that are not a list with separators.
    bool holds_lines() const;
};

struct Form {
    const Construct* construct = nullptr;
    std::string name; ///< Of the construct, or the id of the library function.
    std::vector<Element> elements;
    bool extension = false;
    std::string text;
    Span span;
    uint64_t word_bits = 0; ///< Has the `word_bit` of each keyword in it.

    Category category() const;
    bool starts_with_word() const { return elements.front().type == Element::Type::word; }
    /// `word(...)` with only values or names inside, so a program could mean it as a call of its own function.
    bool looks_like_call() const;
    /// An expression that continues the one before it, like a call or an index.
    bool is_suffix() const;
    /// Whether a statement's last part is a block or its closer, so that nothing need separate it from the next.
    bool ends_with_block() const;
    bool has_block() const;
    const Element* find(const Hole& hole) const;

    bool has_operator_hole() const;
    /// The elements with `symbol` in the <operator> hole, fused with the punctuation that touches the hole.
    std::vector<Element> with_operator(const std::string& symbol) const;
};

/// Rules most forms out at once, where one with a certain keyword is wanted.
inline uint64_t word_bit(std::string_view id) {
    return uint64_t{1} << Yaml::bucket_of(id, 64);
}

/// Reads and checks a template.
Form parse_form(const Construct& construct, std::string name, std::string text, Span span);

/// Visits the words and symbols, those inside optional groups and their synonyms included.
template <class Visit>
void for_each_terminal(std::span<const Element> elements, Visit visit) {
    for (const Element& element : elements) {
        if (element.is_terminal() && !element.echo) visit(element);
        if (!element.synonyms.empty()) for_each_terminal(element.synonyms, visit);
        if (!element.children.empty()) for_each_terminal(element.children, visit);
    }
}

/// Visits the elements, those inside optional groups included.
template <class Visit>
void for_each_element(std::span<const Element> elements, Visit visit) {
    for (const Element& element : elements) {
        if (element.type == Element::Type::optional)
            for_each_element(element.children, visit);
        else
            visit(element);
    }
}

} // namespace koine
