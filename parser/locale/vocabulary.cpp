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

/// A dialect file spells a word either once for all languages, or in a map by locale code.
const Yaml* in_language(const Yaml* holder, std::string_view section, std::string_view id, const Locale& locale) {
    const Yaml* entries = holder ? holder->find(section) : nullptr;
    const Yaml* entry = entries ? entries->find(id) : nullptr;
    if (entry && entry->shape == Yaml::Shape::map) entry = entry->find(locale.code());
    if (entry) check_spellings(*entry, section == "words");
    return entry && !entry->items().empty() ? entry : nullptr;
}

bool removes(const Yaml& dialect_file, std::string_view section, std::string_view id) {
    const Yaml* removals = dialect_file.find("remove");
    const Yaml* list = removals ? removals->find(section) : nullptr;
    return list && std::ranges::any_of(list->items(), [&](const Yaml& item) { return item.value == id; });
}

std::string lookup(const std::unordered_map<std::string, std::string>& ids, const std::string& spelling) {
    const auto found = ids.find(spelling);
    return found == ids.end() ? std::string() : found->second;
}

} // namespace

bool Keyword::is_spelt(WordId word) const {
    return std::ranges::count(phrases, std::vector{word}, &Phrase::words) > 0;
}

std::string LibraryNames::find(const std::string& spelling) const {
    const auto id = lookup(ids_, spelling);
    return id.empty() && has_right_to_left(spelling) ? lookup(ids_, without_vowel_signs(spelling)) : id;
}

std::string LibraryNames::find_ignoring_case(const std::string& spelling) const {
    const auto id = lookup(folded_ids_, fold_case(spelling));
    return id.empty() && locale_->fallback() ? lookup(folded_ids_, locale_->folded(spelling)) : id;
}

std::string LibraryNames::written(std::string_view id) const {
    const auto found = spellings_.find(id);
    return found == spellings_.end() ? std::string() : found->second.front();
}

std::vector<std::string> LibraryNames::all_written() const {
    std::vector<std::string> all;
    for (const auto& entry : spellings_)
        all.insert(all.end(), entry.second.begin(), entry.second.end());
    return all;
}

Vocabulary::Vocabulary(const Dialect& dialect, const Locale& locale, const std::vector<const Locale*>& also_read)
    : dialect_(&dialect), locales_{&locale} {
    if (dialect.syntax.mixed_locales)
        std::ranges::copy_if(also_read, std::back_inserter(locales_),
                             [&](const Locale* other) { return other != &locale && other->is_mixed_in(); });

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
    if (!dialect.is_shipped || !locale.is_shipped()) std::ignore = std::pair(&functions(), &methods());
}

const LibraryNames& Vocabulary::functions() const {
    if (functions_) return *functions_;
    learn_library("types", functions_.emplace());
    learn_library("functions", *functions_);
    return *functions_;
}

const LibraryNames& Vocabulary::methods() const {
    if (!methods_) learn_library("methods", methods_.emplace());
    return *methods_;
}

/// The nearest dialect that has its own choice wins; the locale's general word comes last.
const Yaml* keyword_entry(const Dialect& dialect, const Locale& locale, std::string_view id) {
    for (const Yaml* file : dialect.lineage) {
        if (const Yaml* entry = locale.entry_for_dialect(file->at("name").value, "keywords", id)) return entry;
        if (const Yaml* entry = in_language(file, "words", id, locale)) return entry;
    }
    if (const Yaml* entry = locale.entry("keywords", id)) return entry;
    return locale.fallback() ? keyword_entry(dialect, *locale.fallback(), id) : nullptr;
}

void Vocabulary::learn_keyword(const std::string& id, Span used_at) {
    if (keywords_.contains(id)) return;
    Keyword& keyword = keywords_[id];
    keyword.id = id;
    for (const Locale* locale : locales_) {
        const Yaml* entry = keyword_entry(*dialect_, *locale, id);
        if (!entry) {
            if (locale != locales_.front()) continue;
            const auto known = fallback_of(*locale).file().at("keywords").keys();
            fail_settings(used_at, Message("dialect.unknown_word").with("word", id),
                          suggest(id, known).value_or(Message("hint.define_word").with("word", id)));
        }
        if (locale == locales_.front()) keyword.span = entry->span;
        for (const auto& text : entry->texts())
            if (std::ranges::find(keyword.phrases, text, &Phrase::text) == keyword.phrases.end())
                keyword.phrases.push_back(learn_phrase(text, *locale));
    }
}

