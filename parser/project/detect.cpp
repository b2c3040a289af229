#include "parser/project/detect.hpp"

#include "parser/project/rivals.hpp"
#include "parser/project/traces.hpp"
#include "parser/project/trial.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {
namespace {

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
        Reading chosen = choose();
        if (is_legacy_ && candidates_.locales.size() > 1) confirm_code_page(chosen);
        if (!has_rivals() || (chosen.program && chosen.findings.unknown_names.empty())) return chosen;
        // A trial explains nothing.
        chosen.program.reset();
        chosen.findings = {};
        return read_as(chosen.source, *chosen.language, header_);
    }

private:
    bool has_rivals() const { return candidates_.dialects.size() > 1 || candidates_.locales.size() > 1; }

    Reading choose() {
        std::vector<Trial> best = best_of_usual_dialects();
        if (candidates_.dialects.size() > 1 && (best.empty() || !best.front().reads_well())) try_last_resorts(best);

        std::vector<std::string> rivals;
        Reading* winner = nullptr;
        for (Trial& trial : best) {
            const Dialect& dialect = trial.reading.language->dialect();
            const auto is_parent = [&](const Trial& other) {
                return &other != &trial && is_variant_of(dialect, other.reading.language->dialect());
            };
            if (std::ranges::any_of(best, is_parent)) continue;
            rivals.push_back(dialect.name);
            if (!winner) winner = &trial.reading;
        }
        if (!winner) winner = &best.front().reading;
        if (rivals.size() > 1 && winner->program && !winner->program->root->parts.empty())
            fail_settings({}, Message("file.unclear_dialect").with("file", name_).with("choices", quote_each(rivals)),
                          Message("hint.name_dialect").with("name", rivals.front()));
        return std::move(*winner);
    }

    /// Several, if they tie.
    std::vector<Trial> best_of_usual_dialects() {
        std::vector<Trial> best;
        for (const Dialect* dialect : candidates_.dialects) {
            if (dialect->is_last_resort && candidates_.dialects.size() > 1) continue;
            const bool can_only_tie = !best.empty() && dialect->is_shipped && best.front().is_flawless();
            const Reading* leader = can_only_tie ? &best.front().reading : nullptr;
            if (leader && (is_variant_of(*dialect, leader->language->dialect()) || !has_forms_for(*leader, *dialect)))
                continue;
            Trial trial = leader ? attempt(*dialect, leader->language->locale()) : in_best_locale(*dialect);
            if (!best.empty() && best.front().is_better_than(trial)) continue;
            if (!best.empty() && trial.is_better_than(best.front())) best.clear();
            best.push_back(std::move(trial));
        }
        return best;
    }

    /// These overlap, so of those that read the text the one is taken whose own spellings it has most of.
    void try_last_resorts(std::vector<Trial>& best) {
        std::optional<ptrdiff_t> best_fit;
        for (const Dialect* dialect : candidates_.with_last_resorts()) {
            if (!dialect->is_last_resort) continue;
            std::optional<Trial> trial;
            try {
                trial = in_best_locale(*dialect);
            } catch (const Failure&) {
                continue; // A teacher's own locale need not go with every dialect.
            }
            if (!trial->reads_well()) {
                // A dialect with a home is a guess only where it reads the whole text.
                if (best.empty() ||
                    (dialect->home_locale.empty() && !best.front().reading.program &&
                     (trial->reading.program || trial->reading.understood > best.front().reading.understood)))
                    best = {std::move(*trial)};
                continue;
            }
            const ptrdiff_t fit = 2 * trial->written_words() + (dialect->home_locale.empty() ? 1 : 0);
            if (best_fit < fit) best.clear();
            if (best_fit <= fit) best.push_back(std::move(*trial));
            best_fit = std::max(best_fit, std::optional(fit));
        }
    }

    Trial attempt(const Dialect& dialect, const Locale& locale) {
        return Trial(
            read_as(source_in(locale), catalog_.language(dialect, locale), header_, {.is_trial = has_rivals()}));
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

    Trial in_best_locale(const Dialect& dialect) {
        std::optional<Trial> best;
        const auto locales = at_home_first(candidates_.locales, dialect);
        const bool is_in_order = is_legacy_ || dialect.syntax.mixed_locales || !dialect.home_locale.empty();
        for (const Locale* locale : is_in_order ? locales : likeliest_first(locales)) {
            if (best && best->reading.runs() && best->reading.findings.unknown_names.empty() &&
                best->reading.findings.unknown_attributes.empty())
                break;
            if (best && dialect.syntax.mixed_locales && locale->is_shipped()) continue;
            if (best && !may_be_in(*locale, dialect)) continue;
            Trial trial = attempt(dialect, *locale);
            if (!best || trial.is_better_than(*best)) best = std::move(trial);
        }
        if (best->reading.program || &best->reading.language->locale() == locales.front()) return *best;
        // Getting a little further, thanks to a letter that is a word there, is no evidence of another language.
        Trial usual = attempt(dialect, *locales.front());
        return best->known_words() > usual.known_words() ? *best : usual;
    }

    bool may_be_in(const Locale& locale, const Dialect& dialect) {
        if (is_legacy_) return true; // Each code page makes other words of it.
        if (!traces_) traces_.emplace(source_in(locale)->text());
        return traces_->may_be_in(locale, dialect);
    }

    /// The first locale wins when the keywords say nothing, which is no reason to believe its code page.
    void confirm_code_page(Reading& reading) {
        const Language& language = *reading.language;
        if (&language.locale() != candidates_.locales.front() ||
            language.locale().code() == language.dialect().home_locale)
            return;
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
        reading = read_as(source, language, header_);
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
