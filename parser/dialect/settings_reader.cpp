// The parts of a dialect file that are plain settings. A key that is absent keeps its inherited value.
#include "parser/dialect/dialect_reader.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Reads the keys of one section, and at the end refuses those that nobody asked for.
class Section {
public:
    Section(const Yaml& file, std::string_view name) : section_(file.find(name)) {}

    /// Whether there is anything to check.
    bool is_teachers() const { return section_ && !section_->is_shipped(); }

    const Yaml* find(std::string_view key) {
        if (is_teachers() && (known_.empty() || known_.back() != key)) known_.emplace_back(key);
        return section_ ? section_->find(key) : nullptr;
    }

    void read(std::string_view key, bool& field) {
        if (const Yaml* entry = find(key)) field = entry->flag();
    }

    void read(std::string_view key, std::string& field) {
        if (const Yaml* entry = find(key)) field = entry->text();
    }

    void read(std::string_view key, std::vector<std::string>& field) {
        if (const Yaml* entry = find(key)) field = entry->texts();
    }

    void read(std::string_view key, TextPairs& field) {
        const Yaml* entry = find(key);
        if (!entry) return;
        field.clear();
        for (const Yaml& pair : entry->entries())
            field.emplace_back(pair.key, pair.text());
    }

    /// For an enumeration, or a bool whose two states have names.
    template <class Field, class Choices = std::initializer_list<const char*>>
    Field chosen(std::string_view key, Field otherwise, const Choices& choices) {
        const Yaml* entry = find(key);
        return entry ? static_cast<Field>(entry->choice({choices.begin(), choices.end()})) : otherwise;
    }
    template <class Field>
    void read(std::string_view key, Field& field, std::initializer_list<const char*> choices) {
        field = chosen(key, field, choices);
    }

    template <class Field>
    void read_ids(std::string_view key, Field& field, const std::function<std::vector<std::string>()>& list_known) {
        const Yaml* entry = find(key);
        if (!entry) return;
        if (is_teachers())
            for (const auto known = list_known(); const Yaml& item : entry->items())
                item.choice(known);
        field = entry->texts();
    }
    void finish() const {
        if (is_teachers()) section_->allow_only(known_);
    }

    Span span() const { return section_ ? section_->span : Span{}; }

private:
    const Yaml* section_;
    std::vector<std::string> known_;
};

auto keys_of(const Yaml& library, std::string_view section) {
    return [&library, section] { return library.at(section).keys(); };
}

void require_punctuation(const std::string& mark, Span where) {
    const auto is_plain = [](char32_t c) { return !continues_name(c) && !is_space(c); };
    if (mark.empty() || !std::ranges::all_of(to_utf32(mark), is_plain))
        fail_settings(where, Message("dialect.needs_punctuation").with("text", mark));
}

void check_lexicon(const Lexicon& lexicon, Span where) {
    for (const auto* marks : {&lexicon.line_comments, &lexicon.long_quotes})
        for (const auto& mark : *marks)
            require_punctuation(mark, where);
    for (const auto& [mark, digits] : lexicon.code_escapes)
        Yaml::scalar(digits, where).choice({"2", "4", "6", "8"});
    for (const auto& [mark, base] : lexicon.number_prefixes)
        Yaml::scalar(base, where).choice({"2", "8", "16"});
    for (const auto* pairs :
         {&lexicon.block_comments, &lexicon.quotes, &lexicon.loose_quotes, &lexicon.prose_comments, &lexicon.pasted}) {
        for (const auto& [first, second] : *pairs) {
            // Unicode counts some marks that look like quotes as letters.
            if (pairs == &lexicon.quotes && !is_ascii(first) && first == second) continue;
            require_punctuation(
                pairs == &lexicon.pasted && first.ends_with(' ') ? first.substr(0, first.size() - 1) : first, where);
            require_punctuation(second, where);
        }
    }
    for (const auto& escape : lexicon.escapes)
        require_punctuation(escape.first.substr(0, is_ascii(escape.first) ? 1 : std::string::npos), where);
}

