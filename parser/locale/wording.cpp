#include "parser/locale/wording.hpp"

#include "parser/locale/message_pattern.hpp"
#include "parser/locale/vocabulary.hpp"
#include "parser/source/scripts.hpp"
#include "parser/source/suggest.hpp"

#include <algorithm>

namespace koine {
namespace {

constexpr std::string_view keyword_prefix = "keyword_";
constexpr std::string_view function_prefix = "function_";

} // namespace

std::string Wording::operator()(const Message& message) const {
    const Yaml* entry = locale_->entry("messages", message.id);
    if (avoids_options_) {
        std::string id = message.id;
        std::ranges::replace(id, '.', '_');
        if (const Yaml* plainer = locale_->entry("messages", "no_options." + id)) entry = plainer;
    }
    const auto fall_back = [&] {
        return locale_->fallback() ? Wording(*locale_->fallback(), vocabulary_)(message) : message.id;
    };
    if (!entry) return fall_back();
    if (entry->value.find_first_of("{'") == std::string_view::npos) return entry->text();

    const auto value_of = [&](const std::string& name) -> std::variant<std::string, int64_t> {
        const auto argument = std::ranges::find(message.arguments, name, &Argument::name);
        if (argument == message.arguments.end()) return spell(name);
        if (const auto* number = std::get_if<int64_t>(&argument->value)) return *number;
        if (const auto* text = std::get_if<std::string>(&argument->value)) {
            const bool may_be_reordered = !text->empty() && (locale_->is_right_to_left() || has_right_to_left(*text));
            // Those messages make names, not sentences.
            return may_be_reordered && !message.id.starts_with("temporary.") ? isolated(*text) : *text;
        }
        return join(std::get<Alternatives>(argument->value));
    };
    const auto sentence = fill_pattern(entry->value, locale_->code(), value_of);
    return sentence ? *sentence : fall_back();
}

std::string Wording::join(const Alternatives& alternatives) const {
    std::string joined;
    for (size_t index = 0; index < alternatives.size(); ++index) {
        const std::string next = (*this)(alternatives[index]);
        if (index > 0 && index + 1 == alternatives.size())
            return (*this)(Message("term.or").with("first", joined).with("last", next));
        joined += (index > 0 ? ", " : "") + next;
    }
    return joined;
}

std::string Wording::spell(std::string_view placeholder) const {
    if (vocabulary_ && placeholder.starts_with(keyword_prefix))
        return vocabulary_->written_keyword(placeholder.substr(keyword_prefix.size()));
    if (vocabulary_ && placeholder.starts_with(function_prefix))
        return vocabulary_->functions().written(placeholder.substr(function_prefix.size()));
    return "{" + std::string(placeholder) + "}";
}

std::vector<Diagnostic> find_quoted_placeholders(const Locale& locale) {
    std::vector<Diagnostic> found;
    for (const Yaml& entry : locale.fallback() ? locale.file().entries("messages") : std::span<const Yaml>()) {
        const auto used = placeholders_of(entry.value).value_or(std::vector<std::string>());
        const auto original = locale.fallback()->entry("messages", entry.key)->value;
        for (const auto& name : placeholders_of(original).value_or(std::vector<std::string>())) {
            if (entry.value.find("{" + name + "}") == std::string_view::npos || std::ranges::count(used, name) > 0)
                continue;
            found.push_back({Message("locale.quoted_placeholder").with("name", "{" + name + "}"), entry.span,
                             Message("hint.apostrophes"), Blame::settings});
            break;
        }
    }
    return found;
}

void check_pattern(const Yaml& translation, const Yaml& original) {
    const auto used = placeholders_of(translation.text());
    if (!used) fail_settings(translation.span, Message("locale.bad_pattern").with("id", translation.key));
    const auto given = placeholders_of(original.value).value_or(std::vector<std::string>());
    for (const auto& name : *used)
        if (std::ranges::find(given, name) == given.end())
            fail_settings(translation.span, Message("locale.unknown_placeholder").with("name", name),
                          suggest_or_list(name, given));
}

} // namespace koine
