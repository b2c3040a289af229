// A dialect with everything it inherits folded in. docs/dialect-files.md describes each field as teachers see it.
#pragma once

#include "parser/dialect/builtin.hpp"
#include "parser/dialect/form.hpp"
#include "parser/tree/program.hpp"
#include "parser/yaml/yaml.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace koine {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

struct Lexicon {
    std::vector<std::string> line_comments;
    TextPairs block_comments;
    TextPairs quotes; ///< An opening mark, and each mark that closes it.
    TextPairs escapes;
    std::string unicode_escape;
    TextPairs pasted;                     ///< A mark from a word processor or a habit, and the symbol it stands for.
    TextPairs loose_quotes;               ///< An opening mark, and one that closes it where its own is missing.
    TextPairs prose_comments;             ///< Brackets that make a comment where they hold only words.
    TextPairs code_escapes;               ///< What begins an escape, and how many hexadecimal digits follow.
    TextPairs number_prefixes;            ///< What begins a number, and its base.
    std::vector<std::string> long_quotes; ///< Around a text of several lines.
    std::vector<std::string> template_prefixes, raw_prefixes; ///< Before a text with holes; before one without escapes.
    std::string line_continuation, digit_separator;
    bool octal_escapes = false;
    bool adjacent_texts_join = false;
    bool trailing_point = false; ///< `5.` is a number.
    bool line_numbers = false;
    bool implied_products = false;
    bool hyphenated_names = false;
    bool multiline_strings = false;
    bool exponents = true;
    bool leading_point = false; ///< `.5` is a number.
    bool leading_underscore = true;
    bool trailing_underscore = true;
};

struct Syntax {
    bool keywords_ignore_case = false;
    bool mixed_locales = false;
    std::vector<std::string> reserved;
    std::vector<std::string> methods_ignoring_case;
    std::string separator;
    bool separator_is_written = false;
    bool statements_need_separating = true;
    bool statements_are_expressions = false;
    bool indentation = false;
    bool end_words_too = false; ///< A block may instead stay level with its head, and end in a word.
    bool library_ignores_case = false;
    std::vector<std::string> hyphenated; ///< Keywords that may be joined by hyphens.
    bool names_ignore_case = false;
    bool round_indexes = false; ///< `a(i)` is an item, where `a` is known to be an array.
    std::string type_words;     ///< The keyword that lists what may begin a type, besides the library's.
    bool continue_after_operator = false;
    bool continue_before_operator = false;
    bool brackets_touch = false;
    bool extensions = true;
    bool comparisons_chain = false;
};

struct Rules {
    enum class OuterNames : uint8_t { all, top_level, definitions };
    enum class Result : uint8_t { none, last_value, instance };

    Meaning meaning;
    bool only_empty_lists_grow = false;
    bool creates_lists = false; ///< Assigning to an item of a name that nothing else assigns.
    bool suggests_conventions = false;
    std::vector<std::string> bare_calls;  ///< Library functions whose name alone calls them.
    std::vector<std::string> only_called; ///< Those whose name means nothing else than in a call.
    bool conditions_are_logical = false;
    bool block_scope = false;
    bool assignment_updates_outer = false;
    OuterNames outer_names = OuterNames::all;
    Result function_result = Result::none;
    bool shows_last_value = false;
    std::string entry; ///< The word that names the function to call after the top level.
    Semantics semantics;

    std::string constructor;             ///< The word that names a class's method for making an object.
    bool passing_carries_on = false;     ///< A parameter is passed as the one before it, unless it says otherwise.
    bool logic_gives_operand = false;    ///< `a or b` is one of the two, and not a Boolean.
    bool assignment_hides_outer = false; ///< In all of the function, even above the assignment.
    bool definitions_run_in_place = false;
    TextPairs special_methods; ///< A method's name, and the attribute that overloads the same operation.
    /// The names of errors, each with the kinds, message codes and other names that it covers. "*" covers all.
    std::map<std::string, std::vector<std::string>> errors;

    // `rules=plain` in a program's first line switches these off.
    bool assignment_copies = false;
    bool limits_are_fixed = false; ///< A counted loop works out its end and step once.
    bool counts_down = false;      ///< Without a step, if its end is below its start.
    bool unset_is_zero = false;
    bool texts_ignore_case = false;
    bool calls_need_no_brackets = false;
    bool each_is_reference = false; ///< The variable of a loop over a declared array stands for the item itself.

