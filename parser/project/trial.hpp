// One of several readings of a text, with how well it fits. That is worked out once, and only if it is compared.
#pragma once

#include "parser/project/reading.hpp"

namespace koine {

class Trial {
public:
    using Names = std::set<std::string, std::less<>>;

    explicit Trial(Reading reading);

    const Language& language() const { return *language_; }
    const SourcePointer& source() const { return source_; }
    /// Empty once it has been dropped.
    std::optional<Reading>& reading() { return reading_; }
    /// Frees the tree. All questions can still be asked.
    void drop_reading();

    bool parses() const { return parses_; }
    bool has_statements() const { return has_statements_; }
    /// How far into the text the parser got.
    uint32_t understood() const { return understood_; }
    /// Where it stands in the text. A sound trial has none.
    std::optional<uint32_t> first_mistake() const { return first_mistake_; }

    /// It has no mistake, and borrows nothing from extensions or the library.
    bool is_flawless() const { return misfit() == Misfit(); }
    /// It runs, and all its names and attributes mean something.
    bool is_sound() const { return !first_mistake_; }
    /// It takes a command for a function's bare name and a value, which runs but does nothing.
    bool parts_commands() const { return survey().parted_commands > 0; }
    /// It runs, each name that it uses gets a value somewhere, and it parts no command.
    bool reads_well() const { return runs_with_known_names_ && !survey().reads_unassigned && !parts_commands(); }
    bool is_better_than(const Trial& other) const;
    size_t known_words() const { return word_counts().known; }
    /// The keywords that are typed just as the dialect writes them, less the uses of its extensions.
    ptrdiff_t written_words() const;
    /// The program's own names that are also words of keywords.
    const Names& word_like_names() const { return survey().word_like_names; }

private:
    struct Misfit {
        size_t unread = 0; ///< Words from the syntax error on, plus one.
        size_t unknown = 0;
        size_t borrowed = 0;

        auto operator<=>(const Misfit&) const = default;
    };
    struct WordCounts {
        size_t unread = 0, unknown = 0, known = 0;
    };
    /// All that takes a walk of the tree.
    struct Survey {
        size_t extensions = 0;
        size_t borrowed = 0; ///< Uses of extension forms, and calls of what the dialect has no form for.
        size_t parted_commands = 0;
        bool reads_unassigned = false;
        Names word_like_names;
    };

    Misfit misfit() const;
    const WordCounts& word_counts() const;
    const Survey& survey() const;

    const Language* language_;
    SourcePointer source_;
    bool parses_, has_statements_, runs_with_known_names_;
    uint32_t understood_;
    std::optional<uint32_t> first_mistake_;
    size_t mistakes_;
    std::optional<Reading> reading_;
    mutable std::optional<WordCounts> word_counts_;
    mutable std::optional<Survey> survey_;
};

} // namespace koine
