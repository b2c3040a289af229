// A diagnostic for programs to read. docs/messages.md lists the fields.
#pragma once

#include "parser/locale/wording.hpp"

#include <nlohmann/json_fwd.hpp>

namespace koine {

using Json = nlohmann::ordered_json;

Json as_json(const Diagnostic& diagnostic, const Wording& wording, std::string_view severity = "error");
std::string as_json_text(const Diagnostic& diagnostic, const Wording& wording, std::string_view severity);

/// Bytes that are not UTF-8, as in some file names, become U+FFFD.
std::string to_text(const Json& json, int indent = -1);

/// JSON has no bytes, so each travels as the character with its number.
std::string bytes_as_characters(std::string_view bytes);
std::string bytes_from_characters(std::string_view characters);

} // namespace koine
