#include "parser/project/detect.hpp"

#include "parser/project/rivals.hpp"
#include "parser/project/traces.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

struct Misfit {
    size_t unread = 0; ///< Words from the syntax error on, plus one.
    size_t unknown = 0;
    size_t borrowed = 0; ///< Uses of extension forms, and calls of what the dialect has no form for.

    auto operator<=>(const Misfit&) const = default;
};

Misfit misfit_of(const Reading& reading) {
    const Findings& findings = reading.findings;
    Misfit misfit;
    if (!reading.program) {
        // Of two readings that stop at the same place, the better is the one that knows more of the words.
        const TokenList list = tokenize(*reading.source, reading.language->vocabulary);
        const auto is_unknown = [](const Token& token) { return token.type == Token::Type::word && token.id == 0; };
        misfit.unread =
            1 + std::ranges::count_if(list.tokens, [&](const Token& t) { return t.begin >= reading.understood; });
        misfit.unknown = std::ranges::count_if(list.tokens, is_unknown);
        return misfit;
    }
    misfit.unknown = findings.errors.size() + findings.unknown_names.size() + findings.unknown_attributes.size();
    walk(*reading.program->root, [&](const Node& node) {
        misfit.borrowed += node.written.extension || (node.binding() && !node.binding()->library.empty()) ? 1 : 0;
        return true;
    });
    return misfit;
}

size_t known_words(const Reading& reading) {
    const TokenList list = tokenize(*reading.source, reading.language->vocabulary);
    return std::ranges::count_if(list.tokens, [](const Token& token) {
        return token.type == Token::Type::word && token.id != 0 && token.end - token.begin > 2;
    });
}

/// A reading that parses but knows few of the words is no better than one that knows them and has a slip.
bool is_better(const Reading& challenger, const Reading& best) {
    const Misfit ours = misfit_of(challenger);
    const Misfit theirs = misfit_of(best);
    if (challenger.program && best.program) return ours < theirs;
    if ((challenger.program && ours.unknown == 0) || (best.program && theirs.unknown == 0))
        return challenger.program != nullptr;
    return std::pair(known_words(challenger), theirs) > std::pair(known_words(best), ours);
}

bool reads_well(const Reading& reading) {
    if (!reading.runs() || !reading.findings.unknown_names.empty()) return false;
    bool knows_all_names = true;
    walk(*reading.program->root, [&](const Node& node) { return knows_all_names &= !node.is_never_assigned; });
    return knows_all_names;
}

/// The keywords that are typed just as the dialect writes them, less the uses of its extensions.
ptrdiff_t written_words(const Reading& reading) {
    const Vocabulary& vocabulary = reading.language->vocabulary;
    std::set<std::string, std::less<>> written;
    for (const Form& form : vocabulary.dialect().own_forms)
        for_each_terminal(form.elements, [&](const Element& element) {
            if (element.type != Element::Type::word) return;
            for (auto& word : split_words(vocabulary.written_in(form, element.text)))
                written.insert(std::move(word));
        });
    const TokenList list = tokenize(*reading.source, vocabulary);
    ptrdiff_t count = 0;
    for (uint32_t at = 0; at < list.tokens.size(); ++at)
        count += list[at].type == Token::Type::word && written.contains(list.spelling(at)) ? 1 : 0;
    walk(*reading.program->root, [&](const Node& node) {
        count -= node.written.extension ? 1 : 0;
        return true;
    });
    return count;
}

/// A dialect that only respells some forms of its parent cannot be told from it by reading.
bool is_variant_of(const Dialect& dialect, const Dialect& parent) {
    const Yaml& file = *dialect.lineage.front();
    return dialect.descends_from(parent.name) && !file.find("rules") && !file.find("operators") && !file.find("syntax");
}

class Detector {
public:
    Detector(const std::string& name, std::string_view bytes, const Candidates& candidates, const Header& header,
             Catalog& catalog)
        : name_(name), bytes_(bytes), candidates_(candidates), header_(header), catalog_(catalog),
          is_legacy_(candidates.encoding.empty() && needs_code_page(bytes)) {}

