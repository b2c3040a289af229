// Messages are written in ICU's syntax, which ICU parses. They are filled in here, because ICU's own formatter brings
// calendars and number spelling with it, a seventh of what a browser would download.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace koine {

/// Nothing if the pattern is malformed.
std::optional<std::vector<std::string>> placeholders_of(std::string_view pattern);

using PlaceholderValues = std::function<std::variant<std::string, int64_t>(const std::string& name)>;

/// Digits are never grouped, as no program may group them. Nothing if the pattern is malformed, or wants the plural of
/// a text.
std::optional<std::string> fill_pattern(std::string_view pattern, const std::string& language,
                                        const PlaceholderValues& values);

} // namespace koine
