#include "parser/project/detect.hpp"

#include "parser/project/locale_search.hpp"
#include "parser/project/rivals.hpp"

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
        : name_(name), candidates_(candidates), header_(header), search_(name, bytes, candidates, header, catalog) {}

    Reading run() {
        Trial chosen = choose();
        const SourcePointer& source = search_.confirmed_source(chosen);
        std::optional<Reading>& reading = chosen.reading();
        // A trial explains nothing.
        if (reading && reading->source == source &&
            (!candidates_.are_several() || (reading->program && reading->findings.unknown_names.empty())))
            return std::move(*reading);
        reading.reset();
        return read_as(source, chosen.language(), header_);
    }

private:
    using Trials = std::vector<Trial>; ///< Several, if they tie.

    /// Most files read well in some candidate, and only for the others does it matter how badly the rest fit.
    enum class Search : uint8_t { quick, thorough };

    Trial choose() {
        Trials best = candidates_.locales.size() > 1 ? best_trials(Search::quick) : Trials();
        if (best.empty() || !is_certain(best.front())) {
            best.clear();
            best = best_trials(Search::thorough);
        }

        std::vector<std::string> rivals;
        Trial* winner = nullptr;
        for (Trial& trial : best) {
            const Dialect& dialect = trial.language().dialect();
            const auto is_parent = [&](const Trial& other) {
                return &other != &trial && is_variant_of(dialect, other.language().dialect());
            };
            if (std::ranges::any_of(best, is_parent)) continue;
            rivals.push_back(dialect.name);
            if (!winner) winner = &trial;
        }
        if (!winner) winner = &best.front();
        if (rivals.size() > 1 && winner->has_statements())
            fail_settings({}, Message("file.unclear_dialect").with("file", name_).with("choices", quote_each(rivals)),
                          Message("hint.name_dialect").with("name", rivals.front()));
        return std::move(*winner);
    }

    bool is_usual(const Dialect& dialect) const { return !dialect.is_last_resort || candidates_.dialects.size() == 1; }

    /// For the winner of a quick search. A word may be a keyword in one language and a name in another, so a usual
    /// dialect that failed early elsewhere could still read the text in the winner's.
    bool is_certain(const Trial& winner) {
        const Language& language = winner.language();
        if (is_usual(language.dialect()) ? !winner.is_sound() || winner.parts_commands() : !winner.reads_well())
            return false;
        std::optional<UsedKeywords> keywords;
        return std::ranges::none_of(candidates_.dialects, [&](const Dialect* dialect) {
            if (!search_.was_passed_over(*dialect, language.locale())) return false;
            if (!keywords) keywords.emplace(winner);
            return keywords->fit(*dialect) && search_.attempt(*dialect, language.locale()).reads_well();
        });
    }

    Trials best_trials(Search search) {
        Trials best = best_of_usual_dialects(search);
        if (candidates_.dialects.size() > 1 && (best.empty() || !best.front().reads_well()))
            try_last_resorts(best, search);
        return best;
    }

    std::optional<Trial> in_best_locale(const Dialect& dialect, Search search) {
        return search == Search::quick ? search_.quick_best(dialect) : search_.best(dialect);
    }

    bool is_shipped_variant(const Dialect& dialect) const {
        return dialect.is_shipped && std::ranges::any_of(candidates_.dialects, [&](const Dialect* other) {
                   return other != &dialect && other->is_shipped && is_variant_of(dialect, *other);
               });
    }

    Trials best_of_usual_dialects(Search search) {
        Trials best;
        std::optional<UsedKeywords> leaders_keywords;
        for (const Dialect* dialect : candidates_.dialects) {
            if (!is_usual(*dialect) || (search == Search::quick && is_shipped_variant(*dialect))) continue;
            const bool can_only_tie = !best.empty() && dialect->is_shipped && best.front().is_flawless();
            const Trial* leader = can_only_tie ? &best.front() : nullptr;
            if (leader && !leaders_keywords) leaders_keywords.emplace(*leader);
            if (leader && (is_variant_of(*dialect, leader->language().dialect()) || !leaders_keywords->fit(*dialect)))
                continue;
            auto trial =
                leader ? search_.attempt(*dialect, leader->language().locale()) : in_best_locale(*dialect, search);
            if (!trial || (!best.empty() && best.front().is_better_than(*trial))) continue;
            if (!best.empty() && trial->is_better_than(best.front())) best.clear();
            best.push_back(std::move(*trial));
        }
        return best;
    }

    /// These overlap, so of those that read the text the one is taken whose own spellings it has most of.
    void try_last_resorts(Trials& best, Search search) {
        std::optional<ptrdiff_t> best_fit;
        for (const Dialect* dialect : candidates_.with_last_resorts()) {
            if (!dialect->is_last_resort) continue;
            std::optional<Trial> trial;
            try {
                trial = in_best_locale(*dialect, search);
            } catch (const Failure&) {
                continue; // A teacher's own locale need not go with every dialect.
            }
            if (!trial) continue;
            if (!trial->reads_well()) {
                // A dialect with a home is a guess only where it reads the whole text.
                if (best.empty() || (dialect->home_locale.empty() && !best.front().parses() &&
                                     (trial->parses() || trial->understood() > best.front().understood())))
                    best = {std::move(*trial)};
                continue;
            }
            const ptrdiff_t fit = 2 * trial->written_words() + (dialect->home_locale.empty() ? 1 : 0);
            if (best_fit < fit) best.clear();
            if (best_fit <= fit) best.push_back(std::move(*trial));
            best_fit = std::max(best_fit, std::optional(fit));
        }
    }

    const std::string& name_;
    const Candidates& candidates_;
    const Header& header_;
    LocaleSearch search_;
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