    Reading run() {
        std::vector<Reading> best;
        for (const Dialect* dialect : candidates_.dialects) {
            if (dialect->is_last_resort && candidates_.dialects.size() > 1) continue;
            const bool can_only_tie = !best.empty() && dialect->is_shipped && misfit_of(best.front()) == Misfit();
            if (can_only_tie &&
                (is_variant_of(*dialect, best.front().language->dialect()) || !has_forms_for(best.front(), *dialect)))
                continue;
            Reading reading = can_only_tie ? trial(catalog_.language(*dialect, best.front().language->locale()))
                                           : in_best_locale(*dialect);
            if (!best.empty() && is_better(best.front(), reading)) continue;
            if (!best.empty() && is_better(reading, best.front())) best.clear();
            best.push_back(std::move(reading));
        }
        if (candidates_.dialects.size() > 1 && (best.empty() || !reads_well(best.front()))) try_last_resorts(best);

        std::vector<std::string> rivals;
        const Reading* winner = nullptr;
        for (const Reading& reading : best) {
            const Dialect& dialect = reading.language->dialect();
            const auto is_parent = [&](const Reading& other) {
                return &other != &reading && is_variant_of(dialect, other.language->dialect());
            };
            if (std::ranges::any_of(best, is_parent)) continue;
            rivals.push_back(dialect.name);
            if (!winner) winner = &reading;
        }
        if (!winner) winner = &best.front();
        if (rivals.size() > 1 && winner->program && !winner->program->root->parts.empty())
            fail_settings({}, Message("file.unclear_dialect").with("file", name_).with("choices", quote_each(rivals)),
                          Message("hint.name_dialect").with("name", rivals.front()));
        Reading chosen = is_legacy_ && candidates_.locales.size() > 1 ? confirm_code_page(*winner) : *winner;
        const bool is_unexplained = !chosen.program && chosen.findings.errors.front().message.id.empty();
        return is_unexplained ? read_as(chosen.source, *chosen.language, header_) : chosen;
    }

private:
    /// These overlap, so of those that read the text the one is taken whose own spellings it has most of.
    void try_last_resorts(std::vector<Reading>& best) {
        std::optional<ptrdiff_t> best_fit;
        for (const Dialect* dialect : candidates_.with_last_resorts()) {
            if (!dialect->is_last_resort) continue;
            Reading reading;
            try {
                reading = in_best_locale(*dialect);
            } catch (const Failure&) {
                continue; // A teacher's own locale need not go with every dialect.
            }
            if (!reads_well(reading)) {
                // A dialect with a home is a guess only where it reads the whole text.
                if (best.empty() || (dialect->home_locale.empty() && !best.front().program &&
                                     (reading.program || reading.understood > best.front().understood)))
                    best = {std::move(reading)};
                continue;
            }
            const ptrdiff_t fit = 2 * written_words(reading) + (dialect->home_locale.empty() ? 1 : 0);
            if (best_fit < fit) best.clear();
            if (best_fit <= fit) best.push_back(std::move(reading));
            best_fit = std::max(best_fit, std::optional(fit));
        }
    }

    Reading trial(const Language& language) {
        const bool has_rivals = candidates_.dialects.size() > 1 || candidates_.locales.size() > 1;
        return read_as(source_in(language.locale()), language, header_, {.is_trial = has_rivals});
    }

    const SourcePointer& source_in(const Locale& locale) {
        std::string page = candidates_.encoding;
        if (is_legacy_) page = locale.code_page().empty() ? catalog_.fallback_locale().code_page() : locale.code_page();
        SourcePointer& source = sources_[page];
        if (!source) source = make_source(name_, decode(bytes_, page));
        return source;
    }