void read_lexicon(Section text, Lexicon& lexicon) {
    text.read("line_comments", lexicon.line_comments);
    text.read("block_comments", lexicon.block_comments);
    text.read("quotes", lexicon.quotes);
    text.read("escapes", lexicon.escapes);
    text.read("unicode_escape", lexicon.unicode_escape);
    text.read("loose_quotes", lexicon.loose_quotes);
    text.read("prose_comments", lexicon.prose_comments);
    text.read("code_escapes", lexicon.code_escapes);
    text.read("octal_escapes", lexicon.octal_escapes);
    text.read("long_quotes", lexicon.long_quotes);
    text.read("template_prefixes", lexicon.template_prefixes);
    text.read("raw_prefixes", lexicon.raw_prefixes);
    text.read("adjacent_texts_join", lexicon.adjacent_texts_join);
    text.read("line_continuation", lexicon.line_continuation);
    text.read("number_prefixes", lexicon.number_prefixes);
    text.read("digit_separator", lexicon.digit_separator);
    text.read("trailing_point", lexicon.trailing_point);
    text.read("line_numbers", lexicon.line_numbers);
    text.read("implied_products", lexicon.implied_products);
    text.read("hyphenated_names", lexicon.hyphenated_names);
    text.read("multiline_strings", lexicon.multiline_strings);
    text.read("leading_point", lexicon.leading_point);
    text.read("exponents", lexicon.exponents);
    text.read("leading_underscore", lexicon.leading_underscore);
    text.read("trailing_underscore", lexicon.trailing_underscore);
    TextPairs pasted;
    text.read("pasted", pasted);
    lexicon.pasted.insert(lexicon.pasted.begin(), pasted.begin(), pasted.end());
    text.finish();
    if (text.is_teachers()) check_lexicon(lexicon, text.span());
}

void read_syntax(Section section, Syntax& syntax) {
    section.read("keywords_ignore_case", syntax.keywords_ignore_case);
    section.read("mixed_locales", syntax.mixed_locales);
    section.read("reserved", syntax.reserved);
    section.read("methods_ignoring_case", syntax.methods_ignoring_case);
    section.read("separator", syntax.separator);
    section.read("separator_is_written", syntax.separator_is_written);
    section.read("statements_need_separating", syntax.statements_need_separating);
    section.read("statements_are_expressions", syntax.statements_are_expressions);
    section.read("indentation", syntax.indentation);
    section.read("end_words_too", syntax.end_words_too);
    syntax.indentation |= syntax.end_words_too;
    section.read("library_ignores_case", syntax.library_ignores_case);
    section.read("names_ignore_case", syntax.names_ignore_case);
    section.read("round_indexes", syntax.round_indexes);
    section.read("hyphenated", syntax.hyphenated);
    section.read("type_words", syntax.type_words);
    section.read("continue_after_operator", syntax.continue_after_operator);
    section.read("continue_before_operator", syntax.continue_before_operator);
    section.read("brackets_touch", syntax.brackets_touch);
    section.read("extensions", syntax.extensions);
    section.read("comparisons_chain", syntax.comparisons_chain);
    section.finish();
    if (!syntax.separator.empty()) require_punctuation(syntax.separator, section.span());
}

