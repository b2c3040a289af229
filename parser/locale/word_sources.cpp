#include "parser/locale/word_sources.hpp"

namespace koine {
namespace {

const Yaml* below(const Yaml* holder, std::string_view key) {
    return holder ? holder->find(key) : nullptr;
}

} // namespace

WordSources::WordSources(const Dialect& dialect, const Locale& locale, std::string_view section)
    : locale_(&locale), are_keywords_(section == "keywords"), is_closed_(dialect.manual.is_closed),
      general_(locale.file().find(section)) {
    const Yaml* by_dialect = locale.file().find("dialects");
    for (const Yaml* file : dialect.lineage) {
        Level level{.of_locale = below(below(by_dialect, file->at("name").value), section),
                    .replacing = file->find(are_keywords_ ? "words" : section)};
        if (!are_keywords_) {
            level.adding = below(file->find("add"), section);
            level.removing = below(file->find("remove"), section);
        }
        if (level.of_locale || level.replacing || level.adding || level.removing) levels_.push_back(level);
    }
}

const Yaml* WordSources::spellings_in(const Yaml* map, std::string_view id) const {
    const Yaml* entry = below(map, id);
    if (entry) entry = locale_->own_part_of(*entry);
    if (!entry) return nullptr;
    if (!entry->is_shipped()) check_spellings(*entry, are_keywords_);
    return entry->items().empty() ? nullptr : entry;
}

const Yaml* WordSources::nearest(std::string_view id) const {
    for (const Level& level : levels_)
        for (const Yaml* map : {level.of_locale, level.replacing})
            if (const Yaml* entry = spellings_in(map, id)) return entry;
    return spellings_in(general_, id);
}

std::vector<const Yaml*> WordSources::all(std::string_view id) const {
    std::vector<const Yaml*> preferred;
    std::vector<const Yaml*> added;
    const auto finish = [&](const Yaml* general) {
        preferred.push_back(general);
        preferred.insert(preferred.end(), added.begin(), added.end());
        std::erase(preferred, nullptr);
        return preferred;
    };
    for (const Level& level : levels_) {
        preferred.push_back(spellings_in(level.of_locale, id));
        added.push_back(spellings_in(level.adding, id));
        if (const Yaml* replacement = spellings_in(level.replacing, id)) return finish(replacement);
        if (level.removing && std::ranges::count(level.removing->items(), id, &Yaml::value) > 0) return finish(nullptr);
    }
    const bool is_there =
        !is_closed_ || std::ranges::any_of(levels_, [&](const Level& level) { return below(level.replacing, id); });
    return finish(is_there ? spellings_in(general_, id) : nullptr);
}

const std::vector<const SpellingIndex*>& WordSources::indexes(bool is_latin) const {
    auto& indexes = indexes_[is_latin ? 1 : 0];
    if (!indexes.empty()) return indexes;
    const auto add = [&](const Yaml* map) {
        if (map) indexes.push_back(&locale_->index_of(*map, is_latin));
    };
    for (const Level& level : levels_)
        std::ranges::for_each(std::array{level.of_locale, level.replacing, level.adding}, add);
    add(general_);
    return indexes;
}

KeywordSources::KeywordSources(const Dialect& dialect, const Locale& locale) : own_(dialect, locale, "keywords") {
    if (locale.fallback()) fallback_.emplace(dialect, *locale.fallback(), "keywords");
}

const Yaml* KeywordSources::spellings_of(std::string_view id) const {
    const Yaml* entry = own_.nearest(id);
    return entry || !fallback_ ? entry : fallback_->nearest(id);
}

} // namespace koine
