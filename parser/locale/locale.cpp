#include "parser/locale/locale.hpp"

#include "parser/locale/wording.hpp"
#include "parser/source/decode.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"
#include "parser/yaml/shipped.hpp"

#include <algorithm>
#include <array>

namespace koine {
namespace {

constexpr std::array word_sections = {"keywords", "functions", "types", "methods"};

} // namespace

Locale::Locale(const Yaml& file, const Locale* fallback) : file_(&file), fallback_(fallback) {
    file.require_format(locale_format);
    code_ = file.at("code").text();
    if (!is_shipped()) check();
    replacements_ = file.entries("without_accents");
}

std::string Locale::name() const {
    const Yaml* name = file_->find("name");
    return name && !name->value.empty() ? name->text() : code_;
}

std::string Locale::code_page() const {
    const Yaml* page = file_->find("code_page");
    return page && !page->value.empty() ? page->text() : std::string();
}

bool Locale::is_mixed_in() const {
    return !file_->find("mixed_in") || file_->at("mixed_in").flag();
}

bool Locale::decimal_comma() const {
    return file_->find("decimal_comma") && file_->at("decimal_comma").flag();
}

bool Locale::is_right_to_left() const {
    return file_->find("right_to_left") && file_->at("right_to_left").flag();
}

bool Locale::is_guessed() const {
    return !file_->find("guess_code_page") || file_->at("guess_code_page").flag();
}

bool Locale::is_reviewed() const {
    return !file_->find("reviewed") || file_->at("reviewed").flag();
}

std::string Locale::folded(std::string_view word) const {
    return fold_case(to_lower(word, code_));
}

bool Locale::folds_otherwise(std::string_view word) const {
    return fallback_ && (!is_ascii(word) || word.find('I') != std::string_view::npos);
}

const Yaml* Locale::entry(std::string_view section, std::string_view id) const {
    const Yaml* entries = file_->find(section);
    const Yaml* entry = entries ? entries->find(id) : nullptr;
    return entry && (entry->shape == Yaml::Shape::scalar || entry->size > 0) ? entry : nullptr;
}

const Yaml* Locale::own_part_of(const Yaml& entry) const {
    return entry.shape == Yaml::Shape::map ? entry.find(code_) : &entry;
}

const SpellingIndex& Locale::index_of(const Yaml& section, bool is_latin) const {
    return indexes_.try_emplace({&section, is_latin}, section, *this, is_latin).first->second;
}

const std::vector<WordOrder>& Locale::word_orders() const {
    if (word_orders_) return *word_orders_;
    std::vector<WordOrder> orders;
    std::ranges::transform(file_->entries("word_order"), std::back_inserter(orders), read_word_order);
    return word_orders_.emplace(std::move(orders));
}

const std::vector<std::string>& Locale::typed_variants(const std::string& word) const {
    if (const auto known = typed_variants_.find(word); known != typed_variants_.end()) return known->second;
    if (is_ascii(word)) return typed_variants_[word] = {word};
    if (const std::string plain = with_plain_apostrophes(word); plain != word) return typed_variants(plain);
    std::vector variants{word};
    const auto add = [&](std::string variant) {
        if (std::ranges::count(variants, variant) == 0) variants.push_back(std::move(variant));
    };
    if (const std::string replaced = with_letters_replaced(word); replaced != word) add(strip_accents(replaced));
    add(strip_accents(word));
    add(without_vowel_signs(word));
    return typed_variants_[word] = std::move(variants);
}

std::string Locale::with_letters_replaced(std::string_view word) const {
    std::string replaced(word);
    for (const Yaml& rule : replacements_) {
        // The letters of one script share their first byte.
        if (replaced.find(rule.key.back()) == std::string::npos) continue;
        for (size_t at = 0; (at = replaced.find(rule.key, at)) != std::string::npos; at += rule.value.size())
            replaced.replace(at, rule.key.size(), rule.value);
    }
    return replaced;
}

std::string Locale::library_text(const std::string& text) const {
    // Conversion leaves texts alone, so a program may hold those of any language.
    std::vector files{file_};
    for (const ShippedFile& shipped : shipped_files())
        files.push_back(shipped.root);
    const std::string wanted = fold_case(text);
    for (const Yaml* file : files)
        for (const Yaml& entry : file->entries("texts"))
            for (const Yaml& spelling : entry.items())
                if (spelling.value == wanted) return std::string(entry.key);
    return text;
}

std::vector<std::string> Locale::missing_entries() const {
    std::vector<std::string> missing;
    if (!fallback_) return missing;
    const auto collect = [&](const char* section) {
        for (const Yaml& wanted : fallback_->file().entries(section))
            if (!entry(section, wanted.key)) missing.push_back(section + ("." + std::string(wanted.key)));
    };
    std::ranges::for_each(word_sections, collect);
    collect("texts");
    collect("messages");
    return missing;
}

int Locale::percent_complete() const {
    size_t all = 0;
    for (const char* section : {"keywords", "functions", "types", "methods", "texts", "messages"})
        all += (fallback_ ? fallback_ : this)->file().entries(section).size();
    return static_cast<int>(100 * (all - missing_entries().size()) / all);
}

void Locale::check() const {
    file_->allow_only(
        {"format",          "code",       "name",         "fallback",   "code_page",      "decimal_comma",
         "without_accents", "keywords",   "functions",    "types",      "methods",        "dialects",
         "messages",        "with_types", "mixed_in",     "texts",      "right_to_left",  "reviewed",
         "signs",           "quotes",     "joined_words", "word_order", "joining_hyphen", "guess_code_page"});
    decimal_comma();
    if (const auto page = code_page(); !page.empty() && !is_known_encoding(page))
        fail_settings(file_->at("code_page").span, Message("file.unknown_encoding").with("name", page));
    for (const Yaml& rule : file_->entries("without_accents"))
        if (rule.key.empty() || !is_name(rule.text()))
            fail_settings(rule.span, Message("locale.not_a_word").with("text", rule.value));

    is_right_to_left();
    is_reviewed();
    is_guessed();
    word_orders();
    if (const Yaml* words = file_->find("joined_words")) check_spellings(*words, false);
    for (const char* section : {"signs", "quotes"})
        for (const Yaml& sign : file_->entries(section))
            if (sign.key.empty() || is_ascii(sign.key) || name_length(sign.key) > 0 || name_length(sign.text()) > 0 ||
                (section == std::string_view("quotes") && sign.value.empty()))
                fail_settings(sign.span, Message("dialect.needs_punctuation").with("text", sign.key));
    for (const Yaml& word : file_->entries("with_types")) {
        if (fallback_) word.allow_only(fallback_->file().at("types").keys());
        for (const Yaml& form : word.entries())
            check_spellings(form, false);
    }
    if (const Yaml* texts = file_->find("texts"); texts && fallback_)
        texts->allow_only(fallback_->file().at("texts").keys());
    check_sections(*file_);
    for (const Yaml& dialect : file_->entries("dialects")) {
        dialect.allow_only({word_sections.begin(), word_sections.end()});
        check_sections(dialect);
    }
    if (const Yaml* messages = file_->find("messages"); messages && fallback_) {
        messages->allow_only(fallback_->file().at("messages").keys());
        for (const Yaml& message : messages->entries())
            if (message.shape != Yaml::Shape::empty) check_pattern(message, *fallback_->entry("messages", message.key));
    }
}

void Locale::check_sections(const Yaml& holder) const {
    for (const std::string_view name : word_sections) {
        const Yaml* section = holder.find(name);
        if (!section) continue;
        const bool are_keywords = name == word_sections[0];
        // Under a dialect's name stand also the words that only that dialect's file defines.
        if (fallback_ && !(are_keywords && &holder != file_)) section->allow_only(fallback_->file().at(name).keys());
        for (const Yaml& entry : section->entries())
            check_spellings(entry, are_keywords);
    }
}

void check_spellings(const Yaml& entry, bool are_keywords) {
    for (const Yaml& item : entry.items()) {
        auto words = split_words(item.text());
        const bool gap_is_inside = words.size() > 2 && words.front() != phrase_gap && words.back() != phrase_gap;
        if (const auto gap = std::ranges::find(words, phrase_gap); gap != words.end() && gap_is_inside && are_keywords)
            words.erase(gap);
        for (auto& word : words)
            for (const std::string_view mark : {"'", "’"})
                if (const size_t at = word.find(mark); are_keywords && at > 0 && at < word.size() - mark.size())
                    word.erase(at, mark.size());
        if (!std::ranges::all_of(words, is_name) || (!are_keywords && words.size() != 1))
            fail_settings(item.span, Message("locale.not_a_word").with("text", item.value));
    }
}

std::vector<std::string> split_words(std::string_view phrase) {
    std::vector<std::string> words;
    for_each_word(phrase, [&](std::string_view word) { words.emplace_back(word); });
    return words;
}

std::string with_plain_apostrophes(std::string_view word) {
    constexpr std::string_view curly = "’";
    std::string plain(word);
    for (size_t at = 0; (at = plain.find(curly, at)) != std::string::npos;)
        plain.replace(at, curly.size(), "'");
    return plain;
}

} // namespace koine
