#include "parser/project/locale_search.hpp"

#include "parser/source/decode.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>

namespace koine {

LocaleSearch::LocaleSearch(const std::string& name, std::string_view bytes, const Candidates& candidates,
                           const Header& header, Catalog& catalog)
    : name_(name), bytes_(bytes), candidates_(candidates), header_(header), catalog_(catalog),
      is_legacy_(candidates.encoding.empty() && needs_code_page(bytes)) {}

Trial LocaleSearch::attempt(const Dialect& dialect, const Locale& locale) {
    // Beyond this, a second tree would weigh more than the rest of the process.
    constexpr size_t longest_kept = 200'000;
    Trial trial(read_as(source_in(locale), catalog_.language(dialect, locale), header_,
                        {.is_trial = candidates_.are_several()}));
    const bool may_be_last = candidates_.dialects.size() == 1 && (candidates_.locales.size() == 1 || trial.is_sound());
    if (bytes_.size() > longest_kept && !may_be_last) trial.drop_reading();
    return trial;
}

Trial LocaleSearch::best(const Dialect& dialect) {
    std::optional<Trial> best;
    for (auto locales = locales_for(dialect); !locales.empty() && !(best && best->is_sound());) {
        const Locale& locale = take_next(locales, dialect);
        if (best && !may_be_in(locale, dialect)) continue;
        Trial trial = attempt(dialect, locale);
        if (!best || trial.is_better_than(*best)) best = std::move(trial);
    }
    const Locale& first = *at_home_first(candidates_.locales, dialect).front();
    if (best->parses() || &best->language().locale() == &first) return *best;
    // Getting a little further, thanks to a letter that is a word there, is no evidence of another language.
    Trial usual = attempt(dialect, first);
    return best->known_words() > usual.known_words() ? *best : usual;
}

std::optional<Trial> LocaleSearch::quick_best(const Dialect& dialect) {
    auto locales = locales_for(dialect);
    const auto pass_over = [&](auto is_hopeless) {
        return [&, is_hopeless](const Locale* locale) {
            if (!locale->is_shipped() || !is_hopeless(*locale)) return false;
            passed_over_.emplace(&dialect, locale);
            return true;
        };
    };
    const auto lacks_landmark = pass_over([&](const Locale& locale) {
        return dialect.is_shipped && !landmarks_in(locale).are_known_to(dialect, locale, candidates_.locales);
    });
    // The first is mostly right, and then the words of the others need no look.
    const Locale* usual = locales.front();
    if (lacks_landmark(usual)) std::erase_if(locales, lacks_landmark);

    std::optional<Trial> best;
    while (!locales.empty()) {
        const Locale& locale = take_next(locales, dialect);
        if (lacks_landmark(&locale)) continue;
        // Every locale understands the library's English names, which is no trace of its own language.
        if (&locale != usual && !is_likely(locale) && !may_be_in(locale, dialect)) continue;
        Trial trial = attempt(dialect, locale);
        if (trial.is_sound()) return trial;
        if (locale.is_shipped() && !locales.empty()) {
            const Obstacle obstacle(trial);
            std::erase_if(locales, pass_over([&](const Locale& other) {
                              return (obstacle.is_ascii() || code_page_of(other) == code_page_of(locale)) &&
                                     obstacle.stops(other);
                          }));
        }
        if (trial.reads_well() && (!best || trial.is_better_than(*best))) best = std::move(trial);
    }
    return best;
}

std::vector<const Locale*> LocaleSearch::locales_for(const Dialect& dialect) const {
    auto locales = at_home_first(candidates_.locales, dialect);
    if (dialect.syntax.mixed_locales)
        locales.erase(std::remove_if(locales.begin() + 1, locales.end(), std::mem_fn(&Locale::is_shipped)),
                      locales.end());
    return locales;
}

const Locale& LocaleSearch::take_next(std::vector<const Locale*>& locales, const Dialect& dialect) {
    const bool is_in_order =
        is_legacy_ || dialect.syntax.mixed_locales || !dialect.home_locale.empty() || locales.size() == 1;
    auto next = std::ranges::find_if(locales, [&](const Locale* each) { return is_in_order || is_likely(*each); });
    if (next == locales.end()) next = locales.begin();
    const Locale& locale = **next;
    locales.erase(next);
    return locale;
}

const Landmarks& LocaleSearch::landmarks_in(const Locale& locale) {
    const SourceFile& source = *source_in(locale);
    return landmarks_.try_emplace(&source, source.text()).first->second;
}

bool LocaleSearch::is_likely(const Locale& locale) {
    constexpr size_t sampled_bytes = 4096;
    if (!sample_) sample_ = to_lower(source_in(locale)->text().substr(0, sampled_bytes));
    const auto [known, is_new] = likely_.try_emplace(&locale);
    if (is_new)
        known->second = std::ranges::any_of(locale.file().entries("keywords"), [&](const Yaml& keyword) {
            return !keyword.items().empty() && keyword.items().front().value.size() > 2 &&
                   sample_->find(keyword.items().front().value) != std::string::npos;
        });
    return known->second;
}

std::string LocaleSearch::code_page_of(const Locale& locale) const {
    if (!is_legacy_) return candidates_.encoding;
    return locale.code_page().empty() ? catalog_.fallback_locale().code_page() : locale.code_page();
}

const SourcePointer& LocaleSearch::source_in(const Locale& locale) {
    const std::string page = code_page_of(locale);
    SourcePointer& source = sources_[page];
    if (!source) source = make_source(name_, decode(bytes_, page));
    return source;
}

bool LocaleSearch::may_be_in(const Locale& locale, const Dialect& dialect) {
    if (is_legacy_) return true; // Each code page makes other words of it.
    if (!traces_) traces_.emplace(source_in(locale)->text());
    return traces_->may_be_in(locale, dialect);
}

const SourcePointer& LocaleSearch::confirmed_source(const Trial& trial) {
    const Language& language = trial.language();
    if (!is_legacy_ || candidates_.locales.size() == 1 || &language.locale() != candidates_.locales.front() ||
        language.locale().code() == language.dialect().home_locale)
        return trial.source();
    std::vector<const Locale*> possible;
    for (const Locale* locale : candidates_.locales)
        if (language.dialect().syntax.mixed_locales && locale->fallback() &&
            uses_reserved_words_of(language.dialect(), *locale))
            possible.push_back(locale);
    if (possible.empty()) std::ranges::copy_if(candidates_.locales, std::back_inserter(possible), &Locale::is_guessed);
    if (possible.empty()) possible = candidates_.locales;
    const SourcePointer& source = source_in(*possible.front());
    if (std::ranges::any_of(possible, [&](const Locale* each) { return source_in(*each)->text() != source->text(); }))
        fail_settings({}, Message("file.unclear_encoding").with("file", name_), Message("hint.name_encoding"));
    return source;
}

bool LocaleSearch::uses_reserved_words_of(const Dialect& dialect, const Locale& locale) {
    const Vocabulary alone(dialect, locale, {});
    return std::ranges::any_of(tokenize(*source_in(locale), alone).tokens, [&](const Token& token) {
        return token.type == Token::Type::word && alone.is_reserved(token.id);
    });
}

} // namespace koine
