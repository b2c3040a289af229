#include "parser/locale/message_pattern.hpp"

#include <unicode/locid.h>
#include <unicode/messagepattern.h>
#include <unicode/plurrule.h>

#include <memory>

namespace koine {
namespace {

icu::UnicodeString as_unicode(std::string_view text) {
    return icu::UnicodeString::fromUTF8({text.data(), static_cast<int32_t>(text.size())});
}

std::string part_as_text(const icu::MessagePattern& pattern, int32_t index) {
    std::string text;
    return pattern.getSubstring(pattern.getPart(index)).toUTF8String(text);
}

class PatternFiller {
public:
    PatternFiller(const icu::MessagePattern& pattern, const std::string& language, const PlaceholderValues& values)
        : pattern_(pattern), language_(language), values_(values) {}

    std::string sentence;

    /// `count` is what a "#" stands for.
    bool add_message(int32_t start, int64_t count) {
        for (int32_t index = start;; ++index) {
            const auto& part = pattern_.getPart(index + 1);
            pattern_.getPatternString()
                .tempSubStringBetween(pattern_.getPart(index).getLimit(), part.getIndex())
                .toUTF8String(sentence);
            if (part.getType() == UMSGPAT_PART_TYPE_MSG_LIMIT) return true;
            if (part.getType() == UMSGPAT_PART_TYPE_REPLACE_NUMBER) sentence += std::to_string(count);
            if (part.getType() != UMSGPAT_PART_TYPE_ARG_START) continue;
            if (!add_argument(index + 1)) return false;
            index = pattern_.getLimitPartIndex(index + 1) - 1;
        }
    }

private:
    bool add_argument(int32_t start) {
        const auto value = values_(part_as_text(pattern_, start + 1));
        const auto* number = std::get_if<int64_t>(&value);
        const std::string text = number ? std::to_string(*number) : std::get<std::string>(value);
        const auto type = pattern_.getPart(start).getArgType();
        if (type == UMSGPAT_ARG_TYPE_NONE || type == UMSGPAT_ARG_TYPE_SIMPLE) {
            sentence += text;
            return true;
        }
        if (type == UMSGPAT_ARG_TYPE_SELECT) return add_message(branch(start, {text}), 0);
        if (!number || type == UMSGPAT_ARG_TYPE_CHOICE) return false;
        const int64_t count = *number - static_cast<int64_t>(pattern_.getPluralOffset(start + 2));
        return add_message(branch(start, {"=" + text, plural_form(count, type == UMSGPAT_ARG_TYPE_SELECTORDINAL)}),
                           count);
    }

    /// The start of the message for the first of `selectors` that has one. The parser sees to it that "other" has.
    int32_t branch(int32_t start, std::vector<std::string> selectors) const {
        selectors.emplace_back("other");
        for (const std::string& wanted : selectors) {
            bool is_chosen = false;
            for (int32_t index = start + 2; index < pattern_.getLimitPartIndex(start); ++index) {
                if (pattern_.getPartType(index) == UMSGPAT_PART_TYPE_ARG_SELECTOR)
                    is_chosen = part_as_text(pattern_, index) == wanted;
                if (pattern_.getPartType(index) != UMSGPAT_PART_TYPE_MSG_START) continue;
                if (is_chosen) return index;
                index = pattern_.getLimitPartIndex(index);
            }
        }
        return pattern_.getLimitPartIndex(start);
    }

    std::string plural_form(int64_t count, bool is_ordinal) const {
        UErrorCode status = U_ZERO_ERROR;
        const std::unique_ptr<icu::PluralRules> rules(icu::PluralRules::forLocale(
            language_.c_str(), is_ordinal ? UPLURAL_TYPE_ORDINAL : UPLURAL_TYPE_CARDINAL, status));
        std::string form;
        return U_SUCCESS(status) != 0 ? rules->select(static_cast<double>(count)).toUTF8String(form) : form;
    }

    const icu::MessagePattern& pattern_;
    const std::string& language_;
    const PlaceholderValues& values_;
};

} // namespace

std::optional<std::vector<std::string>> placeholders_of(std::string_view pattern) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::MessagePattern parsed(as_unicode(pattern), nullptr, status);
    if (U_FAILURE(status) != 0) return std::nullopt;
    std::vector<std::string> names;
    for (int32_t index = 0; index < parsed.countParts(); ++index)
        if (parsed.getPartType(index) == UMSGPAT_PART_TYPE_ARG_START) names.push_back(part_as_text(parsed, index + 1));
    return names;
}

std::optional<std::string> fill_pattern(std::string_view pattern, const std::string& language,
                                        const PlaceholderValues& values) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::MessagePattern parsed(as_unicode(pattern), nullptr, status);
    PatternFiller filler(parsed, language, values);
    return U_SUCCESS(status) != 0 && filler.add_message(0, 0) ? std::optional(filler.sentence) : std::nullopt;
}

} // namespace koine
