#include "parser/project/other_language.hpp"

#include "parser/grammar/terminal.hpp"
#include "parser/locale/sketch.hpp"
#include "parser/resolve/warnings.hpp"

#include <algorithm>

namespace koine {
namespace {

/// Beyond this, reading a broken file in every other language would take too long for a hint.
constexpr size_t largest_explained = 200'000;

bool reads_cleanly(const SourcePointer& source, const Language& language) {
    const Reading reading = read_as(source, language, {}, {.is_trial = true});
    return reading.runs() && reading.findings.unknown_names.empty() &&
           std::ranges::none_of(find_warnings(*reading.program, language.vocabulary),
                                [](const Diagnostic& each) { return each.message.id == "warning.no_effect"; }) &&
           !contains(*reading.program->root,
                     [](const Node& node) { return node.written.extension || node.is_never_assigned; });
}

/// The first token that is not before the error, and the one that begins the error's line, after any `}`.
std::pair<uint32_t, uint32_t> place_of(const Diagnostic& error, const TokenList& tokens) {
    const uint32_t error_token = std::ranges::find_if(tokens.tokens, [&](const Token& token) {
                                     return token.begin >= error.location.begin;
                                 }).index;
    const bool is_line_end = error.location.begin == error.location.end && error_token > 0;
    const uint32_t line = tokens.first_on_line(error_token - (is_line_end ? 1 : 0));
    return {error_token, tokens[line].is('}') ? line + 1 : line};
}

/// Rewords an error that stands on a keyword of `other`, or on a line that starts with one.
bool explain_foreign_keyword(Diagnostic& error, const Language& own, const Language& other) {
    const TokenList tokens = tokenize(*error.location.file, other.vocabulary);
    const auto [error_token, line] = place_of(error, tokens);
    for (const uint32_t at : {error.message.id.starts_with("syntax.") ? line : error_token, error_token}) {
        if (tokens[at].type != Token::Type::word || tokens[at + 1].is('=')) continue;
        // Where a name can stand, a single letter is one.
        if (tokens.spelling(at).size() == 1 && (at == line || !error.message.id.starts_with("syntax."))) continue;
        const Keyword* meant = nullptr;
        uint32_t end = at;
        for (const Form& form : own.dialect().own_forms)
            for_each_element(form.elements, [&](const Element& element) {
                if (element.type != Element::Type::word) return;
                const auto match = Terminal::word(other.vocabulary.keyword(element.text)).match(tokens, at);
                if (match > end) std::tie(meant, end) = std::pair(&own.vocabulary.keyword(element.text), *match);
            });
        for (const auto& level : own.dialect().operators)
            for (const Operator& op : level.operators)
                if (!meant && op.spelling.type == Element::Type::word && at == error_token)
                    if (const auto match = Terminal::word(other.vocabulary.keyword(op.spelling.text)).match(tokens, at))
                        std::tie(meant, end) = std::pair(&own.vocabulary.keyword(op.spelling.text), *match);
        if (!meant || own.vocabulary.word_id(tokens.spelling(at)) != 0 || meant->phrases.front().text.empty()) continue;
        error.location = tokens.span(at, end);
        error.message = Message("syntax.foreign_keyword")
                            .with("found", error.location.text())
                            .with("language", other.locale().name());
        error.hint = Message("hint.write_instead").with("text", meant->phrases.front().text);
        return true;
    }
    return false;
}

/// Whether the first error of a reading goes away with `meant` in place of `typed`.
bool is_mended_by(const Reading& reading, Span typed, const std::string& meant) {
    const size_t length = typed.text().size();
    const auto text = std::string(reading.source->text()).replace(typed.begin, length, meant);
    const Reading mended = read_as(make_source({}, text), *reading.language);
    if (reading.program) return mended.runs() && mended.findings.unknown_count() < reading.findings.unknown_count();
    return mended.program || (mended.understood + length > reading.understood + meant.size() &&
                              mended.source->line_of(mended.understood) > typed.line());
}

/// The unknown name, or the first word of the line that cannot be read.
struct Suspect {
    Span typed;
    bool starts_line;
    std::vector<std::string> counterparts = {}; ///< What this dialect writes where others have that word.
};

std::optional<Suspect> suspect_of(const Diagnostic& error, const Reading& reading) {
    if ((reading.program && error.hint) || error.message.id == "syntax.else_with_condition") return {};
    const Vocabulary& own = reading.language->vocabulary;
    const TokenList tokens = tokenize(*reading.source, own);
    const auto [error_token, line] = place_of(error, tokens);
    const uint32_t word = reading.program ? error_token : line;
    if (tokens[word].type != Token::Type::word || how_to_write(tokens.spelling(word), own)) return {};
    return Suspect{tokens.span(word, word + 1), word == line};
}

/// The same keyword in `own`, and the one that begins the same construct there.
void add_counterparts(Suspect& suspect, const Vocabulary& other, const Vocabulary& own) {
    const WordId word = other.word_id(suspect.typed.text());
    const auto add = [&](std::string_view id) {
        const std::string written = own.written_keyword(id);
        if (std::ranges::count(suspect.counterparts, written) == 0) suspect.counterparts.push_back(written);
    };
    for (const auto& [id, keyword] : other.keywords())
        if (keyword.is_spelt(word) && own.keywords().contains(id)) add(id);
    for (const Form& theirs : other.dialect().own_forms) {
        if (!theirs.starts_with_word() || !other.keyword(theirs.elements.front().text).is_spelt(word)) continue;
        for (const Form& ours : own.dialect().own_forms)
            if (ours.name == theirs.name && ours.starts_with_word()) add(ours.elements.front().text);
    }
}

void explain_respelt_keyword(Diagnostic& error, const Reading& reading, const Suspect& suspect) {
    for (const std::string& meant : suspect.counterparts) {
        if (reading.program && suspect.starts_line) error.hint = how_to_write(meant, reading.language->vocabulary);
        if (!is_mended_by(reading, suspect.typed, meant)) continue;
        error.hint = Message("hint.write_instead").with("text", meant);
        error.location = suspect.typed;
        if (!reading.program)
            error.message = Message("syntax.other_dialects_keyword").with("found", suspect.typed.text());
        return;
    }
}

} // namespace

void explain_other_language(Reading& reading, const Folders& folders, Catalog& catalog) {
    Findings& findings = reading.findings;
    auto& diagnostics = reading.program ? findings.unknown_names : findings.errors;
    if (diagnostics.empty() || diagnostics.front().blame != Blame::program ||
        reading.source->text().size() > largest_explained)
        return;
    const Language& own = *reading.language;
    Diagnostic& first = diagnostics.front();

    for (const auto& code : catalog.locale_codes()) {
        const Locale& locale = catalog.locale({code}, folders);
        if (&locale == &own.locale() || own.dialect().syntax.mixed_locales) continue;
        const Language& other = catalog.language(own.dialect(), locale);
        if (reads_cleanly(reading.source, other))
            first.note = Message("hint.other_locale").with("language", locale.name()).with("name", code);
        if (explain_foreign_keyword(first, own, other) || first.note) break;
    }
    auto suspect = suspect_of(first, reading);
    auto names = catalog.dialect_names();
    std::stable_partition(names.begin(), names.end(),
                          [&](const auto& name) { return !catalog.dialect({name}).is_last_resort; });
    for (const auto& name : names) {
        const Dialect& dialect = catalog.dialect({name});
        if (first.note || &dialect == &own.dialect() || (dialect.is_last_resort && !own.locale().is_shipped()))
            continue;
        const Language& other = catalog.language(dialect, own.locale());
        if (suspect && dialect.home_locale.empty()) add_counterparts(*suspect, other.vocabulary, own.vocabulary);
        if (reads_cleanly(reading.source, other)) first.note = Message("hint.other_dialect").with("name", name);
    }
    if (suspect) explain_respelt_keyword(first, reading, *suspect);
}

} // namespace koine
