// The Unicode that Koine needs, over UTF-8 strings. ICU does the work and stays out of the headers.
#pragma once

#include <string>
#include <string_view>

namespace koine {

bool is_ascii(std::string_view text);
bool is_valid_utf8(std::string_view text);
size_t count_code_points(std::string_view text);

/// Reads the code point at `offset` and moves past it. A broken sequence reads as U+FFFD.
char32_t next_code_point(std::string_view text, size_t& offset);
void append_utf8(std::string& text, char32_t code_point);
std::u32string to_utf32(std::string_view text);

bool starts_name(char32_t code_point);
bool continues_name(char32_t code_point);
/// Of the name that the text begins with, in bytes.
size_t name_length(std::string_view text);
bool is_name(std::string_view text);
bool is_letter(char32_t code_point);
/// Of any script, and raised ones too.
bool is_any_digit(char32_t code_point);
bool is_space(char32_t code_point);
bool is_invisible(char32_t code_point);

std::string to_nfc(std::string_view text);
/// Whether normalising leaves the text before this character alone.
bool starts_nfc_segment(char32_t code_point);
std::string fold_case(std::string_view text);
/// `language` is a code such as "tr", whose letters have other partners.
std::string to_upper(std::string_view text, const std::string& language = {});
std::string to_lower(std::string_view text, const std::string& language = {});
std::string strip_accents(std::string_view text);
std::string_view trim(std::string_view text);

/// On one line, and without what would move a terminal's cursor, recolour it or reorder its text.
std::string printable(std::u32string_view characters);
std::string printable(std::string_view text);

/// Terminal columns: two for a wide character, none for a combining one.
int display_width(std::string_view text);

/// For example "U+00A0".
std::string code_of(char32_t code_point);
/// In English, as Unicode has it: "NO-BREAK SPACE".
std::string name_of_character(char32_t code_point);

} // namespace koine
