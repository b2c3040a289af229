// Which names a language allows, and new ones that clash with nothing.
#pragma once

#include "convert/convert.hpp"

namespace koine {

class FreshNames {
public:
    FreshNames(const Vocabulary& vocabulary, NameSet taken) : vocabulary_(vocabulary), taken_(std::move(taken)) {}

    /// Whether the lexer lets it pass as a word.
    bool is_word(std::string_view name) const;
    bool is_allowed(std::string_view name) const;
    bool is_builtin(std::string_view name) const;
    /// Whether a form or a prefix operator begins with it. `like_a_call` narrows that to forms like `word(...)`.
    bool starts_form(std::string_view name, bool like_a_call = false) const;
    bool is_free(const std::string& name) const;

    /// Like `base`, but meaning nothing yet.
    std::string make(const std::string& base);

private:
    const Vocabulary& vocabulary_;
    NameSet taken_;
    std::map<std::string, int> last_numbers_;
};

} // namespace koine
