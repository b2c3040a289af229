// What scripts other than Latin need: their digits, joiners and vowel signs, and the marks that steer direction.
// This follows Unicode's UAX 31 and UTS 55.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace koine {

/// From 0 to 9 in any script, else -1.
int digit_value(char32_t code_point);
/// Other scripts' digits, decimal points and signs become ASCII, and direction marks go.
std::string with_plain_digits(std::string_view text);

/// Whether the character at `offset` is a zero-width joiner or non-joiner that changes how its neighbours look.
bool is_needed_joiner(std::string_view text, size_t offset);
/// Without the signs that Arabic and Hebrew may write or leave out.
std::string without_vowel_signs(std::string_view text);

bool is_right_to_left(char32_t code_point);
bool has_right_to_left(std::string_view text);
/// An invisible letter that only has a direction. It may stand between any two tokens.
bool is_direction_mark(char32_t code_point);
/// Where an embedding, override or isolate begins that its line does not end.
std::optional<size_t> unclosed_direction(std::string_view text);
/// So that it neither takes its direction from the text around it, nor reorders that.
std::string isolated(std::string_view text);

} // namespace koine
