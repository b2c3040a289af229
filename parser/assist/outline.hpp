// What an editor wants to know about a text, which may be unfinished. The playground and the language server share it.
#pragma once

#include "parser/project/salvage.hpp"

namespace koine {

/// The names are those of the Language Server Protocol.
enum class Colour : uint8_t { keyword, function, method, type, variable, property, number, string, comment };
const std::vector<std::string>& colour_names();

struct Highlight {
    Span span;
    Colour colour;
};

class Outline {
public:
    Outline(const SourcePointer& source, const Language& language);

    /// In order, and none across a line end.
    std::vector<Highlight> highlights() const;
    /// The program's own variables and attributes.
    std::vector<std::string> own_names() const;

    const KeywordUse* keyword_at(uint32_t offset) const;
    /// The id of the library function or method there, and whether it is a method.
    std::optional<std::pair<std::string, bool>> library_name_at(uint32_t offset) const;
    /// Every place of the variable or attribute there, with the one that defines it first.
    std::vector<Span> occurrences_at(uint32_t offset) const;

private:
    struct Mention {
        Span span;
        std::string text;
        Colour colour;
        std::vector<const Variable*> variables = {};
        std::string library = {};
        bool is_attribute = false, defines = false;
    };

    void collect_mentions();
    void add_name(const Node& node, const Node& parent, Role role, const std::vector<const Node*>& functions);
    const Mention* mention_at(uint32_t offset) const;

    const Language& language_;
    Salvage salvage_;
    std::vector<Mention> mentions_;
};

} // namespace koine