void read_rules(Section section, Rules& rules, const Yaml& library) {
    rules.meaning.operands = section.chosen("operands", rules.meaning.operands, operands_names());
    rules.meaning.boolean_only = section.chosen("conditions", rules.meaning.boolean_only, {"any", "boolean_only"});
    section.read("conditions_are_logical", rules.conditions_are_logical);
    section.read("lists", rules.semantics.lists_are_copied, {"shared", "copied"});
    if (const Yaml* entry = section.find("past_the_end")) {
        const size_t choice = entry->choice({"error", "grow", "grow_if_empty"});
        rules.meaning.grows = choice > 0;
        rules.only_empty_lists_grow = choice > 1;
    }
    rules.meaning.first_index = section.chosen("first_index", rules.meaning.first_index, {"0", "1"});
    section.read("unset_lists", rules.creates_lists, {"error", "created"});
    section.read("suggests_conventions", rules.suggests_conventions);
    section.read_ids("bare_calls", rules.bare_calls, keys_of(library, "functions"));
    section.read_ids("only_called", rules.only_called, keys_of(library, "functions"));
    rules.meaning.rounds_up = section.chosen("fractional_index", rules.meaning.rounds_up, {"error", "round_up"});
    section.read("scope", rules.block_scope, {"function", "block"});
    if (const Yaml* entry = section.find("outer_assignment")) {
        const size_t choice = entry->choice({"makes_local", "updates", "hides"});
        rules.assignment_updates_outer = choice == 1;
        rules.assignment_hides_outer = choice == 2;
    }
    section.read("logic_gives", rules.logic_gives_operand, {"boolean", "operand"});
    section.read("definitions", rules.definitions_run_in_place, {"hoisted", "in_place"});
    section.read("special_methods", rules.special_methods);
    if (const Yaml* errors = section.find("errors"))
        for (const Yaml& entry : errors->entries())
            rules.errors[std::string(entry.key)] = entry.texts();
    section.read("outer_names", rules.outer_names, {"all", "top_level", "definitions"});
    section.read("function_result", rules.function_result, {"none", "last_value", "instance"});
    section.read("shows_last_value", rules.shows_last_value);
    section.read("entry", rules.entry);
    section.read("constructor", rules.constructor);
    section.read("passing_carries_on", rules.passing_carries_on);
    section.read("assignment_copies", rules.assignment_copies);
    section.read("loop_limits", rules.limits_are_fixed, {"each_pass", "once"});
    section.read("loop_direction", rules.counts_down, {"up", "towards_end"});
    section.read("unset_variables", rules.unset_is_zero, {"error", "zero"});
    section.read("text_comparison", rules.texts_ignore_case, {"exact", "ignores_case"});
    section.read("calls_need_no_brackets", rules.calls_need_no_brackets);
    section.read("each_item", rules.each_is_reference, {"value", "reference"});
    if (const Yaml* tolerance = section.find("tolerance")) rules.semantics.tolerance = tolerance->number();
    if (const Yaml* overloads = section.find("overloads")) {
        const std::vector<std::string> hooks = {"add",     "subtract", "multiply",       "divide",  "modulo",
                                                "power",   "less",     "greater",        "display", "call",
                                                "iterate", "index",    "display_inside", "size"};
        rules.semantics.hooks.clear();
        for (const Yaml& entry : overloads->entries())
            rules.semantics.hooks.emplace_back(entry.key, static_cast<Hook>(entry.choice(hooks)));
    }
    section.finish();
}

void read_display(Section section, Display& display) {
    section.read("true", display.true_value);
    section.read("false", display.false_value);
    section.read("none", display.none_value);
    section.read("quote", display.quote);
    section.read("separator", display.separator);
    section.read("literals", display.literals);
    section.read("empty_set", display.empty_set);
    section.read("deque_name", display.deque_name);
    section.read("errors", display.errors);
    constexpr double most_decimals = 100;
    if (const Yaml* decimals = section.find("decimals"))
        display.decimals = static_cast<int>(std::min(decimals->number(), most_decimals));
    section.finish();
}

void read_manual(Section section, Manual& manual, const Yaml& library) {
    section.read_ids("functions", manual.functions, [&] {
        auto functions = library.at("functions").keys();
        std::ranges::copy(library.at("types").keys(), std::back_inserter(functions));
        return functions;
    });
    section.read_ids("methods", manual.methods, keys_of(library, "methods"));
    section.read_ids("literals", manual.literals, [] {
        return std::vector<std::string>{"integer", "decimal", "text"};
    });
    section.read("closed", manual.is_closed);
    section.read("beyond", manual.beyond);
    section.finish();
}

void read_writing(Section section, Writing& writing, const Yaml& library) {
    section.read_ids("avoid", writing.avoid, [] {
        std::vector<std::string> names;
        for (const Construct& construct : constructs())
            names.emplace_back(construct.name);
        return names;
    });
    section.read("declares", writing.declares, {"never", "where_known", "always"});
    section.read("frame", writing.frame, {"none", "around_statements", "around_all"});
    section.read("brackets_comparisons", writing.brackets_comparisons);
    section.read("spaces_out", writing.spaces_out);
    section.read("shown_class", writing.shown_class);
    if (const Yaml* width = section.find("width")) writing.width = static_cast<size_t>(std::min(width->number(), 1e6));
    section.read_ids("properties", writing.properties, keys_of(library, "methods"));
    section.finish();
}

} // namespace

void read_settings(const Yaml& file, Dialect& dialect, const Yaml& library) {
    if (file.find("manual")) read_manual({file, "manual"}, dialect.manual, library);
    if (file.find("writing")) read_writing({file, "writing"}, dialect.writing, library);
    read_lexicon({file, "text"}, dialect.lexicon);
    read_syntax({file, "syntax"}, dialect.syntax);
    read_rules({file, "rules"}, dialect.rules, library);
    read_display({file, "display"}, dialect.display);
}

} // namespace koine
