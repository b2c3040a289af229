#include "parser/locale/wording.hpp"

#include "parser/locale/vocabulary.hpp"
#include "parser/source/suggest.hpp"

#include <unicode/messagepattern.h>
#include <unicode/msgfmt.h>

#include <algorithm>

namespace koine {
namespace {

constexpr std::string_view keyword_prefix = "keyword_";
constexpr std::string_view function_prefix = "function_";

icu::UnicodeString from_utf8(std::string_view text) {
    return icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())});
}

/// Nothing if the pattern is malformed.
std::optional<std::vector<std::string>> placeholders_of(std::string_view text) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::MessagePattern pattern(from_utf8(text), nullptr, status);
    if (U_FAILURE(status) != 0) return std::nullopt;
    std::vector<std::string> names;
    for (int32_t index = 0; index < pattern.countParts(); ++index) {
        const auto& part = pattern.getPart(index);
        if (part.getType() == UMSGPAT_PART_TYPE_ARG_NAME || part.getType() == UMSGPAT_PART_TYPE_ARG_NUMBER)
            pattern.getSubstring(part).toUTF8String(names.emplace_back());
    }
    return names;
}

bool chooses_by_number(std::string_view text, std::string_view name) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::MessagePattern pattern(from_utf8(text), nullptr, status);
    for (int32_t index = 0; U_SUCCESS(status) != 0 && index < pattern.countParts(); ++index) {
        const auto type = pattern.getPart(index).getArgType();
        if (pattern.getPartType(index) == UMSGPAT_PART_TYPE_ARG_START && type != UMSGPAT_ARG_TYPE_NONE &&
            type != UMSGPAT_ARG_TYPE_SELECT && pattern.getSubstring(pattern.getPart(index + 1)) == from_utf8(name))
            return true;
    }
    return false;
}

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

    std::vector<icu::UnicodeString> names;
    std::vector<icu::Formattable> values;
    for (const auto& name : placeholders_of(entry->value).value_or(std::vector<std::string>())) {
        names.push_back(from_utf8(name));
        const auto argument = std::ranges::find(message.arguments, name, &Argument::name);
        if (argument == message.arguments.end()) {
            values.emplace_back(from_utf8(spell(name)));
        } else if (const auto* number = std::get_if<int64_t>(&argument->value)) {
            // Only plurals need a number. Elsewhere ICU would group its digits, which no program may do.
            if (chooses_by_number(entry->value, name))
                values.emplace_back(*number);
            else
                values.emplace_back(from_utf8(std::to_string(*number)));
        } else if (const auto* text = std::get_if<std::string>(&argument->value)) {
            values.emplace_back(from_utf8(*text));
        } else {
            values.emplace_back(from_utf8(join(std::get<Alternatives>(argument->value))));
        }
    }

    UErrorCode status = U_ZERO_ERROR;
    const icu::MessageFormat format(from_utf8(entry->value), icu::Locale(locale_->code().c_str()), status);
    icu::UnicodeString sentence;
    format.format(names.data(), values.data(), static_cast<int32_t>(names.size()), sentence, status);
    std::string result;
    return U_FAILURE(status) != 0 ? fall_back() : sentence.toUTF8String(result);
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