Phrase Vocabulary::learn_phrase(const std::string& text, const Locale& locale) {
    Phrase phrase{text, {}, {}};
    auto* words = &phrase.words;
    for (const auto& word : split_words(text)) {
        if (word == phrase_gap) {
            words = &phrase.closing_words;
            continue;
        }
        WordId id = word_id(word);
        if (id == 0) id = static_cast<WordId>(word_ids_.size() + 1);
        for (const auto& variant : locale.typed_variants(word))
            word_ids_.try_emplace(dialect_->syntax.keywords_ignore_case ? fold_case(variant) : variant, id);
        words->push_back(id);
    }
    return phrase;
}

void Vocabulary::learn_word_orders() {
    using Slot = WordOrder::Slot;
    for (const Yaml& entry : locale().file().entries("word_order")) {
        WordOrder order = read_word_order(entry);
        const auto is_lacking = [&](const Slot& slot) {
            return slot.type == Slot::Type::keyword && !keywords_.contains(slot.text);
        };
        if (std::ranges::any_of(order.in_forms, is_lacking) || std::ranges::any_of(order.spoken, is_lacking)) continue;
        for (const Slot& slot : order.spoken)
            if (slot.type == Slot::Type::particle) learn_phrase(slot.text, locale());
        word_orders_.push_back(std::move(order));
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
        for (const Locale* locale : locales_)
            if (const Yaml* entry = keyword_entry(*dialect_, *locale, id))
                if (const WordId word = word_id(entry->texts().front())) reserved_.insert(word);
    }
    for (const auto& id : dialect_->syntax.hyphenated)
        learn_keyword(id, where);
    if (!dialect_->syntax.type_words.empty()) learn_keyword(dialect_->syntax.type_words, where);
    if (const auto& entry = dialect_->rules.entry; !entry.empty() && !keyword_entry(*dialect_, locale(), entry))
        fail_settings(file.span, Message("dialect.unknown_word").with("word", entry),
                      Message("hint.define_word").with("word", entry));
}

std::vector<const Yaml*> Vocabulary::library_entries(const Locale& locale, std::string_view section,
                                                     std::string_view id) const {
    std::vector<const Yaml*> preferred;
    std::vector<const Yaml*> added;
    const auto finish = [&](const Yaml* general) {
        preferred.push_back(general);
        preferred.insert(preferred.end(), added.begin(), added.end());
        std::erase(preferred, nullptr);
        return preferred;
    };
    for (const Yaml* file : dialect_->lineage) {
        preferred.push_back(locale.entry_for_dialect(file->at("name").value, section, id));
        added.push_back(in_language(file->find("add"), section, id, locale));
        if (const Yaml* replacement = in_language(file, section, id, locale)) return finish(replacement);
        if (removes(*file, section, id)) return finish(nullptr);
    }
    const auto is_named = [&](const Yaml* file) { return file->find(section) && file->at(section).find(id); };
    const bool is_there = !dialect_->manual.is_closed || std::ranges::any_of(dialect_->lineage, is_named);
    return finish(is_there ? locale.entry(section, id) : nullptr);
}

void Vocabulary::learn_library(std::string_view section, LibraryNames& names) const {
    names.locale_ = &locale();
    const Locale& fallback = fallback_of(locale());
    auto sources = locales_;
    if (std::ranges::find(sources, &fallback) == sources.end()) sources.push_back(&fallback);

    for (const Locale* source : sources) {
        for (const Yaml& known : fallback.file().entries(section)) {
            const std::string id(known.key);
            for (const Yaml* entry : library_entries(*source, section, id)) {
                for (const auto& spelling : entry->texts()) {
                    auto& spellings = names.spellings_[id];
                    if (std::ranges::find(spellings, spelling) != spellings.end()) continue;
                    spellings.push_back(spelling);
                    if (const auto taken = names.find(spelling); !taken.empty() && taken != id)
                        names.clashes_.push_back({spelling, taken, id, entry->span});
                    for (const auto& variant : source->typed_variants(spelling)) {
                        names.ids_.try_emplace(variant, id);
                        names.folded_ids_.try_emplace(fold_case(variant), id);
                    }
                }
            }
        }
    }
}

std::string Vocabulary::written_keyword(std::string_view id) const {
    const Yaml* entry = keyword_entry(*dialect_, locale(), id);
    return entry ? entry->texts().front() : std::string(id);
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
    // The rules of some languages differ from Unicode's general ones even for the letter I.
    if (found == word_ids_.end() &&
        (!is_ascii(typed) || (locale().fallback() && typed.find('I') != std::string_view::npos))) {
        const std::string plain = locale().typed_variants(std::string(typed)).front();
        found = word_ids_.find(without_vowel_signs(ignores_case ? locale().folded(plain) : plain));
    }
    return found == word_ids_.end() ? 0 : found->second;
}

std::string Vocabulary::find_type(const std::string& spelling) const {
    // The parser asks, and should not have to wait for the names of all functions.
    if (!types_) learn_library("types", types_.emplace());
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
        if (const Yaml* entry = keyword_entry(*dialect_, *source, word))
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
