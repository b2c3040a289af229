#include "parser/locale/vocabulary.hpp"

#include "parser/source/scripts.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <tuple>

namespace koine {
namespace {

const Locale& fallback_of(const Locale& locale) {
    return locale.fallback() ? *locale.fallback() : locale;
}

} // namespace

bool Keyword::is_spelt(WordId word) const {
    return std::ranges::count(phrases, std::vector{word}, &Phrase::words) > 0;
}

Vocabulary::Vocabulary(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read)
    : dialect_(&dialect), locales_{&locale} {
    if (dialect.syntax.mixed_locales)
        std::ranges::copy_if(also_read, std::back_inserter(locales_),
                             [&](const Locale* other) { return other != &locale && other->is_mixed_in(); });
    for (const Locale* each : locales_)
        sources_.emplace_back(dialect, *each);
    constexpr size_t usual_words = 256;
    keywords_by_id_.reserve(usual_words);
    word_ids_.reserve(usual_words);

    for (const Form* form : dialect.forms())
        for_each_terminal(form->elements, [&](const Element& element) {
            if (element.type == Element::Type::word) learn_keyword(element.text, form->span);
        });
    for (const auto& level : dialect.operators)
        for (const Operator& op : level.operators)
            if (op.spelling.type == Element::Type::word) learn_keyword(op.spelling.text, op.span);
    learn_reserved_words();
    learn_word_orders();

    // A teacher's mistakes should show at once.
    if (!dialect.is_shipped || !locale.is_shipped())
        std::ignore = std::pair(&functions().spellings(), &methods().spellings());
}

const LibraryNames& Vocabulary::functions() const {
    if (!functions_) functions_ = LibraryNames(*dialect_, locales_, {"types", "functions"});
    return *functions_;
}

const LibraryNames& Vocabulary::methods() const {
    if (!methods_) methods_ = LibraryNames(*dialect_, locales_, {"methods"});
    return *methods_;
}

void Vocabulary::learn_keyword(const std::string& id, Span used_at) {
    if (has_keyword(id)) return;
    Keyword& keyword = keywords_[id];
    keyword.id = id;
    keywords_by_id_.emplace(keyword.id, &keyword);
    for (const KeywordSources& source : sources_) {
        const bool is_main = &source == sources_.data();
        const Yaml* entry = source.spellings_of(id);
        if (!entry) {
            if (!is_main) continue;
            const auto known = fallback_of(locale()).file().at("keywords").keys();
            fail_settings(used_at, Message("dialect.unknown_word").with("word", id),
                          suggest(id, known).value_or(Message("hint.define_word").with("word", id)));
        }
        if (is_main) keyword.span = entry->span;
        keyword.phrases.reserve(entry->items().size());
        for (const Yaml& text : entry->items())
            if (std::ranges::find(keyword.phrases, text.value, &Phrase::text) == keyword.phrases.end())
                keyword.phrases.push_back(learn_phrase(text.value, source.locale()));
    }
}

Phrase Vocabulary::learn_phrase(std::string_view text, const Locale& locale) {
    Phrase phrase{std::string(text), {}, {}};
    auto* words = &phrase.words;
    for_each_word(text, [&](std::string_view word) {
        if (word == phrase_gap)
            words = &phrase.closing_words;
        else
            words->push_back(learn_word(word, locale));
    });
    return phrase;
}

WordId Vocabulary::learn_word(std::string_view word, const Locale& locale) {
    const auto add = [&](std::string_view variant, WordId id) {
        return word_ids_
            .try_emplace(dialect_->syntax.keywords_ignore_case ? fold_case(variant) : std::string(variant), id)
            .first->second;
    };
    const auto next_id = static_cast<WordId>(word_ids_.size() + 1);
    if (is_ascii(word) && !this->locale().folds_otherwise(word)) return add(word, next_id);
    const WordId known = word_id(word);
    for (const auto& variant : locale.typed_variants(std::string(word)))
        add(variant, known != 0 ? known : next_id);
    return known != 0 ? known : next_id;
}

void Vocabulary::learn_word_orders() {
    using Slot = WordOrder::Slot;
    for (const WordOrder& order : locale().word_orders()) {
        const auto is_lacking = [&](const Slot& slot) {
            return slot.type == Slot::Type::keyword && !has_keyword(slot.text);
        };
        if (std::ranges::any_of(order.in_forms, is_lacking) || std::ranges::any_of(order.spoken, is_lacking)) continue;
        for (const Slot& slot : order.spoken)
            if (slot.type == Slot::Type::particle) learn_phrase(slot.text, locale());
        word_orders_.push_back(order);
    }
    const Yaml* joined = locale().file().find("joined_words");
    for (const auto& word : joined ? joined->texts() : std::vector<std::string>())
        if (word_id(word) != 0) joined_words_.push_back(word);
}

size_t Vocabulary::joined_word_at(std::string_view letters) const {
    size_t longest = 0;
    for (const auto& word : joined_words_)
        if (letters.starts_with(word)) longest = std::max(longest, word.size());
    return longest;
}

size_t Vocabulary::first_word_in(std::string_view letters) const {
    constexpr size_t longest_known = 100;
    const auto is_keyword = [&](std::string_view word) { return word.size() < longest_known && word_id(word) != 0; };
    if (joined_words_.empty() || is_keyword(letters)) return letters.size();
    if (letters.size() < longest_known &&
        !(functions().find(std::string(letters)) + methods().find(std::string(letters))).empty())
        return letters.size();
    if (const size_t length = joined_word_at(letters)) return length;
    size_t end = 0;
    while (end < letters.size() && joined_word_at(letters.substr(end)) == 0)
        next_code_point(letters, end);
    // Any keyword may touch a Latin name, since the change of script shows where it ends.
    const auto is_latin = [](unsigned char byte) { return byte < 0x80; };
    for (size_t at = 1; at < end; ++at) {
        if (is_latin(letters[at - 1]) == is_latin(letters[at]) || letters[at] == '_' || letters[at - 1] == '_')
            continue;
        if (is_latin(letters[at]) ? starts_name(letters[at]) && is_keyword(letters.substr(0, at))
                                  : is_keyword(letters.substr(at, end - at)))
            return at;
    }
    return end;
}

/// Only the written spelling is reserved, so that a locale's synonyms take no names away from programs.
void Vocabulary::learn_reserved_words() {
    const Yaml& file = *dialect_->lineage.front();
    const Span where = file.find("syntax") ? file.at("syntax").span : file.span;
    for (const auto& id : dialect_->syntax.reserved) {
        learn_keyword(id, where);
        for (const KeywordSources& source : sources_)
            if (const Yaml* entry = source.spellings_of(id))
                if (const WordId word = word_id(entry->items().front().value)) reserved_.insert(word);
    }
    for (const auto& id : dialect_->syntax.hyphenated)
        learn_keyword(id, where);
    if (!dialect_->syntax.type_words.empty()) learn_keyword(dialect_->syntax.type_words, where);
    if (const auto& entry = dialect_->rules.entry; !entry.empty() && !sources_.front().spellings_of(entry))
        fail_settings(file.span, Message("dialect.unknown_word").with("word", entry),
                      Message("hint.define_word").with("word", entry));
}

std::string Vocabulary::written_keyword(std::string_view id) const {
    if (has_keyword(id)) return keyword(id).phrases.front().text;
    const Yaml* entry = sources_.front().spellings_of(id);
    return entry ? entry->items().front().text() : std::string(id);
}

std::string Vocabulary::written_after(std::string_view opener, std::string_view id) const {
    const auto& first = keyword(opener).phrases.front().words;
    const auto& phrases = keyword(id).phrases;
    const auto echo = std::ranges::find_if(phrases, [&](const Phrase& phrase) {
        return opener != id && !first.empty() && phrases.front().words.size() > 1 && phrase.words.size() > 1 &&
               phrase.words.back() == first.front();
    });
    if (echo != phrases.end()) return echo->text;
    const std::string ending = " " + keyword(opener).phrases.front().text;
    const auto whole = std::ranges::find_if(phrases, [&](const Phrase& phrase) {
        return opener != id && first.size() > 1 && phrases.front().words.size() > 1 && phrase.text.ends_with(ending);
    });
    return (whole == phrases.end() ? phrases.front() : *whole).text;
}

std::string Vocabulary::written_in(const Form& form, std::string_view id) const {
    return written_after(form.starts_with_word() ? form.elements.front().text : id, id);
}

std::optional<std::string> Vocabulary::written_with_type(std::string_view id, std::string_view type) const {
    const Yaml* forms = locale().entry("with_types", id);
    if (!forms) return std::nullopt;
    return forms->find(type) ? forms->at(type).text() : "";
}

std::string Vocabulary::and_operator() const {
    for (const Operation wanted : {Operation::logical_and, Operation::bitwise_and})
        for (const auto& level : dialect_->operators)
            for (const Operator& op : level.operators)
                if (op.operation == wanted)
                    return op.spelling.type == Element::Type::word ? written_keyword(op.spelling.text)
                                                                   : op.spelling.text;
    return {};
}

WordId Vocabulary::word_id(std::string_view typed) const {
    const bool ignores_case = dialect_->syntax.keywords_ignore_case;
    auto found = word_ids_.find(ignores_case ? fold_case(typed) : std::string(typed));
    if (found == word_ids_.end() && (!is_ascii(typed) || locale().folds_otherwise(typed))) {
        const std::string plain = with_plain_apostrophes(typed);
        found = word_ids_.find(without_vowel_signs(ignores_case ? locale().folded(plain) : plain));
    }
    return found == word_ids_.end() ? 0 : found->second;
}

std::string Vocabulary::find_type(const std::string& spelling) const {
    if (!types_) types_ = LibraryNames(*dialect_, locales_, {"types"});
    return dialect_->syntax.keywords_ignore_case ? types_->find_ignoring_case(spelling) : types_->find(spelling);
}

std::string Vocabulary::find_function(const std::string& spelling) const {
    const auto id = functions().find(spelling);
    return id.empty() && dialect_->syntax.library_ignores_case ? functions().find_ignoring_case(spelling) : id;
}

std::string Vocabulary::find_method(const std::string& spelling) const {
    auto id = methods().find(spelling);
    if (id.empty() && dialect_->syntax.library_ignores_case) return methods().find_ignoring_case(spelling);
    const auto& any_case = dialect_->syntax.methods_ignoring_case;
    if (!id.empty() || any_case.empty()) return id;
    id = methods().find_ignoring_case(spelling);
    return std::ranges::find(any_case, id) != any_case.end() ? id : std::string();
}

std::vector<std::string> Vocabulary::all_written() const {
    std::vector<std::string> words;
    for (const auto& entry : keywords_)
        if (const auto& text = entry.second.phrases.front().text; !text.empty()) words.push_back(text);
    for (const Builtin* builtin : dialect_->named_builtins())
        words.push_back(builtin->name);
    for (const LibraryNames* names : {&functions(), &methods()})
        for (const auto& entry : names->spellings())
            words.push_back(entry.second.front());
    return words;
}

std::vector<std::string> Vocabulary::names_for(const std::string& word) const {
    std::vector<std::string> names;
    if (word.empty()) return names;
    for (const Locale* source : {&locale(), &fallback_of(locale())})
        if (const Yaml* entry = KeywordSources(*dialect_, *source).spellings_of(word))
            for (const auto& spelling : entry->texts())
                std::ranges::copy(source->typed_variants(spelling), std::back_inserter(names));
    return names;
}

std::string Vocabulary::expand(std::string text) const {
    const size_t open = text.find('{');
    const size_t close = text.find('}', open);
    if (close != std::string::npos)
        text.replace(open, close - open + 1, written_keyword(text.substr(open + 1, close - open - 1)));
    return text;
}

Style Vocabulary::style(const Wording& wording, bool plain) const {
    const Display& display = dialect_->display;
    Style style;
    if (!plain) {
        style.describe = wording;
        style.true_word = expand(display.true_value);
        style.false_word = expand(display.false_value);
        style.none_word = expand(display.none_value);
        style.quote = display.quote;
        style.most_decimals = display.decimals;
        style.shows_literals = display.literals;
        style.empty_set = display.empty_set;
        style.deque_name = display.deque_name;
        style.error_texts = display.errors;
        style.separator = display.separator;
    }
    style.names_error_kinds = dialect_->has_own_form("expect") && !dialect_->has_own_form("try");
    style.suggests_conventions = dialect_->rules.suggests_conventions;
    style.and_operator = and_operator();
    style.decimal_comma = locale().decimal_comma();
    style.code_page = locale().code_page();
    const auto inputs = [&](Kind kind) {
        std::vector<std::string> spellings;
        for (const Form& form : dialect_->own_forms)
            if (form.construct->kind == kind && form.starts_with_word())
                for (const Phrase& phrase : keyword(form.elements.front().text).phrases)
                    spellings.insert(spellings.end(),
                                     {fold_case(phrase.text), fold_case(to_upper(phrase.text, locale().code()))});
        return spellings;
    };
    style.true_inputs = inputs(Kind::true_value);
    style.false_inputs = inputs(Kind::false_value);
    style.none_inputs = inputs(Kind::none_value);
    style.method_name = [this](std::string_view id) { return methods().written(id); };
    style.library_text = [this](const std::string& text) { return locale().library_text(text); };
    return style;
}

} // namespace koine