    /// Building a parser takes a third of a short run, so locales of which the text has no keyword are tried last.
    std::vector<const Locale*> likeliest_first(std::vector<const Locale*> locales) {
        constexpr size_t sampled_bytes = 4096;
        const std::string sample =
            locales.size() > 1 ? to_lower(source_in(*locales.front())->text().substr(0, sampled_bytes)) : "";
        std::stable_partition(locales.begin(), locales.end(), [&](const Locale* locale) {
            return std::ranges::any_of(locale->file().entries("keywords"), [&](const Yaml& keyword) {
                return !keyword.items().empty() && keyword.items().front().value.size() > 2 &&
                       sample.find(keyword.items().front().value) != std::string::npos;
            });
        });
        return locales;
    }

    Reading in_best_locale(const Dialect& dialect) {
        std::optional<Reading> best;
        const auto locales = at_home_first(candidates_.locales, dialect);
        const bool is_in_order = is_legacy_ || dialect.syntax.mixed_locales || !dialect.home_locale.empty();
        for (const Locale* locale : is_in_order ? locales : likeliest_first(locales)) {
            if (best && best->runs() && best->findings.unknown_names.empty() &&
                best->findings.unknown_attributes.empty())
                break;
            if (best && dialect.syntax.mixed_locales && locale->is_shipped()) continue;
            if (best && !traces_) traces_.emplace(source_in(*locale)->text());
            if (best && !traces_->may_be_in(*locale, dialect)) continue;
            Reading reading = trial(catalog_.language(dialect, *locale));
            if (!best || is_better(reading, *best)) best = std::move(reading);
        }
        if (best->program || &best->language->locale() == locales.front()) return *best;
        // Getting a little further, thanks to a letter that is a word there, is no evidence of another language.
        const Locale& preferred = *locales.front();
        Reading usual = trial(catalog_.language(dialect, preferred));
        return known_words(*best) > known_words(usual) ? *best : usual;
    }

    /// The first locale wins when the keywords say nothing, which is no reason to believe its code page.
    Reading confirm_code_page(const Reading& reading) {
        const Language& language = *reading.language;
        if (&language.locale() != candidates_.locales.front() ||
            language.locale().code() == language.dialect().home_locale)
            return reading;
        std::vector<const Locale*> possible;
        for (const Locale* locale : candidates_.locales)
            if (language.dialect().syntax.mixed_locales && locale->fallback() &&
                uses_reserved_words_of(language.dialect(), *locale))
                possible.push_back(locale);
        if (possible.empty())
            std::ranges::copy_if(candidates_.locales, std::back_inserter(possible), &Locale::is_guessed);
        if (possible.empty()) possible = candidates_.locales;
        const SourcePointer& source = source_in(*possible.front());
        if (std::ranges::any_of(possible,
                                [&](const Locale* each) { return source_in(*each)->text() != source->text(); }))
            fail_settings({}, Message("file.unclear_encoding").with("file", name_), Message("hint.name_encoding"));
        return read_as(source, language, header_);
    }

    bool uses_reserved_words_of(const Dialect& dialect, const Locale& locale) {
        const Vocabulary alone(dialect, locale, {});
        return std::ranges::any_of(tokenize(*source_in(locale), alone).tokens, [&](const Token& token) {
            return token.type == Token::Type::word && alone.is_reserved(token.id);
        });
    }

    const std::string& name_;
    std::string_view bytes_;
    const Candidates& candidates_;
    const Header& header_;
    Catalog& catalog_;
    bool is_legacy_;
    std::optional<Traces> traces_;
    std::map<std::string, SourcePointer> sources_;
};

} // namespace

std::vector<const Locale*> at_home_first(std::vector<const Locale*> locales, const Dialect& dialect) {
    std::stable_partition(locales.begin(), locales.end(),
                          [&](const Locale* each) { return each->code() == dialect.home_locale; });
    return locales;
}

Reading detect(const std::string& name, std::string_view bytes, const Candidates& candidates, const Header& header,
               Catalog& catalog) {
    return Detector(name, bytes, candidates, header, catalog).run();
}

} // namespace koine
