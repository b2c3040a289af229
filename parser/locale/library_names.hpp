// The names of the library's functions, types or methods in one dialect and locale. A program uses a few of several
// hundred, so each is looked up when it is asked for.
#pragma once

#include "parser/locale/word_sources.hpp"

#include <unordered_map>

namespace koine {

/// Two ids with one spelling.
struct NameClash {
    std::string spelling, first, second;
    Span span;
};

class LibraryNames {
public:
    using Spellings = std::map<std::string, std::vector<std::string>, std::less<>>;

    /// Of two ids with one spelling, that of the earlier section wins, and then that of the earlier locale.
    LibraryNames(const Dialect& dialect, std::vector<const Locale*> locales,
                 std::initializer_list<std::string_view> sections);

    /// The id that a spelling stands for, or empty.
    std::string find(const std::string& spelling) const;
    std::string find_ignoring_case(const std::string& spelling) const;
    /// Empty if the dialect has removed the name.
    std::string written(std::string_view id) const;
    std::vector<std::string> all_written() const;
    const Spellings& spellings() const { return whole().spellings; }
    std::vector<NameClash> clashes() const;

private:
    struct Source {
        WordSources words;
        const Yaml* ids; ///< The fallback locale's section.
    };
    struct Whole {
        Spellings spellings;
        std::vector<NameClash> uses; ///< Each spelling, with its id as the second.
    };
    enum class Case : uint8_t { exact, folded };

    /// `typed` leads to the candidates, and one of their variants must equal `wanted`.
    std::string look_up(std::string_view typed, const std::string& wanted, Case comparison) const;
    const Whole& whole() const;

    const Locale* locale_;
    std::vector<Source> sources_;
    mutable std::array<std::unordered_map<std::string, std::string>, 2> found_; ///< By Case.
    mutable std::map<std::string, std::string, std::less<>> written_;
    mutable std::optional<Whole> whole_;
};

} // namespace koine
