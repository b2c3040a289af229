#include "parser/locale/library_names.hpp"

#include "parser/source/scripts.hpp"
#include "parser/source/unicode.hpp"

namespace koine {

LibraryNames::LibraryNames(const Dialect& dialect, std::vector<const Locale*> locales,
                           std::initializer_list<std::string_view> sections)
    : locale_(locales.front()) {
    const Locale& fallback = locale_->fallback() ? *locale_->fallback() : *locale_;
    if (std::ranges::count(locales, &fallback) == 0) locales.push_back(&fallback);
    for (const std::string_view section : sections)
        for (const Locale* locale : locales)
            sources_.push_back({{dialect, *locale, section}, &fallback.file().at(section)});
}

std::string LibraryNames::look_up(std::string_view typed, const std::string& wanted, Case comparison) const {
    auto& found = found_[static_cast<size_t>(comparison)];
    if (const auto known = found.find(wanted); known != found.end()) return known->second;
    for (const Source& source : sources_) {
        const auto is_wanted = [&](const Yaml& spelling) {
            return std::ranges::any_of(source.words.locale().typed_variants(spelling.text()), [&](const auto& variant) {
                if (comparison == Case::exact) return variant == wanted;
                return fold_case(variant) == wanted ||
                       (locale_->folds_otherwise(variant) && locale_->folded(variant) == wanted);
            });
        };
        const Yaml* earliest = nullptr;
        source.words.for_each_like(typed, [&](std::string_view id) {
            const Yaml* known = source.ids->find(id);
            if (!known || (earliest && earliest <= known)) return;
            for (const Yaml* entry : source.words.all(id))
                if (std::ranges::any_of(entry->items(), is_wanted)) earliest = known;
        });
        if (earliest) return found[wanted] = earliest->key;
    }
    return {};
}

std::string LibraryNames::find(const std::string& spelling) const {
    auto id = look_up(spelling, spelling, Case::exact);
    if (!id.empty() || !has_right_to_left(spelling)) return id;
    return look_up(spelling, without_vowel_signs(spelling), Case::exact);
}

std::string LibraryNames::find_ignoring_case(const std::string& spelling) const {
    auto id = look_up(spelling, fold_case(spelling), Case::folded);
    if (!id.empty() || !locale_->folds_otherwise(spelling)) return id;
    return look_up(spelling, locale_->folded(spelling), Case::folded);
}

std::string LibraryNames::written(std::string_view id) const {
    if (const auto known = written_.find(id); known != written_.end()) return known->second;
    std::string& spelling = written_[std::string(id)];
    for (const Source& source : sources_)
        if (const auto entries = source.words.all(id); !entries.empty() && source.ids->find(id))
            return spelling = entries.front()->items().front().text();
    return spelling;
}

const LibraryNames::Whole& LibraryNames::whole() const {
    if (whole_) return *whole_;
    Whole whole;
    for (const Source& source : sources_) {
        for (const Yaml& known : source.ids->entries()) {
            const std::string id(known.key);
            for (const Yaml* entry : source.words.all(id)) {
                for (const auto& spelling : entry->texts()) {
                    auto& spellings = whole.spellings[id];
                    if (std::ranges::count(spellings, spelling) > 0) continue;
                    spellings.push_back(spelling);
                    whole.uses.push_back({.spelling = spelling, .second = id, .span = entry->span});
                }
            }
        }
    }
    return whole_.emplace(std::move(whole));
}

std::vector<std::string> LibraryNames::all_written() const {
    std::vector<std::string> all;
    for (const auto& entry : spellings())
        all.insert(all.end(), entry.second.begin(), entry.second.end());
    return all;
}

std::vector<NameClash> LibraryNames::clashes() const {
    std::vector<NameClash> clashes;
    for (NameClash use : whole().uses) {
        use.first = find(use.spelling);
        if (use.first != use.second) clashes.push_back(std::move(use));
    }
    return clashes;
}

} // namespace koine
