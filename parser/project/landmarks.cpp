#include "parser/project/landmarks.hpp"

#include "parser/project/traces.hpp"
#include "parser/source/unicode.hpp"
#include "parser/yaml/shipped.hpp"

#include <utility>

namespace koine {
namespace {

using Sequel = Landmarks::Sequel;
using Marks = std::pair<std::string_view, std::string_view>;

/// What may stand around several lines of prose in any shipped dialect.
std::vector<Marks> marks_of_prose() {
    std::vector<Marks> all;
    for (const ShippedFile& file : shipped_files()) {
        const Yaml* lexicon = file.folder == "dialects" ? file.root->find("text") : nullptr;
        if (!lexicon) continue;
        for (const char* key : {"block_comments", "prose_comments"})
            for (const Yaml& pair : lexicon->entries(key))
                all.emplace_back(pair.key, pair.value);
        if (const Yaml* quotes = lexicon->find("long_quotes"))
            for (const Yaml& quote : quotes->items())
                all.emplace_back(quote.value, quote.value);
    }
    return all;
}

/// `rest` is what follows a word.
Sequel sequel_in(std::string_view rest) {
    size_t next = rest.find_first_not_of(" \t");
    if (next == std::string_view::npos || rest[next] == '\n') return Sequel::line_end;
    return next > 0 && (rest[next] == '"' || continues_name(next_code_point(rest, next))) ? Sequel::value
                                                                                          : Sequel::sign;
}

/// `counts` picks among the forms that have it. With `without_bracket`, it is no use where `(` has to follow.
template <class Predicate>
bool uses_keyword(const Dialect& dialect, std::string_view id, bool without_bracket, Predicate counts) {
    const auto is_it = [&](const Element& element) {
        return element.type == Element::Type::word && element.text == id;
    };
    const auto has_it = [&, bit = word_bit(id)](const Form* form) {
        if ((form->word_bits & bit) == 0) return false;
        const bool opens_bracket = form->elements.size() > 1 && form->elements[1].is_symbol("(");
        bool found = false;
        for_each_terminal(std::span(form->elements).subspan(without_bracket && opens_bracket ? 1 : 0),
                          [&](const Element& element) { found = found || is_it(element); });
        return found && counts(*form);
    };
    return id == dialect.syntax.type_words || id == dialect.rules.entry ||
           std::ranges::any_of(dialect.forms(), has_it) ||
           std::ranges::any_of(dialect.operators, [&](const OperatorLevel& level) {
               return std::ranges::any_of(level.operators, is_it, &Operator::spelling);
           });
}

/// A joined word that stands alone is a word like any other.
bool hides_words(std::string_view letters, const Locale& locale) {
    return may_be_several_words(letters, locale) &&
           std::ranges::count(locale.file().at("joined_words").items(), letters, &Yaml::value) == 0;
}

bool leaves_keyword_out(const WordOrder& order) {
    return std::ranges::any_of(order.in_forms, [&](const WordOrder::Slot& slot) {
        return std::ranges::count(order.spoken, slot.text, &WordOrder::Slot::text) == 0;
    });
}

/// A type may stand before a name. A function may stand alone, or before a verb.
bool is_in_library(const Landmarks::Landmark& landmark, const Dialect& dialect, const Locale& locale) {
    const auto is_among = [&](const char* section) {
        return WordSources(dialect, locale, section).may_have(landmark.word) ||
               (locale.fallback() && WordSources(dialect, *locale.fallback(), section).may_have(landmark.word));
    };
    if (is_among("types")) return true;
    if (landmark.goes_on && locale.word_orders().empty()) return false;
    return is_among("functions") || std::ranges::any_of(dialect.builtins, [&](const Builtin& each) {
               return !each.has_brackets && likeness_of(each.name) == likeness_of(landmark.word);
           });
}

} // namespace

Landmarks::Landmarks(std::string_view text) {
    constexpr size_t most = 8;
    static const std::vector<Marks> marks = marks_of_prose();
    bool starts_line = true;
    for (size_t at = 0, end_of_prose = 0; at < text.size();) {
        const auto rest = text.substr(at);
        if (const auto word = rest.substr(0, name_length(rest)); !word.empty()) {
            const bool may_be_one = std::exchange(starts_line, false) && at >= end_of_prose && word.size() > 1;
            const Sequel sequel = may_be_one ? sequel_in(rest.substr(word.size())) : Sequel::sign;
            const auto [known, is_new] = sequels_.try_emplace(likeness_of(word), sequel);
            known->second = std::max(known->second, sequel);
            if (is_new && sequel != Sequel::sign) landmarks_.push_back({word});
            if (is_new && !is_ascii(word)) words_beyond_ascii_.push_back(word);
            at += word.size();
            continue;
        }
        if (rest.front() != ' ' && rest.front() != '\t') {
            starts_line = rest.front() == '\n';
            for (const auto& [opener, closer] : marks)
                if (opener.front() == rest.front() && at >= end_of_prose && rest.starts_with(opener))
                    end_of_prose = std::min(text.find(closer, at + opener.size()), text.size()) + closer.size();
        }
        next_code_point(text, at);
    }
    const auto sequel_of = [&](const Landmark& each) { return sequels_.at(likeness_of(each.word)); };
    std::erase_if(landmarks_, [&](const Landmark& each) { return sequel_of(each) == Sequel::sign; });
    landmarks_.resize(std::min(landmarks_.size(), most));
    for (Landmark& each : landmarks_)
        each.goes_on = sequel_of(each) == Sequel::value;
}

bool Landmarks::shows_every_word(const Dialect& dialect, const Locale& locale) const {
    if (dialect.syntax.end_words_too || dialect.syntax.mixed_locales) return false;
    const auto is_lacking = [&](const WordOrder::Slot& slot) {
        return slot.type == WordOrder::Slot::Type::particle && !sequels_.contains(likeness_of(slot.text));
    };
    const auto may_stand_for_keyword = [&](const WordOrder& order) {
        return leaves_keyword_out(order) && std::ranges::none_of(order.spoken, is_lacking);
    };
    return std::ranges::none_of(words_beyond_ascii_, [&](auto word) { return hides_words(word, locale); }) &&
           std::ranges::none_of(locale.word_orders(), may_stand_for_keyword);
}

bool Landmarks::has_words_of(const Form& form, const WordSources& keywords) const {
    const auto is_there = [&](const Yaml& phrase) {
        bool has_all = true;
        for_each_word(phrase.value, [&](std::string_view word) {
            has_all = has_all && (name_length(word) == 0 || sequels_.contains(likeness_of(word)) ||
                                  sequels_.contains(likeness_of(keywords.locale().with_letters_replaced(word))));
        });
        return has_all;
    };
    return std::ranges::all_of(form.elements, [&](const Element& element) {
        const bool is_needed = element.type == Element::Type::word && element.synonyms.empty();
        const Yaml* phrases = is_needed ? keywords.nearest(element.text) : nullptr;
        return !phrases || std::ranges::any_of(phrases->items(), is_there);
    });
}

bool Landmarks::is_keyword(const Landmark& landmark, const Dialect& dialect, const Locale& locale) const {
    if (hides_words(landmark.word, locale)) return true;
    const WordSources keywords(dialect, locale, "keywords");
    const auto is_possible = [&](const Form& form) {
        return has_words_of(form, keywords) || !shows_every_word(dialect, locale);
    };
    return keywords.may_have(landmark.word, [&](std::string_view id) {
        const auto is_one_word = [](const Yaml& phrase) { return phrase.value.find(' ') == std::string_view::npos; };
        const Yaml* phrases = keywords.nearest(id);
        return phrases &&
               uses_keyword(dialect, id, landmark.goes_on && std::ranges::all_of(phrases->items(), is_one_word),
                            is_possible);
    });
}

bool Landmarks::are_known_to(const Dialect& dialect, const Locale& locale,
                             std::span<const Locale* const> others) const {
    return std::ranges::all_of(landmarks_, [&](const Landmark& landmark) {
        const auto knows_it = [&](const Locale& each) {
            return is_keyword(landmark, dialect, each) || is_in_library(landmark, dialect, each);
        };
        return knows_it(locale) ||
               (dialect.syntax.mixed_locales && std::ranges::any_of(others, [&](const Locale* other) {
                    return other->is_mixed_in() && knows_it(*other);
                }));
    });
}

} // namespace koine
