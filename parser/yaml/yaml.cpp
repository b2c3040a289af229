#include "parser/yaml/yaml.hpp"

#include "parser/source/decimal.hpp"
#include "parser/source/suggest.hpp"
#include "parser/source/unicode.hpp"

#include <algorithm>
#include <cmath>

namespace koine {

const Yaml* Yaml::find(std::string_view wanted) const {
    if (!links.is_table) {
        const auto found = std::ranges::find(entries(), wanted, &Yaml::key);
        return found == entries().end() ? nullptr : &*found;
    }
    for (uint16_t link = first[bucket_of(wanted, size)].links.first_of_bucket; link != 0;
         link = first[link - 1].links.next_in_bucket)
        if (first[link - 1].key == wanted) return &first[link - 1];
    return nullptr;
}

const Yaml& Yaml::at(std::string_view wanted) const {
    if (const Yaml* entry = find(wanted)) return *entry;
    fail_settings(span, Message("yaml.missing_key").with("key", wanted));
}

std::span<const Yaml> Yaml::entries() const {
    if (shape != Shape::map && shape != Shape::empty) fail_settings(span, Message("yaml.needs_map"));
    return {first, size};
}

std::span<const Yaml> Yaml::entries(std::string_view wanted) const {
    const Yaml* section = find(wanted);
    return section ? section->entries() : std::span<const Yaml>();
}

std::vector<std::string> Yaml::keys() const {
    std::vector<std::string> result;
    for (const Yaml& entry : entries())
        result.emplace_back(entry.key);
    return result;
}

std::string Yaml::text() const {
    if (shape != Shape::scalar && value.empty())
        fail_settings(span, Message("yaml.needs_text"), Message("hint.yaml_quotes"));
    return std::string(value);
}

std::vector<std::string> Yaml::texts() const {
    if (!value.empty()) return {std::string(value)};
    std::vector<std::string> result;
    for (const Yaml& item : items())
        result.push_back(item.text());
    return result;
}

std::string Yaml::flattened() const {
    std::string all = std::string(key) + '\n' + std::string(value);
    for (const Yaml& child : std::span(first, size))
        all += child.flattened();
    return all;
}

bool Yaml::flag() const {
    const std::string word = to_lower(value);
    if (word == "true" || word == "yes") return true;
    if (word == "false" || word == "no") return false;
    return choice({"false", "true"}) == 1;
}

double Yaml::number() const {
    const auto result = read_decimal(value);
    if (shape != Shape::scalar || !result || *result < 0) fail_settings(span, Message("yaml.needs_number"));
    return *result;
}

size_t Yaml::choice(const std::vector<std::string>& choices) const {
    const auto found = std::ranges::find(choices, text());
    if (found == choices.end())
        fail_settings(span, Message("yaml.unknown_value").with("value", value), suggest_or_list(value, choices));
    return found - choices.begin();
}

void Yaml::allow_only(const std::vector<std::string>& known_keys) const {
    for (const Yaml& entry : entries())
        if (std::ranges::find(known_keys, entry.key) == known_keys.end())
            fail_settings(entry.span, Message("yaml.unknown_key").with("key", entry.key),
                          suggest_or_list(entry.key, known_keys));
}

void Yaml::require_format(int newest) const {
    const Yaml* format = find("format");
    if (format && format->number() > newest)
        fail_settings(format->span, Message("yaml.newer_format").with("found", format->value).with("known", newest));
}

} // namespace koine