    bool literal_grows(const Node& list) const {
        return meaning.grows && ((list.kind == Kind::list && list.parts.empty()) || !only_empty_lists_grow);
    }
};

/// The first three may hold a {word}.
struct Display {
    std::string true_value, false_value, none_value, quote, separator;
    std::optional<int> decimals;
    bool literals = false;
    std::string empty_set;
    std::string deque_name;
    TextPairs errors;
};

/// What the language that the dialect follows has besides its forms. Where there is no list, it has all.
struct Manual {
    using Ids = std::optional<std::vector<std::string>>;
    Ids functions, methods, literals;
    /// The dialect is a part of a real language. It has only the library names that its file gives, and a conversion
    /// into it uses nothing else.
    bool is_closed = false;
    std::vector<std::string> beyond; ///< Words and signs of that language that Koine refuses.

    bool is_beyond(std::string_view word) const {
        return std::find(beyond.begin(), beyond.end(), word) != beyond.end();
    }
};

/// How a conversion into the dialect should read.
struct Writing {
    std::vector<std::string> avoid;      ///< Constructs that are put some other way where one exists.
    std::vector<std::string> properties; ///< Methods that are written without parentheses.
    bool brackets_comparisons = false;   ///< Under --strict, since the original binds them otherwise.
    std::string shown_class;             ///< The helper that a class inherits if its objects may be printed.
    size_t width = 0;                    ///< Longer lines are broken inside brackets. Zero is no limit.
    bool spaces_out = false;             ///< Two empty lines around a definition, and two spaces before a comment.
    enum class Declares : uint8_t { never, where_known, always } declares = Declares::never;
    enum class Frame : uint8_t { none, around_statements, around_all } frame = Frame::none;
};

struct Operator {
    Element spelling; ///< A word or a symbol.
    Operation operation = Operation::none;
    Span span;
    bool extension = false;
};

struct OperatorLevel {
    enum class Binds : uint8_t { left, right, prefix, postfix };

    Binds binds = Binds::left;
    std::vector<Operator> operators;
};

struct Dialect {
    std::string name;
    std::string file_extension;
    bool is_abstract = false;
    bool is_shipped = false;
    bool is_last_resort = false; ///< A nameless file is in this dialect only if no other reads it.

    std::string home_locale; ///< Tried first, where a file does not say.
    /// The files that this dialect is made from, its own first. Vocabulary reads their words and library names.
    std::vector<const Yaml*> lineage;

    Lexicon lexicon;
    Syntax syntax;
    Rules rules;
    Display display;
    Manual manual;
    Writing writing;

    std::vector<Form> own_forms;
    std::vector<std::shared_ptr<const Form>> extension_forms; ///< Mostly the same as its parent's.
    std::vector<OperatorLevel> operators;                     ///< Tightest first.
    std::vector<std::string> defined_operations; ///< The built-ins that operators stand for, from `first_defined` on.

    std::vector<Builtin> builtins;
    std::string builtins_written_in; ///< The dialect of their definitions.
    /// Gives a definition's tree. It is read when it is first asked for.
    std::function<const Node&(const Builtin&)> definition_of;

    /// How it writes the library, and the functions that those spellings need. convert/passes/use_equivalents.cpp reads
    /// them.
    std::vector<const Yaml*> equivalents, helpers;
    /// Gives the tree of one of those, as it was typed.
    std::function<const Node&(const Yaml&)> tree_of;

    std::vector<const Form*> needed_extensions; ///< Those for constructs that its own forms cannot fully say.

    /// Its own, then the needed extensions.
    std::vector<const Form*> forms() const;
    /// Those that a program calls by name, and not through a form, an operator or a declared type.
    std::vector<const Builtin*> named_builtins() const;
    bool has_family(std::string_view family) const;
    bool has_own_form(std::string_view construct) const;
    /// Empty unless an assignment is a target, a symbol and a value.
    std::string assignment_symbol() const;
    /// What may fill an <operator> hole.
    std::vector<std::pair<Operation, std::string>> arithmetic_symbols() const;
    bool descends_from(std::string_view ancestor) const;
};

} // namespace koine
